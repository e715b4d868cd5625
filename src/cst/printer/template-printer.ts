import { isClause } from "../blocks.js";
import type { Node } from "../nodes.js";
import { type ExpressionSegment, isStatements, type ListShape, type Segment } from "../template-compiler.js";
import { codeFromSource, type FilledTemplate, type Item } from "../template.js";
import { isNode } from "./changes.js";
import { fits, Level, levelOf, NAMED, PLAIN, type Slot, SOLE_ARGUMENT } from "./precedence.js";
import { hasBareLineBreak, hasLineBreak, spaceBetween, withoutContinuations } from "./printed-text.js";
import type { Place, Printed, Printer } from "./printer.js";
import { quoteString, withOtherQuotes } from "./string-literals.js";

const DOTTED_NAME = /^[A-Za-z_][\w.]*$/;

/** An expression, or another part of a statement, with no parentheses but its own. */
export function printItem(printer: Printer, item: Item, place: Place): Printed {
  if (typeof item === "string") {
    if (!DOTTED_NAME.test(item)) return printItem(printer, codeFromSource(item), place);
    printer.namesWritten.add(item.split(".", 1)[0]!);
    return { text: item, level: Level.Atom };
  }
  if (isNode(item)) {
    if (item.kind === "Expr") return printItem(printer, item.value, place);
    if (isClause(item)) throw new Error(`a statement (${item.kind}) cannot stand where an expression must`);
    return printer.printNode(item, place);
  }
  if ("literal" in item)
    return { text: quoteString(item.literal, printer.style.quote, place.quote), level: Level.Atom };
  if (isStatements(item.template)) throw new Error(`\`${item.template.source}\` cannot stand where an expression must`);
  const text = printTemplate(printer, item, place);
  const [root, second] = item.template.roots;
  const isGrouped = !second && "parens" in root! && root.parens > 0;
  return { text, level: second || isGrouped || text === "()" ? Level.Atom : levelOf(root!), isGrouped };
}

/** One item as itself; several as a tuple or, with `asList`, as neighbours in the list that is around them. */
export function printTuple(printer: Printer, items: readonly Item[], place: Place, asList: boolean): Printed {
  if (items.length === 1) return printItem(printer, items[0]!, place);
  const text = printList(printer, items, PLAIN, asList, place);
  return asList ? { text, level: Level.Atom } : { text: text || "()", level: text ? Level.Tuple : Level.Atom };
}

/** The item with exactly the parentheses that its slot calls for. A tuple that had them keeps them. */
export function printInSlot(printer: Printer, item: Item, slot: Slot, isEnclosed: boolean, place: Place): string {
  const printed = printItem(printer, item, place);
  const parens = isNode(item) && "parens" in item ? item.parens : 0;
  const needsThem = !fits(printed.level, slot) || (!isEnclosed && hasBareLineBreak(printed.text));
  const hasMovedInside =
    (needsThem || isEnclosed) && isNode(item) && hasLineBreak(printed.text) && !printer.geometry.isEnclosed(item.start);
  const text = hasMovedInside ? withoutContinuations(printed.text) : printed.text;
  if (!needsThem && !(parens > 0 && printed.level === Level.Tuple)) return text;
  if (!isNode(item) || parens === 0 || printer.isBeingReplaced(item)) return `(${text})`;
  return printer.inOwnParentheses(item, printer.geometry.outerRange(item, 1), text);
}

/** Items with commas between them. Neighbours in the original keep what stood between them. */
export function printList(
  printer: Printer,
  items: readonly Item[],
  slot: Slot,
  isEnclosed: boolean,
  place: Place,
): string {
  let text = "";
  let previous: Item | undefined;
  for (const item of items) {
    if (isNode(item) && printer.isRemoved(item)) continue;
    if (previous !== undefined) text += originalSeparator(printer, previous, item, isEnclosed) ?? ", ";
    text += printInSlot(printer, item, slot, isEnclosed, place);
    previous = item;
  }
  return text;
}

function originalSeparator(printer: Printer, first: Item, second: Item, isEnclosed: boolean): string | undefined {
  if (!isNode(first) || !isNode(second)) return undefined;
  const { geometry } = printer;
  const start = geometry.outerRange(first).end;
  const end = geometry.outerRange(second).start;
  const comma = geometry.after(start);
  if (geometry.slice(comma) !== "," || geometry.after(comma.end).start !== end) return undefined;
  if (printer.hasTextChange(start, end) && geometry.onSameLine(start, end)) return undefined;
  if (isEnclosed) return withoutContinuations(printer.copy(start, end));
  return hasBareLineBreak(geometry.text.slice(start, end)) ? undefined : printer.copy(start, end);
}

function countItems(code: FilledTemplate, list: ListShape): number {
  return list.holes.reduce((count, hole) => count + code.holes[hole]!.length, list.fixed);
}

