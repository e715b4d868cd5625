import { offsetMap } from "../../cst/printer/print-changes.js";
import type { Dialect } from "../../cst/tree-index.js";
import type { AuditDemands } from "../../engine/job.js";
import { applyEdits, firstAtLeast, LineMap, type Position, type TextEdit } from "../../source/positions.js";
import type { Conversion } from "../stages.js";

/** How what a prompt shows of an expression statement has changed: it is bytes now, or a count where it was None. */
export type Shown = "bytes" | "count";

/** Python that lies in pieces within another text, its host, and is converted as one module. */
export interface Embedded {
  readonly code: string;
  /** The dialect that the host says that it is. */
  readonly declared?: Dialect | undefined;
  hostOffset(offset: number): number;
  /** The edits of the host that carry out these edits of the code. `shown` is by the offset of a statement. */
  hostEdits(edits: readonly TextEdit[], dialect: Dialect, shown?: ReadonlyMap<number, Shown>): TextEdit[];
}

export interface Piece {
  /** Whole lines. */
  readonly code: string;
  /** Where each of its lines begins in the host. */
  readonly lineOffsets: readonly number[];
  /** The edits of the host that make it this code. */
  rewrite(code: string, dialect: Dialect, shown?: Shown): TextEdit[];
}

/** `prelude` is code that the pieces are read after, and that is written nowhere. */
export function embed(prelude: string, pieces: readonly Piece[]): Embedded {
  let length = prelude.length;
  const starts = pieces.map(({ code }) => (length += code.length) - code.length);
  const pieceAt = (offset: number): number => Math.max(0, firstAtLeast(starts, offset + 1) - 1);
  return {
    code: prelude + pieces.map(({ code }) => code).join(""),
    hostOffset(offset): number {
      const index = pieceAt(offset);
      const { code, lineOffsets } = pieces[index]!;
      const { line, column } = new LineMap(code).positionOf(Math.max(0, offset - starts[index]!));
      return (lineOffsets[line - 1] ?? lineOffsets.at(-1)!) + column - 1;
    },
    hostEdits(edits, dialect, shown): TextEdit[] {
      const byPiece = pieces.map((): TextEdit[] => []);
      for (const edit of edits) {
        // Of the edits of the prelude, only new imports and helpers are of use.
        const added = /^(import|from|def) [^]*/m.exec(edit.text)?.[0];
        const text = edit.start >= prelude.length ? edit.text : added ? `${added.trimEnd()}\n` : "";
        for (
          let index = pieceAt(edit.start), isFirst = true;
          pieces[index] && (isFirst || starts[index]! < edit.end);
          index++
        ) {
          const clip = (offset: number): number =>
            Math.max(0, Math.min(offset - starts[index]!, pieces[index]!.code.length));
          byPiece[index]!.push({ start: clip(edit.start), end: clip(edit.end), text: isFirst ? text : "" });
          isFirst = false;
        }
      }
      return pieces.flatMap((piece, index) =>
        piece.rewrite(applyEdits(piece.code, byPiece[index]!), dialect, shown?.get(starts[index]!)),
      );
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
export function hostConversion(embedded: Embedded, host: string, conversion: Conversion, dialect: Dialect): Conversion {
  const edits = embedded.hostEdits(conversion.edits, dialect);
  const output = applyEdits(host, edits);
  const [codeLines, hostLines, newLines] = [embedded.code, host, output].map((text) => new LineMap(text)) as [
    LineMap,
    LineMap,
    LineMap,
  ];
  const offsetOf = ({ line, column }: Position): number => embedded.hostOffset(codeLines.startOf(line) + column - 1);
  const lineOf = (line: number): number => hostLines.lineOf(offsetOf({ line, column: 1 }));
  const forward = offsetMap(edits);
  return {
    ...conversion,
    output,
    edits,
    fixes: conversion.fixes.map((fix) => ({
      ...fix,
      ...hostLines.positionOf(offsetOf(fix)),
      lines: [lineOf(fix.lines[0]), lineOf(fix.lines[1])],
    })),
    findings: conversion.findings.map((finding) => {
      return {
        ...finding,
        ...hostLines.positionOf(offsetOf(finding)),
        newLine: newLines.lineOf(forward(offsetOf(finding))),
      };
    }),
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
