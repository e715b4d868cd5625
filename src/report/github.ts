import type { RunResult } from "../batch/results.js";
import { safeText } from "./safe-text.js";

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

/** Workflow commands for GitHub Actions: errors, then findings as warnings, then fixes as notices. */
export function githubAnnotations({ files }: RunResult): string {
  const errors = files.flatMap(({ file, error }) => {
    return error
      ? command("error", { file: file.path, line: error.line, col: error.column, title: "unwart" }, error.message)
      : [];
  });
  const annotate = (level: string, sort: "findings" | "fixes"): string[] =>
    files.flatMap((result) =>
      result[sort].map(({ fixer, line, column, message }) =>
        command(level, { file: result.file.path, line, col: column, title: `unwart ${fixer}` }, message),
      ),
    );
  return [...errors, ...annotate("warning", "findings"), ...annotate("notice", "fixes")].join("");
}