export function printTemplate(printer: Printer, code: FilledTemplate, place: Place): string {
  const { segments, names } = code.template;
  for (const name of names) printer.namesWritten.add(name);
  let text = "";
  let lineIndent: string | undefined;
  /** Whether the last hole was empty, and the comma after it is still to be dropped. */
  let dropsComma = false;
  const here = (): Place => (lineIndent === undefined ? place : { indent: lineIndent, newline: place.newline });
  const add = (piece: string): void => void (text += spaceBetween(text.at(-1), piece[0]) + piece);

  for (const [index, segment] of segments.entries()) {
    const next = segments[index + 1];
    switch (segment.is) {
      case "text":
        text += dropsComma ? segment.text.replace(/^\s*,\s*/, "") : segment.text;
        dropsComma = false;
        break;
      case "string":
        text += withOtherQuotes(segment.text, place.quote).replaceAll("\n", () => place.newline);
        break;
      case "line":
        lineIndent = place.indent + printer.style.unit.repeat(segment.levels) + " ".repeat(segment.spare);
        text += place.newline + (segment.isBlank ? "" : lineIndent);
        break;
      case "tuple-end":
        text = closeTuple(text, countItems(code, segment.list), segment);
        break;
      case "name":
      case "expression": {
        const items = code.holes[segment.hole]!;
        if (items.length === 0 && (segment.is === "name" || segment.list)) {
          dropsComma = next?.is === "text" && /^\s*,/.test(next.text);
          if (!dropsComma) text = text.replace(/,?\s*$/, "");
        } else if (segment.is === "name") {
          text += printNames(printer, items, here());
        } else {
          const isBetweenBrackets = { opens: /[([{]$/.test(text.slice(-1)), closes: closesNext(code, segments, index) };
          add(printExpressionHole(printer, code, segment, isBetweenBrackets, here()));
        }
        break;
      }
      case "statements":
        text = addStatements(printer, text, code.holes[segment.hole]!, segment, here());
        break;
    }
  }
  return text.trimStart();
}

/** Whether a closing bracket follows the hole, with at most empty holes in between. */
function closesNext(code: FilledTemplate, segments: readonly Segment[], index: number): boolean {
  for (const segment of segments.slice(index + 1)) {
    if (segment.is === "text" && segment.text.trim() !== ",") return /^[)\]}]/.test(segment.text);
    if (segment.is !== "text" && (segment.is !== "expression" || code.holes[segment.hole]!.length > 0)) return false;
  }
  return false;
}

function closeTuple(text: string, count: number, segment: Extract<Segment, { is: "tuple-end" }>): string {
  if (count === 0) return segment.isBare ? `${text}()` : text;
  if (count === 1) return text.endsWith(",") ? text : `${text},`;
  // The comma of `(${items},)` was there only to make it a tuple.
  return segment.list.fixed + segment.list.holes.length === 1 ? text.replace(/,$/, "") : text;
}

function printNames(printer: Printer, items: readonly Item[], place: Place): string {
  if (items.every(isNode)) return printList(printer, items, PLAIN, false, place);
  return items.map((item) => (typeof item === "string" ? item : printItem(printer, item, place).text)).join(", ");
}

function printExpressionHole(
  printer: Printer,
  code: FilledTemplate,
  segment: ExpressionSegment,
  brackets: { opens: boolean; closes: boolean },
  outerPlace: Place,
): string {
  const items = code.holes[segment.hole]!;
  const { list, isEnclosed } = segment;
  const place = segment.quote ? { ...outerPlace, quote: segment.quote } : outerPlace;
  if (!list && items.length !== 1) {
    if (!code.isList[segment.hole] || items.length === 0)
      throw new Error(`a hole of \`${code.template.source}\` is empty`);
    const tuple = printList(printer, items, PLAIN, isEnclosed, place);
    return fits(Level.Tuple, segment.slot) ? tuple : `(${tuple})`;
  }
  let { slot } = segment;
  if (list?.kind === "Call") slot = countItems(code, list) === 1 ? SOLE_ARGUMENT : NAMED;
  const text = list
    ? printList(printer, items, slot, isEnclosed, place)
    : printInSlot(printer, items[0]!, slot, isEnclosed, place);
  if (segment.quote) return text.startsWith("{") ? ` ${text}` : text;
  const first = items[0];
  const last = items.at(-1);
  const opening = brackets.opens && isNode(first) ? gapAfterBracket(printer, first) : "";
  const takesComma = list !== undefined && list.kind !== "Tuple" && slot !== SOLE_ARGUMENT;
  const closing = brackets.closes && isNode(last) ? gapBeforeBracket(printer, last, takesComma) : "";
  return opening + text + closing;
}

/** The line break, with any comments, between an opening bracket and its first item: the author's layout. */
function gapAfterBracket(printer: Printer, first: Node): string {
  const { geometry } = printer;
  const { start } = geometry.outerRange(first);
  const bracket = geometry.before(start);
  const isBroken = /^[([{]$/.test(geometry.slice(bracket)) && !geometry.onSameLine(bracket.end, start);
  return isBroken && printer.dropped[start - 1] === 1 ? printer.copy(bracket.end, start) : "";
}

function gapBeforeBracket(printer: Printer, last: Node, takesComma: boolean): string {
  const { geometry } = printer;
  const { end } = geometry.outerRange(last);
  const next = geometry.after(end);
  const hasComma = geometry.slice(next) === ",";
  const bracket = hasComma ? geometry.after(next.end) : next;
  if (!/^[)\]}]$/.test(geometry.slice(bracket)) || geometry.onSameLine(end, bracket.start)) return "";
  if (printer.dropped[bracket.start - 1] === 0) return "";
  return printer.copy(hasComma && !takesComma ? next.end : end, bracket.start);
}

function addStatements(
  printer: Printer,
  text: string,
  items: readonly Item[],
  segment: Extract<Segment, { is: "statements" }>,
  place: Place,
): string {
  const inner = segment.startsLine ? place : { indent: place.indent + printer.style.unit, newline: place.newline };
  const statements = printer.printStatementHole(items, inner);
  if (statements === "" && segment.startsLine && !segment.isWholeBlock) return text.trimEnd();
  if (statements === "") return `${text}pass`;
  if (segment.startsLine || !hasBareLineBreak(statements)) return text + statements;
  return text.trimEnd() + inner.newline + inner.indent + statements;
}
