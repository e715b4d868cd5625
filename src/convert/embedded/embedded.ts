import { offsetMap } from "../../cst/printer/print-changes.js";
import type { Dialect } from "../../cst/tree-index.js";
import type { AuditDemands } from "../../engine/job.js";
import type { ReviewableFinding } from "../../engine/results.js";
import { applyEdits, firstAtLeast, LineMap, type Position, type Range, type TextEdit } from "../../source/positions.js";
import type { Conversion } from "../stages.js";
import { withPrelude } from "./prelude.js";

/** What a doctest's example expects, and the options of doctest that it needs for that. */
export interface Expectation {
  readonly output: string;
  readonly options: readonly string[];
}

/** Its range is in the code. */
export interface PlacedExample extends Range {
  readonly output: string;
}

/** What examples need beyond the edits of their code. */
export interface ExampleExtras {
  /** By the offset of an example's code. */
  readonly expectations: ReadonlyMap<number, Expectation>;
  hostImports(): ReadonlySet<string>;
}

export interface HostEdits {
  readonly edits: TextEdit[];
  /** The offsets in the host of the pieces that it cannot hold once they are converted. They stay as they were. */
  readonly refused: readonly number[];
}

/** Python that lies in pieces within another text, its host, and is converted as one module. */
export interface Embedded {
  readonly code: string;
  /** Where the pieces begin in it. */
  readonly start: number;
  /** The pieces that are examples of a doctest. */
  readonly examples: readonly PlacedExample[];
  /** The dialect that the host says that it is. */
  readonly declared?: Dialect | undefined;
  hostOffset(offset: number): number;
  /** The edits of the host that carry out these edits of the code. */
  hostEdits(edits: readonly TextEdit[], extras: ExampleExtras): HostEdits;
}

export interface Piece {
  /** Whole lines. */
  readonly code: string;
  /** Where each of its lines begins in the host. */
  readonly lineOffsets: readonly number[];
  /** For an example: what it expects. */
  readonly output?: string;
  /** The edits of the host that make it this code. Undefined if the host cannot hold it. */
  rewrite(code: string, expectation: Expectation | undefined): TextEdit[] | undefined;
}

export const REFUSED =
  "this example was left as it is: converted, it has a quote or a character that its string or file cannot hold. " +
  "Convert it by hand";

/** `prelude` is code that the pieces are read after. Only what they come to need of it is written. */
export function embed(prelude: string, pieces: readonly Piece[]): Embedded {
  let length = prelude.length;
  const starts = pieces.map(({ code }) => (length += code.length) - code.length);
  const pieceAt = (offset: number): number => Math.max(0, firstAtLeast(starts, offset + 1) - 1);
  return {
    code: prelude + pieces.map(({ code }) => code).join(""),
    start: prelude.length,
    examples: pieces.flatMap(({ code, output }, index) =>
      output === undefined ? [] : { start: starts[index]!, end: starts[index]! + code.length, output },
    ),
    hostOffset(offset): number {
      const index = pieceAt(offset);
      const { code, lineOffsets } = pieces[index]!;
      const { line, column } = new LineMap(code).positionOf(Math.max(0, offset - starts[index]!));
      return (lineOffsets[line - 1] ?? lineOffsets.at(-1)!) + column - 1;
    },
    hostEdits(edits, { expectations, hostImports }): HostEdits {
      const byPiece = pieces.map((): TextEdit[] => []);
      for (const edit of edits.filter(({ start }) => start >= prelude.length)) {
        const first = pieceAt(edit.start);
        for (let index = first; pieces[index] && (index === first || starts[index]! < edit.end); index++) {
          const clip = (offset: number): number =>
            Math.max(0, Math.min(offset - starts[index]!, pieces[index]!.code.length));
          byPiece[index]!.push({
            start: clip(edit.start),
            end: clip(edit.end),
            text: index === first ? edit.text : "",
          });
        }
      }
      const newPrelude = applyEdits(
        prelude,
        edits.filter(({ start }) => start < prelude.length),
      );
      const codes = pieces.map(({ code }, index) => applyEdits(code, byPiece[index]!));
      const rewritten = withPrelude(newPrelude, codes, hostImports).map((code, index) =>
        pieces[index]!.rewrite(code, expectations.get(starts[index]!)),
      );
      return {
        edits: rewritten.flatMap((own) => own ?? []),
        refused: pieces.flatMap(({ lineOffsets }, index) => (rewritten[index] ? [] : lineOffsets[0]!)),
      };
    },
  };
}

/** The least edit that turns `before`, which lies at `start`, into `after`. */
export function leastEdit(start: number, before: string, after: string): TextEdit[] {
  if (before === after) return [];
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  if (/[\ud800-\udbff]/.test(before[head - 1] ?? "")) head--;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (/[\udc00-\udfff]/.test(before.at(-tail) ?? "") && tail > 0) tail--;
  return [{ start: start + head, end: start + before.length - tail, text: after.slice(head, after.length - tail) }];
}

/** A conversion of embedded code, told in terms of its host. */
export function hostConversion(
  embedded: Embedded,
  host: string,
  conversion: Conversion,
  expectations: ExampleExtras["expectations"],
): Conversion {
  const { edits, refused } = embedded.hostEdits(conversion.edits, { expectations, hostImports: () => new Set() });
  const output = applyEdits(host, edits);
  const [codeLines, hostLines, newLines] = [embedded.code, host, output].map((text) => new LineMap(text)) as [
    LineMap,
    LineMap,
    LineMap,
  ];
  const offsetOf = ({ line, column }: Position): number => embedded.hostOffset(codeLines.startOf(line) + column - 1);
  const lineOf = (line: number): number => hostLines.lineOf(offsetOf({ line, column: 1 }));
  const forward = offsetMap(edits);
  const isInHost = ({ line }: Position): boolean => codeLines.startOf(line) >= embedded.start;
  const placed = (offset: number): Position & { newLine: number } => ({
    ...hostLines.positionOf(offset),
    newLine: newLines.lineOf(forward(offset)),
  });
  const refusals = refused.map((offset): ReviewableFinding => {
    return {
      fixer: "doctests",
      key: `doctests:refused:${offset}`,
      ...placed(offset),
      message: REFUSED,
      rank: "may-fail",
      choices: [],
    };
  });
  return {
    ...conversion,
    output,
    edits,
    fixes: conversion.fixes.filter(isInHost).map((fix) => ({
      ...fix,
      ...hostLines.positionOf(offsetOf(fix)),
      lines: [lineOf(fix.lines[0]), lineOf(fix.lines[1])],
    })),
    findings: [
      ...conversion.findings.filter(isInHost).map((finding) => ({ ...finding, ...placed(offsetOf(finding)) })),
      ...refusals,
    ].sort((first, second) => first.line - second.line),
  };
}

/** What an audit asks at places of the host, by the places of the code. */
export function demandsWithin(embedded: Embedded, demands: AuditDemands | undefined): AuditDemands | undefined {
  const codeOffset = (offset: number): number => {
    let [low, high] = [0, embedded.code.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (embedded.hostOffset(middle) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const remarks = demands?.remarks.map((remark) => {
    const start = codeOffset(remark.place.start);
    return { ...remark, place: { start, end: start } };
  });
  return demands && { ...demands, remarks: remarks! };
}
