export { decideDialects, provedDialect, type DialectDecision } from "./decide.js";
export { findProof, type Proof } from "./proof.js";
