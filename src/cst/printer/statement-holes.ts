import { type Clause, isClause, isCompound } from "../blocks.js";
import { isStatements } from "../template-compiler.js";
import { codeFromSource, type Item } from "../template.js";
import { type Addition, hasDefinition, isNode, isStatementItem } from "./changes.js";
import type { Geometry } from "./geometry.js";
import { STATEMENT } from "./precedence.js";
import { reindent } from "./printed-text.js";
import type { Place, Printer } from "./printer.js";
import { printInSlot, printTemplate } from "./template-printer.js";

interface Lines {
  readonly text: string;
  /** How many blank lines it wants on each side. */
  readonly above: number;
  readonly below: number;
}

/**
 * Where a clause's last line ends, after its comment. For a compound one, that is after the comments that close its
 * block. A statement that another follows on its line ends with itself.
 */
export function extentEnd(geometry: Geometry, clause: Clause): number {
  let end = geometry.logicalEnd(clause.end);
  if (!isCompound(clause)) return geometry.before(end).start > geometry.after(clause.end).start ? clause.end : end;
  const column = clause.start - geometry.lineStart(clause.start);
  for (const comment of geometry.commentsIn(end, geometry.after(end + 1).start)) {
    if (comment.start - geometry.lineStart(comment.start) <= column) break;
    end = comment.end;
  }
  return end;
}

/** Statements on lines of their own. The first line comes without its indentation, and the last without its break. */
export function printStatements(
  printer: Printer,
  items: readonly Item[],
  place: Place,
  definitionGap: number = 1,
): string {
  let text = "";
  let gap = 0;
  for (const item of items) {
    for (const lines of linesOf(printer, item, place, definitionGap)) {
      if (text) text += place.newline.repeat(1 + Math.max(gap, lines.above)) + place.indent;
      text += lines.text;
      gap = lines.below;
    }
  }
  return text;
}

export function itemsOfAdditions(printer: Printer, additions: readonly Addition[]): Item[] {
  for (const addition of additions) printer.made.add(addition);
  return additions.flatMap((addition) => addition.items);
}

function linesOf(printer: Printer, item: Item, place: Place, definitionGap: number): Lines[] {
  if (isNode(item) && isClause(item)) return linesOfOriginal(printer, item, place);
  const code = typeof item === "string" && isStatementItem(item) ? codeFromSource(item) : item;
  const isTemplate = typeof code === "object" && "template" in code && isStatements(code.template);
  const text = isTemplate ? printTemplate(printer, code, place) : printInSlot(printer, code, STATEMENT, false, place);
  const gap = hasDefinition([code]) ? definitionGap : 0;
  return text ? [{ text, above: gap, below: gap }] : [];
}

/** A statement that moves takes along its comments, the blank lines above it, and what was inserted next to it. */
function linesOfOriginal(printer: Printer, clause: Clause, place: Place): Lines[] {
  const { geometry } = printer;
  const isWrapped = printer.isBeingReplaced(clause);
  const changes = isWrapped ? undefined : printer.changes.get(clause);
  const inserted = (additions: readonly Addition[] = []): Lines[] =>
    itemsOfAdditions(printer, additions).flatMap((item) => linesOf(printer, item, place, 1));
  const blanksAbove = (offset: number): number => (isWrapped ? 0 : geometry.blankLines(offset, -1));

  const lines: Lines[] = [];
  const startsLine = geometry.startsLogicalLine(clause.start);
  for (const comment of startsLine ? geometry.commentsIn(geometry.before(clause.start).end, clause.start) : []) {
    if (printer.dropped[comment.start] === 0) continue;
    lines.push({ text: printer.copy(comment.start, comment.end), above: blanksAbove(comment.start), below: 0 });
  }
  lines.push(...inserted(changes?.before));
  if (changes?.remove.length) {
    for (const removal of changes.remove) printer.made.add(removal);
  } else {
    let text = reindent(printClause(printer, clause), printer.style.indentOf(clause), place.indent);
    if (clause.kind === "If" && clause.isElif) text = text.replace(/^elif\b/, "if");
    lines.push({ text, above: startsLine ? blanksAbove(clause.start) : 0, below: 0 });
  }
  return [...lines, ...inserted(changes?.after)];
}

/** What the clause has become, at its own indentation, with the comment at the end of its line. */
export function printClause(printer: Printer, clause: Clause): string {
  const { geometry } = printer;
  const end = extentEnd(geometry, clause);
  if (isCompound(clause)) return printer.printNode(clause, printer.placeOf(clause), end).text.trimEnd();
  const { text } = printer.printNode(clause, printer.placeOf(clause));
  const [comment] = geometry.commentsIn(clause.end, end);
  // A replacement that holds the statement itself has printed the comment already.
  const isTailDue = comment ? printer.dropped[comment.start] === 1 : !printer.isBeingReplaced(clause);
  return isTailDue ? text + printer.copy(clause.end, end) : text;
}
