// Joins what the audit found in a file to what the fixers said of it.
import { AUDIT } from "../audit/check.js";
import type { AuditDemands } from "../engine/job.js";
import { RANKS, type ReviewableFinding } from "../engine/results.js";
import type { AuditFinding } from "./auditor.js";
import type { Conversion } from "./stages.js";

export interface AuditedConversion {
  readonly findings: readonly ReviewableFinding[];
  /** What the file must be converted again for: a fix to take back, or findings to write into it. */
  readonly demand: AuditDemands | undefined;
}

export function withAudit(
  { fixes, findings }: Pick<Conversion, "fixes" | "findings">,
  faults: readonly AuditFinding[],
  annotates: boolean,
): AuditedConversion {
  const byLine = new Map<number, ReviewableFinding[]>();
  for (const each of findings) if (!byLine.get(each.line)?.push(each)) byLine.set(each.line, [each]);
  const fixKeys = new Set(fixes.flatMap(({ key, confidence }) => (confidence === "inferred" ? key : [])));
  const takenBack = new Map<string, string>();
  const ranks = new Map(findings.map(({ key, rank }) => [key, rank]));
  const fresh = faults.filter(({ line, offset, message, rank, overlaps, takesBack }) => {
    const blamed = `${takesBack}:fix:${offset}`;
    if (fixKeys.has(blamed)) takenBack.set(blamed, message);
    const same = byLine.get(line)?.find(({ fixer }) => overlaps.includes(fixer));
    if (same && RANKS.indexOf(rank) < RANKS.indexOf(ranks.get(same.key)!)) ranks.set(same.key, rank);
    return !same && !takenBack.has(blamed);
  });
  const remarks = fresh.map(({ fixer, offset, message, rank, cause, key, choices }) => {
    return { fixer, place: { start: offset, end: offset }, message, rank, cause, key, choices };
  });
  const ranked = findings.map((each) => ({ ...each, rank: ranks.get(each.key)! }));
  return {
    findings: [...ranked, ...fresh].sort((first, second) => first.line - second.line || first.column - second.column),
    demand: takenBack.size > 0 || (annotates && remarks.length > 0) ? { takenBack, remarks, ranks } : undefined,
  };
}

/** A check that fails must neither cost the file its conversion, nor pass for a clean report. */
export function unfinishedAudit(reason: string): AuditFinding {
  const message = `the audit of this file did not finish, so test it all the more: ${reason}`;
  const place = { line: 1, column: 1, newLine: 1, offset: 0 };
  return { fixer: AUDIT, ...place, message, rank: "check", key: AUDIT, choices: [], overlaps: [] };
}
