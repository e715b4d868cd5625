import type { Range } from "../../source/positions.js";
import { blockOf, type Clause, indexAmong, isClause, isDefinition, isDocstring } from "../blocks.js";
import type { Statement } from "../nodes.js";
import { parentOf } from "../walk.js";
import { type Addition, type Change, ChangeError, changesOf, hasDefinition, isOneSimpleStatement } from "./changes.js";
import { lineRemoval } from "./line-removal.js";
import { NAMED } from "./precedence.js";
import { reindent } from "./printed-text.js";
import type { Printer } from "./printer.js";
import { Layer, orderAfter, type Splice } from "./splices.js";
import { extentEnd, itemsOfAdditions, printClause, printStatements } from "./statement-holes.js";
import { printList } from "./template-printer.js";

/** Comments that belong to the file, not to the statement under them. */
const FIXED_HEADER = /^#!|coding[:=]/;
const LEGAL_HEADER = /copyright|licen[cs]e|\(c\)/i;

/** The splices for every statement that is replaced, removed, or has another inserted next to it. */
export function blockSplices(printer: Printer): Splice[] {
  const blocks = new Map<readonly Clause[], Clause[]>();
  for (const node of printer.changes.keys()) {
    if (!isClause(node)) continue;
    const block = blockOf(printer.tree, node);
    if (!blocks.get(block)?.push(node)) blocks.set(block, [node]);
  }
  return [...blocks].flatMap(([block, touched]) => new BlockEditor(printer, block).edit(touched));
}

class BlockEditor {
  private readonly splices: Splice[] = [];
  /** The statement that gives way to `pass`, if the block would be left empty, or would gain a docstring. */
  private readonly filler: Clause | undefined;

  constructor(
    private readonly printer: Printer,
    private readonly block: readonly Clause[],
  ) {
    const first = block[0]!;
    const mayVanish = first.kind === "ExceptHandler" || (first.kind === "If" && first.isElif);
    const needsBody = !mayVanish && parentOf(printer.tree, first) !== printer.tree;
    const survivor = block.find((clause) => !this.vanishes(clause));
    const owner = parentOf(printer.tree, first)!;
    const gainsDocstring =
      survivor !== first &&
      survivor?.kind === "Expr" &&
      isDocstring(survivor) &&
      (owner === printer.tree || isDefinition(owner));
    this.filler = (needsBody && !survivor) || (gainsDocstring && !isDocstring(first as Statement)) ? first : undefined;
  }

  edit(touched: Clause[]): Splice[] {
    const { geometry } = this.printer;
    const vanishing: Clause[][] = [];
    let done = -1;
    for (const clause of touched.sort((first, second) => first.serial - second.serial)) {
      if (clause.serial <= done) continue;
      let first = indexAmong(this.block, clause);
      let end = first + 1;
      while (first > 0 && !geometry.startsLogicalLine(this.block[first]!.start)) first--;
      while (end < this.block.length && !geometry.startsLogicalLine(this.block[end]!.start)) end++;
      const line = this.block.slice(first, end);
      done = line.at(-1)!.serial;
      const staying = line.filter((each) => !this.vanishes(each));
      if (staying.length === 0) vanishing.push(line);
      else this.editLine(line, staying);
      for (const each of line) this.editClause(each, staying.at(-1) === each ? line.at(-1)! : each);
    }
    for (const { owner, range, text } of lineRemoval(this.printer, this.block, vanishing)) {
      this.add(owner, Layer.Beside, range, [], text);
    }
    return this.splices;
  }

  /** Whether nothing at all is left in the clause's place. */
  private vanishes(clause: Clause): boolean {
    const changes = this.printer.changes.get(clause);
    if (!changes?.remove.length || clause === this.filler) return false;
    return changes.before.length + changes.after.length === 0;
  }

  private add(
    owner: Clause,
    layer: Layer,
    range: Range,
    changes: readonly Change[],
    text: () => string,
    order: number = owner.serial,
  ): void {
    this.splices.push({ start: range.start, end: range.end, owner, layer, order, changes, text });
  }

