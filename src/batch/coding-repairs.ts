import { isDoctestName } from "../analysis/language/doctest-files.js";
import type { ConversionOptions } from "../convert/options.js";
import type { Conversion } from "../convert/stages.js";
import type { Decisions, Rank } from "../engine/results.js";
import { codingLineEdit, findCodingLine } from "../source/coding-line.js";
import { EncodingError, type DecodedSource } from "../source/decode.js";
import { applyEdits, LineMap } from "../source/positions.js";

/** What reports call these repairs. They are made on bytes, so no fixer could make them. */
const FIXER = "encoding";
const SKIP_FILE = /#\s*unwart:\s*skip-file/;
/** Codings whose every character is known, so that an unknown one is surely invalid. */
const COMPLETE_CODINGS = new Set(["utf_8", "ascii"]);

/** Sees to it that Python 3 can decode a converted file, or says why it cannot. Throws EncodingError. */
export function repairCoding(
  path: string,
  source: DecodedSource,
  conversion: Conversion,
  options: ConversionOptions,
  decisions: Decisions | undefined,
): Conversion {
  const { text, guess, coding, spelled } = source;
  if (!spelled?.length) return conversion;
  const isWanted =
    conversion.edits.length > 0 || (options.select?.some((name) => /^(default|all)$/.test(name)) ?? true);
  if (!isWanted || SKIP_FILE.test(text)) return conversion;

  // A text file has no place for a coding line.
  if (isDoctestName(path)) {
    const message =
      "this file is not UTF-8, which doctest now has to be told. Save it as UTF-8, or give its runner `encoding=`";
    return conversion.edits.length > 0
      ? withFinding(conversion, text, spelled[0]!.offset, message, "may-fail")
      : conversion;
  }
  if (guess) {
    const message = `no coding is declared and the text is not UTF-8, so it was read as ${guess}: check that it is`;
    const place = `${path}:${new LineMap(text).lineOf(spelled[0]!.offset)}`;
    const reason = `the bytes beyond ASCII, of which the first is at ${place}, are not UTF-8, and are taken for ${guess}`;
    const declared = declareCoding(text, conversion, guess, reason);
    const isSkipped = decisions?.skipped.includes(FIXER) ?? false;
    return withFinding(isSkipped ? conversion : declared, text, spelled[0]!.offset, message, "check");
  }
  const codingLine = findCodingLine(text);
  if (codingLine?.isHonoured && coding.name !== "utf_8" && !findCodingLine(conversion.output)?.isHonoured) {
    throw new EncodingError("a fix would take the coding line from its place", { line: codingLine.line, column: 1 });
  }
  const stray = COMPLETE_CODINGS.has(coding.name) ? spelled.find(({ isKnown }) => !isKnown) : undefined;
  if (!stray) return conversion;
  const byte = `0x${stray.spelling.charCodeAt(0).toString(16)}`;
  const message = `the byte ${byte} is not valid ${codingLine?.name ?? "UTF-8"}, so Python 3 rejects the file: retype it, or declare the right coding`;
  return withFinding(conversion, text, stray.offset, message, "will-fail");
}

function declareCoding(text: string, conversion: Conversion, name: string, reason: string): Conversion {
  const edit = codingLineEdit(text, name);
  const output = applyEdits(conversion.output, [codingLineEdit(conversion.output, name)]);
  const above = conversion.edits.filter(({ start }) => start < edit.start);
  const merged = [...above, edit, ...conversion.edits.slice(above.length)];
  const line = edit.start === 0 ? 1 : 2;
  const message = `Declare the coding ${name}`;
  return {
    ...conversion,
    output,
    edits: applyEdits(text, merged) === output ? merged : [{ start: 0, end: text.length, text: output }],
    fixes: [
      {
        fixer: FIXER,
        key: FIXER,
        line,
        column: 1,
        confidence: "inferred",
        message,
        reason,
        together: undefined,
        lines: [line, line],
      },
      ...conversion.fixes,
    ],
    findings: conversion.findings.map((each) => (each.newLine < line ? each : { ...each, newLine: each.newLine + 1 })),
  };
}

function withFinding(conversion: Conversion, text: string, offset: number, message: string, rank: Rank): Conversion {
  const earlier = conversion.edits.filter(({ end }) => end <= offset);
  const newLine = new LineMap(applyEdits(text.slice(0, offset), earlier)).lineCount;
  const position = new LineMap(text).positionOf(offset);
  const finding = { fixer: FIXER, key: `${FIXER}:${offset}`, ...position, newLine, message, rank, choices: [] };
  const findings = [...conversion.findings, finding].sort((a, b) => a.line - b.line || a.column - b.column);
  return { ...conversion, findings };
}
