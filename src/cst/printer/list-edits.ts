import type { Range } from "../../source/positions.js";
import { isClause } from "../blocks.js";
import type { Call, ClassDef, Node } from "../nodes.js";
import { childrenOf, parentOf } from "../walk.js";
import { type Addition, type Change, ChangeError, changesOf, rootsOfItem } from "./changes.js";
import { NAMED, PLAIN } from "./precedence.js";
import type { Printer } from "./printer.js";
import { Layer, orderAfter, type Splice } from "./splices.js";
import { itemsOfAdditions } from "./statement-holes.js";
import { printList } from "./template-printer.js";

/** An item of a list, or the `/` or `*` among parameters, with its parentheses. */
interface Entry extends Range {
  readonly node: Node | undefined;
  readonly vanishes: boolean;
}

const STATEMENT_LISTS: ReadonlySet<string> = new Set(["Import", "ImportFrom", "Delete"]);

/** The nodes that commas separate in `parent`, in source order. */
function itemsIn(printer: Printer, parent: Node): readonly Node[] {
  switch (parent.kind) {
    case "Call":
      return childrenOf(printer.tree, parent).slice(1);
    case "ClassDef":
      return [...parent.bases, ...parent.keywords].sort((first, second) => first.serial - second.serial);
    case "Import":
    case "ImportFrom":
      return parent.names;
    case "List":
    case "Set":
    case "Tuple":
      return parent.elts;
    case "arguments":
      return parent.args;
    case "Delete":
      return parent.targets;
    case "With":
    case "AsyncWith":
      return parent.items;
    case "Print":
      return parent.values;
    default:
      return [];
  }
}

/** The splices for every argument, parameter, element, imported name and decorator that comes or goes. */
export function listSplices(printer: Printer): Splice[] {
  const splices: Splice[] = [];
  const lists = new Map<Node, Node[]>();
  const touch = (parent: Node, item?: Node): void => {
    if (!lists.has(parent)) lists.set(parent, []);
    if (item) lists.get(parent)!.push(item);
  };
  for (const [node, changes] of [...printer.changes]) {
    if (changes.append.length > 0) touch(node);
    if (isClause(node) || changes.remove.length + changes.before.length + changes.after.length === 0) continue;
    const parent = parentOf(printer.tree, node)!;
    if ("decorator_list" in parent && parent.decorator_list.some((each) => each === node)) {
      splices.push(...decoratorSplices(printer, node));
    } else {
      touch(parent, node);
    }
  }
  for (const [parent, touched] of lists) {
    const items = itemsIn(printer, parent);
    const members = new Set(items);
    const stranger = touched.find((node) => !members.has(node));
    if (stranger) {
      const { remove, before, after } = changesOf(printer.changes, stranger);
      const problem = `removes, or inserts next to, a ${stranger.kind} that is neither a statement nor an item of a list`;
      throw new ChangeError(problem, [...remove, ...before, ...after]);
    }
    for (const splice of new ListEditor(printer, parent, items).edit()) splices.push(splice);
  }
  return splices;
}

function decoratorSplices(printer: Printer, decorator: Node): Splice[] {
  const { geometry } = printer;
  const { remove, before, after } = changesOf(printer.changes, decorator);
  const start = geometry.logicalStart(decorator.start);
  const next = geometry.after(geometry.logicalEnd(decorator.end) + 1).start;
  const insertion = (offset: number, additions: Addition[]): Splice => {
    const text = (): string => {
      const place = printer.placeOf(decorator);
      const lines = itemsOfAdditions(printer, additions).map((item) => printList(printer, [item], NAMED, false, place));
      return lines.map((line) => `@${line}${place.newline}${place.indent}`).join("");
    };
    return {
      start: offset,
      end: offset,
      owner: decorator,
      layer: Layer.Beside,
      order: decorator.serial,
      changes: additions,
      text,
    };
  };
  const splices = [insertion(start, before), insertion(next, after)];
  const end = geometry.commentsIn(decorator.end, next)[0]?.start ?? next;
  if (remove.length > 0)
    splices.push({ start, end, owner: decorator, layer: Layer.Instead, order: 0, changes: remove, text: () => "" });
  return splices;
}

class ListEditor {
  private readonly splices: Splice[] = [];

  constructor(
    private readonly printer: Printer,
    private readonly parent: Node,
    private readonly items: readonly Node[],
  ) {}

  edit(): Splice[] {
    const { parent, printer } = this;
    if (parent.kind === "Call" || parent.kind === "ClassDef") this.placeAppended(parent);
    const entries = this.entries();
    const staying = entries.filter((entry) => !entry.vanishes);
    if (staying.length === 0 && isClause(parent) && STATEMENT_LISTS.has(parent.kind)) {
      changesOf(printer.changes, parent).remove.push(
        ...this.items.flatMap((item) => printer.changes.get(item)!.remove),
      );
      return [];
    }
    for (const entry of entries) this.editEntry(entry);
    if (entries.length === 0) return this.splices;
    if (staying.length === 0) this.removeAll(entries);
    else if (!this.unwrapLastImport(entries, staying)) this.removeSome(entries, staying.at(-1)!);
    if (parent.kind === "Tuple" && staying.length === 1) this.keepTuple(entries, staying[0]!);
    return this.splices;
  }