  /** Mends the semicolons of a line, or spreads it over several if new statements need lines of their own. */
  private editLine(line: readonly Clause[], staying: readonly Clause[]): void {
    const { geometry } = this.printer;
    const first = line[0]!;
    const last = line.at(-1)!;
    const isSpread = staying.some((clause) => this.needsOwnLines(clause));
    const lineBreak = (): string => geometry.newlineAt(first.start) + this.printer.style.indentOf(first);
    const between = (owner: Clause, start: number, end: number, text: () => string): void => {
      const removed = line.length === staying.length ? [] : this.removalsIn(line, start, end);
      this.add(owner, Layer.Beside, { start, end }, removed, text, 0);
    };
    if (isSpread && !geometry.startsLogicalLine(first.start))
      between(first, geometry.before(first.start).end, first.start, lineBreak);
    if (staying[0] !== first) between(first, first.start, staying[0]!.start, () => "");
    for (let index = 1; index < staying.length; index++) {
      const previous = staying[index - 1]!;
      const next = staying[index]!;
      const areNeighbours = indexAmong(line, next) === indexAmong(line, previous) + 1;
      if (isSpread || !areNeighbours) between(next, previous.end, next.start, isSpread ? lineBreak : () => "; ");
    }
    if (staying.at(-1) !== last) between(last, staying.at(-1)!.end, last.end, () => "");
  }

  private removalsIn(line: readonly Clause[], start: number, end: number): Change[] {
    const inside = line.filter((clause) => clause.start >= start && clause.end <= end);
    return inside.flatMap((clause) => this.printer.changes.get(clause)?.remove ?? []);
  }

  private needsOwnLines(clause: Clause): boolean {
    const changes = this.printer.changes.get(clause);
    if (!changes) return false;
    const inserted = [...changes.before, ...changes.after].flatMap((addition) => addition.items);
    if (changes.remove.length > 0) return inserted.length > 0 && !isOneSimpleStatement(inserted);
    return inserted.length > 0 || changes.replace.some((replacement) => !isOneSimpleStatement(replacement.items));
  }

  /** `closing` is the statement after which something inserted after this one goes. */
  private editClause(clause: Clause, closing: Clause): void {
    const { printer } = this;
    if (!printer.changes.has(clause)) return;
    const { remove, replace, before, after, decorate } = changesOf(printer.changes, clause);
    if (clause.kind === "If" && clause.isElif && before.length + after.length > 0) {
      throw new ChangeError("inserts a statement next to an `elif`, which has no room for one", [...before, ...after]);
    }
    if (remove.length > 0) {
      this.add(clause, Layer.Instead, clause, remove, () => this.printSuccessors(clause, [...before, ...after]));
      return;
    }
    if (replace.length > 0) {
      const range = { start: clause.start, end: extentEnd(printer.geometry, clause) };
      this.add(clause, Layer.Instead, range, replace, () => this.printReplacement(clause));
    }
    if (before.length > 0) this.insertBefore(clause, before);
    if (after.length > 0) this.insertAfter(clause, extentEnd(printer.geometry, closing), after);
    for (const decorator of decorate.toReversed()) {
      this.add(
        clause,
        Layer.Inside,
        { start: clause.start, end: clause.start },
        [decorator],
        () => {
          const place = printer.placeOf(clause);
          return `@${printList(printer, decorator.items, NAMED, false, place)}${place.newline}${place.indent}`;
        },
        clause.serial + 0.25,
      );
    }
  }

  private printSuccessors(clause: Clause, additions: readonly Addition[]): string {
    if (clause === this.filler) return "pass";
    return this.printAdditions(clause, additions);
  }

  private printAdditions(clause: Clause, additions: readonly Addition[]): string {
    const { printer } = this;
    const place = printer.placeOf(clause);
    let text = "";
    for (const [index, addition] of additions.entries()) {
      const gap = index === 0 ? -1 : this.gapAround(clause, [additions[index - 1]!, addition], false);
      if (gap >= 0) text += place.newline.repeat(1 + gap) + place.indent;
      text += printStatements(
        printer,
        itemsOfAdditions(printer, [addition]),
        place,
        printer.style.definitionGap(clause),
      );
    }
    return text;
  }

