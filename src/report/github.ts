import { causesOf } from "../batch/causes.js";
import type { RunResult } from "../batch/results.js";
import type { Finding, Fix, Rank } from "../engine/results.js";
import { listOtherPlaces } from "./other-places.js";
import { messageWithRank } from "./ranks.js";
import { safeText } from "./safe-text.js";

const AUDIT_LEVELS: Readonly<Record<Rank, string>> = { "will-fail": "error", "may-fail": "warning", check: "notice" };

function escapeData(text: string): string {
  return safeText(text.replaceAll("%", "%25").replaceAll("\r", "%0D").replaceAll("\n", "%0A"));
}

function command(
  level: string,
  properties: Readonly<Record<string, string | number | undefined>>,
  message: string,
): string {
  const list = Object.entries(properties).flatMap(([name, value]) => {
    return value === undefined
      ? []
      : `${name}=${escapeData(String(value)).replaceAll(":", "%3A").replaceAll(",", "%2C")}`;
  });
  return `::${level} ${list.join(",")}::${escapeData(message)}\n`;
}

/**
 * Workflow commands for GitHub Actions: errors, then findings, worst first, then fixes as notices. In a conversion the
 * level tells a finding from a fix, so only an audit that runs alone shows the rank by it.
 */
export function githubAnnotations(run: RunResult, isAuditAlone: boolean): string {
  const errors = run.files.flatMap(({ file, error }) => {
    return error
      ? command("error", { file: file.path, line: error.line, col: error.column, title: "unwart" }, error.message)
      : [];
  });
  const annotate = (level: string, path: string, { fixer, line, column }: Fix | Finding, message: string): string =>
    command(level, { file: path, line, col: column, title: `unwart ${fixer}` }, message);
  const findings = causesOf(run).map((cause) => {
    const { head } = cause;
    const others = listOtherPlaces(cause, ({ file, line, message }) => {
      return `also ${file.path}:${line}${message === head.message ? "" : `: ${message}`}`;
    });
    const level = isAuditAlone ? AUDIT_LEVELS[head.rank] : "warning";
    return annotate(level, head.file.path, head, [messageWithRank(head), ...others].join("\n"));
  });
  const notices = run.files.flatMap(({ file, fixes }) =>
    fixes.map((fix) => annotate("notice", file.path, fix, fix.message)),
  );
  return [...errors, ...findings, ...notices].join("");
}