  private add(range: Range, changes: readonly Change[], text: () => string, order: number = this.parent.serial): void {
    this.splices.push({
      start: range.start,
      end: range.end,
      owner: this.parent,
      layer: Layer.Inside,
      order,
      changes,
      text,
    });
  }

  private cut(start: number, end: number, entries: readonly Entry[], text: string = ""): void {
    const removals = entries.flatMap((entry) => (entry.node && this.printer.changes.get(entry.node)?.remove) ?? []);
    this.add({ start, end }, removals, () => text);
  }

  private print(additions: readonly Addition[]): string {
    const { printer, parent } = this;
    const takesWalrus = parent.kind === "Call" || parent.kind === "List" || parent.kind === "Set";
    return printList(
      printer,
      itemsOfAdditions(printer, additions),
      takesWalrus ? NAMED : PLAIN,
      takesWalrus,
      printer.placeOf(parent),
    );
  }

  /** Python wants positional arguments before keywords, and people put `**rest` last. */
  private placeAppended(parent: Call | ClassDef): void {
    const { printer, items } = this;
    const { geometry } = printer;
    const rank = (node: Node | undefined): number => (node?.kind !== "keyword" ? 0 : node.arg === null ? 2 : 1);
    const rankOf = (addition: Addition): number =>
      rank(addition.items[0] === undefined ? undefined : rootsOfItem(addition.items[0])[0]);
    const appended = changesOf(printer.changes, parent).append.toSorted(
      (first, second) => rankOf(first) - rankOf(second),
    );
    if (items.length > 0) {
      for (const addition of appended) {
        const later = items.findIndex((item) => rank(item) > rankOf(addition));
        if (later === 0) changesOf(printer.changes, items[0]!).before.push(addition);
        else changesOf(printer.changes, items.at(later < 0 ? -1 : later - 1)!).after.push(addition);
      }
      return;
    }
    const last =
      parent.kind === "Call"
        ? geometry.before(parent.end)
        : geometry.before(geometry.before(this.headerEnd(parent)).start);
    const hasBrackets = geometry.slice(last) === ")";
    const offset = hasBrackets ? geometry.before(last.start).end : last.end;
    this.add({ start: offset, end: offset }, appended, () =>
      hasBrackets ? this.print(appended) : `(${this.print(appended)})`,
    );
  }

  /** Just after the colon of a class. */
  private headerEnd(definition: ClassDef): number {
    const { geometry } = this.printer;
    const previous = geometry.before(definition.body[0]!.start);
    return geometry.slice(previous) === ":" ? previous.end : geometry.before(previous.start).end;
  }

  private entries(): Entry[] {
    const { printer, parent } = this;
    const { geometry } = printer;
    const entries: Entry[] = this.items.map((node) => {
      const changes = printer.changes.get(node);
      const vanishes =
        changes !== undefined && changes.remove.length > 0 && changes.before.length + changes.after.length === 0;
      const { start, end } = geometry.outerRange(node);
      return { start, end, node, vanishes };
    });
    if (parent.kind !== "arguments") return entries;
    const isLeft = (role: string): boolean =>
      entries.some(({ node, vanishes }) => !vanishes && node?.kind === "arg" && node.role === role);
    const markers: Entry[] = [];
    for (let token = geometry.after(parent.start); token.end <= parent.end; token = geometry.after(token.end)) {
      const symbol = geometry.slice(token);
      if (entries.some((entry) => entry.start <= token.start && token.start < entry.end) || symbol === ",") continue;
      markers.push({
        ...token,
        node: undefined,
        vanishes: !isLeft(symbol === "/" ? "positional-only" : "keyword-only"),
      });
    }
    return [...entries, ...markers].sort((first, second) => first.start - second.start);
  }

  private editEntry(entry: Entry): void {
    const { printer } = this;
    const { geometry } = printer;
    const { node, start, end } = entry;
    const changes = node && printer.changes.get(node);
    if (!changes) return;
    const { remove, before, after, replace } = changes;
    if (remove.length > 0) {
      const text = (): string => this.print([...before, ...after]);
      this.splices.push({ start, end, owner: node, layer: Layer.Instead, order: 0, changes: remove, text });
      return;
    }
    if (before.length + after.length === 0) return;
    const isBareGenerator = node.kind === "GeneratorExp" && node.parens === 0 && replace.length === 0;
    const lineBreak = (): string => geometry.newlineAt(start) + printer.style.blanksBefore(start);
    const isAlone = this.isAloneOnLine(entry);
    const opening = (): string => (before.length > 0 ? `${this.print(before)},${isAlone ? lineBreak() : " "}` : "");
    this.add({ start, end: start }, before, () => opening() + (isBareGenerator ? "(" : ""));
    if (isBareGenerator) this.add({ start: end, end }, [], () => ")", orderAfter(node));
    if (after.length === 0) return;
    // Before a statement that is inserted after the one that the list ends.
    const order = orderAfter(this.parent) - 0.25;
    if (!isAlone) return this.add({ start: end, end }, after, () => `, ${this.print(after)}`, order);
    const hasComma = this.commaAfter(entry) !== undefined;
    const lineEnd = geometry.lineEnd(end);
    if (!hasComma) this.add({ start: end, end }, [], () => ",", order - 0.5);
    this.add(
      { start: lineEnd, end: lineEnd },
      after,
      () => lineBreak() + this.print(after) + (hasComma ? "," : ""),
      order,
    );
  }

