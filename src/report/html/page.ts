import { isUtf8 } from "node:buffer";
import { sha256 } from "../../source/digest.js";
import { readFileSync } from "node:fs";
import type { FileResult, RunResult } from "../../batch/results.js";
import type { FixerDescription } from "../../engine/fixer.js";
import { decodeByteString, decodeSource } from "../../source/decode.js";
import { linesOf } from "../source-lines.js";
import type { PageData, PageFile, PageNote } from "./data.js";

const LONGEST_SOURCE = 400;

function diffText({ file, hunks }: FileResult): string {
  const bytes = Buffer.from(hunks, "latin1");
  return isUtf8(bytes) ? bytes.toString() : decodeByteString(hunks, decodeSource(file.bytes).coding).text;
}

function pageFile(result: FileResult): PageFile {
  const { file, fixes, findings, error } = result;
  const lines = findings.length > 0 ? linesOf(file.bytes) : undefined;
  const notes: PageNote[] = [
    ...findings.map(({ fixer, line, message }): PageNote => ({
      sort: "finding",
      fixer,
      line,
      message,
      source: lines!.textOf(line).slice(0, LONGEST_SOURCE),
    })),
    ...fixes.map(({ fixer, line, message, reason, confidence }) => ({
      sort: confidence,
      fixer,
      line,
      message,
      reason,
    })),
  ];
  const problem = error && `${error.line ? `line ${error.line}: ` : ""}${error.message}`;
  return {
    path: file.path,
    diff: diffText(result),
    error: problem,
    notes: notes.sort((first, second) => first.line - second.line),
  };
}

/** One page that needs nothing else. Its policy lets only its own script run, and nothing be fetched. */
export function reviewPage({ files }: RunResult, fixers: readonly FixerDescription[]): string {
  const data: PageData = {
    fixers: Object.fromEntries(fixers.map(({ name, summary }) => [name, summary])),
    fileCount: files.length,
    files: files.filter(({ output, findings, error }) => output ?? error ?? findings.length > 0).map(pageFile),
  };
  const [script, style] = ["js", "css"].map((suffix) =>
    readFileSync(new URL(`./review-page.${suffix}`, import.meta.url), "utf8"),
  ) as [string, string];
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${sha256(script, "base64")}'`;
  const json = JSON.stringify(data).replace(
    /[<\x7f-\x9f]/g,
    (character) => `\\u00${character.charCodeAt(0).toString(16)}`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>unwart review</title>
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript. <code>unwart</code> without <code>--format</code> prints the same diff as text.</noscript>
<script type="application/json" id="data">${json}</script>
<script>${script}</script>
</body>
</html>
`;
}