  private printReplacement(clause: Clause): string {
    const text = printClause(this.printer, clause);
    if (clause.kind !== "If" || !clause.isElif) return text;
    const { replace } = changesOf(this.printer.changes, clause);
    const { indent, newline } = this.printer.placeOf(clause);
    const inner = indent + this.printer.style.unit;
    const isOneIf = /^if\b/.test(text) && replace.at(-1)!.items.length === 1 && !hasSecondStatement(text, indent);
    return isOneIf ? `el${text}` : `else:${newline}${inner}${reindent(text, indent, inner)}`;
  }

  /** The blank lines between additions, or with `besideClause` between them and the clause. */
  private gapAround(clause: Clause, additions: readonly Addition[], besideClause: boolean): number {
    const hasOne = additions.some((addition) => hasDefinition(addition.items));
    if (hasOne || (besideClause && isDefinition(clause))) return this.printer.style.definitionGap(clause);
    return additions.some((addition) => addition.isApart) ? 1 : 0;
  }

  private insertBefore(clause: Clause, additions: readonly Addition[]): void {
    const { geometry } = this.printer;
    const start = this.startWithComments(clause);
    this.add(clause, Layer.Beside, { start, end: start }, additions, () => {
      const { indent, newline } = this.printer.placeOf(clause);
      const isFirst = clause === this.block.find((each) => !this.printer.isRemoved(each));
      const wanted = isFirst || indent !== "" ? 0 : this.gapAround(clause, additions.slice(0, 1), false);
      const above = newline.repeat(Math.max(0, wanted - geometry.blankLines(start, -1)));
      const below = newline.repeat(1 + this.gapAround(clause, additions.slice(-1), true));
      return above + this.printAdditions(clause, additions) + below + indent;
    });
  }

  private insertAfter(clause: Clause, end: number, additions: readonly Addition[]): void {
    const { geometry } = this.printer;
    const text = (): string => {
      const { indent, newline } = this.printer.placeOf(clause);
      const next = this.block[indexAmong(this.block, clause) + 1];
      const last = additions.slice(-1);
      const wanted = next ? this.gapAround(next, last, last[0]!.isApart === true) : 0;
      const below = geometry.logicalEnd(clause.end) > end ? 0 : Math.max(0, wanted - geometry.blankLines(end, 1));
      const above = newline.repeat(1 + this.gapAround(clause, additions.slice(0, 1), true));
      return above + indent + this.printAdditions(clause, additions) + newline.repeat(below);
    };
    this.add(clause, Layer.Beside, { start: end, end }, additions, text, orderAfter(clause));
  }

  /** Where the comments begin that stand right above the clause and speak of it. */
  private startWithComments(clause: Clause): number {
    const { geometry, tree } = this.printer;
    if (!geometry.startsLogicalLine(clause.start)) return clause.start;
    const column = clause.start - geometry.lineStart(clause.start);
    const isFirstOfFile = clause === tree.body[0];
    let start = clause.start;
    for (const comment of geometry.commentsIn(geometry.before(clause.start).end, clause.start).reverse()) {
      const isAttached = geometry.nextLineStart(comment.start) + column === start;
      if (!isAttached || comment.start - geometry.lineStart(comment.start) !== column) break;
      if (isFirstOfFile && FIXED_HEADER.test(geometry.slice(comment))) break;
      if (isFirstOfFile && LEGAL_HEADER.test(geometry.slice(comment))) return clause.start;
      start = comment.start;
    }
    return start;
  }
}

function hasSecondStatement(text: string, indent: string): boolean {
  return text
    .split(/\r\n?|\n/)
    .slice(1)
    .some((line) => line.startsWith(indent) && /^(?!el(if|se)\b)\w/.test(line.slice(indent.length)));
}