  private commaAfter(entry: Range): Range | undefined {
    const next = this.printer.geometry.after(entry.end);
    return this.printer.geometry.slice(next) === "," ? next : undefined;
  }

  private isAloneOnLine(entry: Range): boolean {
    const { geometry } = this.printer;
    const end = (this.commaAfter(entry) ?? entry).end;
    if (
      geometry.onSameLine(geometry.before(entry.start).end, entry.start) ||
      geometry.onSameLine(end, geometry.after(end).start)
    )
      return false;
    return geometry.isEnclosed(entry.start);
  }

  private removeAll(entries: readonly Entry[]): void {
    const { parent, printer } = this;
    const { geometry } = printer;
    const first = entries[0]!;
    const end = (this.commaAfter(entries.at(-1)!) ?? entries.at(-1)!).end;
    const opening = geometry.before(first.start);
    const closing = geometry.after(end);
    if (parent.kind === "ClassDef") this.cut(geometry.before(opening.start).end, closing.end, entries);
    else if (parent.kind === "Tuple") this.cut(first.start, end, entries, parent.parens > 0 ? "" : "()");
    else if (parent.kind === "Set") this.cut(opening.start, closing.end, entries, "set()");
    else if (parent.kind === "Print") this.cut(first.start, entries.at(-1)!.end, entries, '""');
    else this.cut(opening.end, closing.start, entries);
  }

  /** `from m import (a, b)` without `b` needs no parentheses. */
  private unwrapLastImport(entries: readonly Entry[], staying: readonly Entry[]): boolean {
    const { parent, printer } = this;
    const { geometry } = printer;
    const [only] = staying;
    if (parent.kind !== "ImportFrom" || staying.length > 1 || entries.length === 1) return false;
    const opening = geometry.before(entries[0]!.start);
    if (geometry.slice(opening) !== "(" || geometry.commentsIn(parent.start, parent.end).length > 0) return false;
    const changes = printer.changes.get(only!.node!);
    if (changes && changes.before.length + changes.after.length > 0) return false;
    const gone = entries.filter((entry) => entry !== only);
    this.cut(geometry.before(opening.start).end, only!.start, gone, " ");
    this.cut(only!.end, parent.end, gone);
    return true;
  }

  private removeSome(entries: readonly Entry[], lastStaying: Entry): void {
    const { geometry } = this.printer;
    const hasComment = (start: number, end: number): boolean => geometry.commentsIn(start, end).length > 0;
    for (let index = 0; index < entries.length; index++) {
      if (!entries[index]!.vanishes) continue;
      const firstIndex = index;
      const first = entries[index]!;
      while (entries[index + 1]?.vanishes && !hasComment(entries[index]!.end, entries[index + 1]!.start)) index++;
      const run = entries.slice(firstIndex, index + 1);
      const range = { start: first.start, end: entries[index]!.end };
      const end = (this.commaAfter(range) ?? range).end;
      const previous = geometry.before(first.start);
      const next = geometry.after(end);
      const [comment] = geometry.commentsIn(end, geometry.lineEnd(end));
      const isAtEnd = first.start > lastStaying.start;

      if (this.isAloneOnLine(range)) {
        if (comment) this.cut(first.start, comment.start, run);
        else this.cut(geometry.lineStart(first.start), geometry.nextLineStart(end), run);
      } else if (isAtEnd && !hasComment(lastStaying.end, first.start)) {
        this.cut(lastStaying.end, range.end, run);
      } else if (
        geometry.onSameLine(previous.end, first.start) &&
        !geometry.onSameLine(end, next.start) &&
        (firstIndex > 0 || hasComment(end, next.start))
      ) {
        this.cut(previous.end, end, run);
      } else {
        this.cut(first.start, next.start, run);
      }
    }
  }

  /** A tuple of one needs its comma. */
  private keepTuple(entries: readonly Entry[], only: Entry): void {
    const changes = this.printer.changes.get(only.node!);
    const count = changes ? changes.before.length + changes.after.length + (changes.remove.length > 0 ? 0 : 1) : 1;
    const keepsComma =
      this.splices.every((splice) => splice.start !== only.end || splice.end === only.end) && this.commaAfter(only);
    if (count > 1 || keepsComma || this.commaAfter(entries.at(-1)!)) return;
    this.add({ start: only.end, end: only.end }, [], () => ",", orderAfter(this.parent));
  }
}
