export { decideDialects, type DialectDecision, type ProjectReading, provedDialect, type Verdict } from "./decide.js";
export { type Evidence, findEvidence, portedMarkOf, FINDINGS_MARK, PORTED_MARK } from "./evidence.js";
export { type Claim, claimOf, METADATA_FILES } from "./metadata.js";
export type { OldNames } from "./telling-names.js";
