import { isDoctestName } from "../analysis/language/doctest-files.js";
import type { ConversionOptions } from "../convert/options.js";
import type { Conversion } from "../convert/stages.js";
import type { Decisions, Rank } from "../engine/results.js";
import { codingLineEdit, findCodingLine } from "../source/coding-line.js";
import { EncodingError, type DecodedSource } from "../source/decode.js";
import { applyEdits, firstAtLeast, LineMap } from "../source/positions.js";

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
  if (coding.name === "utf_8" && !options.certain && !decisions?.skipped.includes(FIXER)) {
    const place = `${path}:${new LineMap(text).lineOf(stray.offset)}`;
    const reason = `the byte ${byte} at ${place} is not UTF-8, which the file declares, and is taken for Latin-1`;
    const message = `the byte ${byte} is not valid UTF-8, so it and its like were read as Latin-1: check those characters`;
    return withFinding(recodeStrays(source, conversion, stray.offset, reason), text, stray.offset, message, "check");
  }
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

/** Python 2 let any bytes pass in the comments and plain strings of a file that declared UTF-8. Python 3 decodes all of it. */
function recodeStrays(
  { text, spelled }: DecodedSource,
  conversion: Conversion,
  first: number,
  reason: string,
): Conversion {
  const strays = spelled!.filter(({ isKnown }) => !isKnown);
  // A byte string, read as text, is Latin-1.
  const meanings = new Map(strays.map(({ character, spelling }) => [character, spelling]));
  const escapeOfBytes = /(\\+)xf3\1x(b[\da-f])\1x([89ab][\da-f])\1x([89ab][\da-f])/g;
  // In a bytes literal, a fixer has spelled out the UTF-8 of the character that stood in for the byte.
  const recoded = (part: string): string =>
    part
      .replace(/[^\0-\uffff]/gu, (each) => meanings.get(each) ?? each)
      .replace(escapeOfBytes, (whole, backslash: string) => {
        const byte = meanings.get(Buffer.from(whole.replace(/\\+x/g, ""), "hex").toString());
        return byte ? `${backslash}x${byte.charCodeAt(0).toString(16)}` : whole;
      });
  const ends = conversion.edits.map(({ end }) => end);
  const own = strays
    .filter(({ offset }) => (conversion.edits[firstAtLeast(ends, offset + 1)]?.start ?? Infinity) > offset)
    .map(({ offset, character, spelling }) => ({ start: offset, end: offset + character.length, text: spelling }));
  const edits = [...conversion.edits.map((edit) => ({ ...edit, text: recoded(edit.text) })), ...own];
  const { line, column } = new LineMap(text).positionOf(first);
  const fix = { fixer: FIXER, key: FIXER, line, column, message: "Write in UTF-8 the bytes that are not", reason };
  return {
    ...conversion,
    output: recoded(conversion.output),
    edits: edits.sort((one, other) => one.start - other.start),
    fixes: [{ ...fix, confidence: "inferred", together: undefined, lines: [line, line] }, ...conversion.fixes],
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
