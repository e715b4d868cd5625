import { isUtf8 } from "node:buffer";
import { sha256 } from "../../source/digest.js";
import { readFileSync } from "node:fs";
import { causesOf, type FindingPlace } from "../../batch/causes.js";
import type { FileResult, RunResult } from "../../batch/results.js";
import type { FixerDescription } from "../../engine/fixer.js";
import { decodeByteString, decodeSource } from "../../source/decode.js";
import { linesOf } from "../source-lines.js";
import type { PageData, PageFile, PageFinding, PagePlace } from "./data.js";

const LONGEST_SOURCE = 400;

function diffText({ file, hunks }: FileResult): string {
  const bytes = Buffer.from(hunks, "latin1");
  return isUtf8(bytes) ? bytes.toString() : decodeByteString(hunks, decodeSource(file.bytes).coding).text;
}

function pageFile(result: FileResult): PageFile {
  const { file, fixes, error } = result;
  const notes = fixes.map(({ fixer, line, message, reason, confidence }) => {
    return { sort: confidence, fixer, line, message, reason };
  });
  return {
    path: file.path,
    diff: diffText(result),
    error: error && `${error.line ? `line ${error.line}: ` : ""}${error.message}`,
    fixes: notes.sort((first, second) => first.line - second.line),
  };
}

function pageFindings(run: RunResult): PageFinding[] {
  const lines = new Map(
    run.files.flatMap(({ file, findings }) => (findings.length > 0 ? [[file, linesOf(file.bytes)]] : [])),
  );
  const pagePlace = ({ file, rank, fixer, line, message }: FindingPlace): PagePlace => {
    const source = lines.get(file)!.textOf(line).slice(0, LONGEST_SOURCE);
    return { sort: rank, fixer, path: file.path, line, message, source };
  };
  return causesOf(run).map(({ head, others }) => [pagePlace(head), ...others.map(pagePlace)]);
}

/** One page that needs nothing else. Its policy lets only its own script run, and nothing be fetched. */
export function reviewPage(run: RunResult, fixers: readonly FixerDescription[], isAuditAlone: boolean): string {
  const { files } = run;
  const data: PageData = {
    isAuditAlone,
    fixers: Object.fromEntries(fixers.map(({ name, summary }) => [name, summary])),
    fileCount: files.length,
    files: files.filter(({ output, findings, error }) => output ?? error ?? findings.length > 0).map(pageFile),
    findings: pageFindings(run),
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
<title>unwart ${isAuditAlone ? "audit" : "review"}</title>
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript. Without <code>--format</code>, the command prints the same as text.</noscript>
<script type="application/json" id="data">${json}</script>
<script>${script}</script>
</body>
</html>
`;
}
