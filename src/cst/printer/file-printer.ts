import { firstAtLeast, type Range, type TextEdit } from "../../source/positions.js";
import { isClause } from "../blocks.js";
import { isExpression } from "../kinds.js";
import type { Expression, Module, Node } from "../nodes.js";
import type { Item } from "../template.js";
import { enclosing, parentOf } from "../walk.js";
import { blockSplices } from "./block-edits.js";
import { type Change, groupByNode, type NodeChanges, type TextChange } from "./changes.js";
import { FileStyle } from "./file-style.js";
import type { Geometry } from "./geometry.js";
import { listSplices } from "./list-edits.js";
import { fits, Level, levelOf, NAMED, type Slot, slotOf, SOLE_ARGUMENT } from "./precedence.js";
import { hasBareLineBreak, hasLineBreak, spaceBetween } from "./printed-text.js";
import type { Place, Printed, Printer } from "./printer.js";
import { Layer, type Splice, Splices } from "./splices.js";
import { printStatements } from "./statement-holes.js";
import { printTuple } from "./template-printer.js";
import { editsComment, textSplices } from "./text-edits.js";

/** Prints one file with its changes, in one pass. Original text is copied; new text comes from templates. */
export class FilePrinter implements Printer {
  readonly tree: Module;
  readonly style: FileStyle;
  readonly changes: Map<Node, NodeChanges>;
  readonly dropped: Uint8Array;
  readonly made = new Set<Change>();
  readonly namesWritten = new Set<string>();
  private readonly textChanges: TextChange[];
  private readonly textChangeStarts: number[];
  private readonly commentEdits: TextChange[];
  private readonly commentEditEnds: number[];
  /** For a node whose replacement is being printed: how many of its replacements lie below that one. */
  private readonly layersLeft = new Map<Node, number>();
  private splices!: Splices;

  constructor(
    readonly geometry: Geometry,
    changes: readonly Change[],
  ) {
    this.tree = geometry.tree;
    this.textChanges = changes.filter((change) => change.action === "text").sort((a, b) => a.start - b.start);
    this.textChangeStarts = this.textChanges.map(({ start }) => start);
    this.commentEdits = this.textChanges.filter((change) => editsComment(geometry, change));
    this.commentEditEnds = this.commentEdits.map(({ end }) => end);
    this.style = new FileStyle(geometry, this.textChanges);
    this.changes = groupByNode(changes);
    this.dropped = new Uint8Array(geometry.text.length);
  }

  /** The outermost edits, in order. */
  run(): TextEdit[] {
    // Lists come first: an import that loses its last name becomes a statement to remove.
    const all = [listSplices(this), blockSplices(this), textSplices(this, this.textChanges), this.replacementSplices()];
    this.splices = new Splices(this.tree, all.flat());
    const outermost = this.splices.within(this.tree);
    for (const splice of outermost) this.dropped.fill(1, splice.start, splice.end);
    return outermost.map((splice) => ({ start: splice.start, end: splice.end, text: this.printSplice(splice) }));
  }

  copy(start: number, end: number): string {
    this.dropped.fill(0, start, end);
    let text = "";
    let copied = start;
    // A comment belongs to no node, so its edits go wherever it is copied.
    for (let index = firstAtLeast(this.commentEditEnds, start + 1); this.commentEditEnds[index]! <= end; index++) {
      const edit = this.commentEdits[index]!;
      text += this.geometry.text.slice(copied, Math.max(copied, edit.start)) + edit.text;
      copied = edit.end;
      this.made.add(edit);
    }
    return text + this.geometry.text.slice(copied, end);
  }

  /** The node's text, up to `end`, with all that changes within it. */
  copyWithin(node: Node, end: number = node.end): string {
    let text = "";
    let copied = node.start;
    for (const splice of this.splices.within(node)) {
      text += this.copy(copied, Math.max(copied, splice.start)) + this.printSplice(splice);
      copied = splice.end;
    }
    return copied < end ? text + this.copy(copied, end) : text;
  }

  isBeingReplaced(node: Node): boolean {
    return this.layersLeft.has(node);
  }

  hasTextChange(start: number, end: number): boolean {
    return (this.textChangeStarts[firstAtLeast(this.textChangeStarts, start)] ?? end) < end;
  }

  isRemoved(node: Node): boolean {
    return (this.changes.get(node)?.remove.length ?? 0) > 0 && !this.isBeingReplaced(node);
  }

  printNode(node: Node, place: Place, end: number = node.end): Printed {
    if (this.tree.index.nodes[node.serial] !== node) throw new Error("a hole holds a node of another file's tree");
    const replacements = this.changes.get(node)?.replace ?? [];
    const outerLeft = this.layersLeft.get(node);
    const left = outerLeft ?? replacements.length;
    if (left === 0) return { text: this.copyWithin(node, end), level: levelOf(node) };

    const replacement = replacements[left - 1]!;
    this.layersLeft.set(node, left - 1);
    const printed = isClause(node)
      ? { text: printStatements(this, replacement.items, place) || "pass", level: Level.Atom }
      : printTuple(this, replacement.items, place, !isExpression(node));
    if (outerLeft === undefined) this.layersLeft.delete(node);
    else this.layersLeft.set(node, outerLeft);
    if (printed.text !== this.geometry.slice(node)) this.made.add(replacement);
    return printed;
  }

  printStatementHole(items: readonly Item[], place: Place): string {
    return printStatements(this, items, place);
  }

  inOwnParentheses(node: Node, outer: Range, text: string): string {
    return this.copy(outer.start, node.start) + text + this.copy(node.end, outer.end);
  }

  placeOf(node: Node): Place {
    const { geometry, style, tree } = this;
    let fString: Node | undefined | null = null;
    // Few templates have a second line or a string, so each is worked out only when it is asked for.
    return {
      get indent(): string {
        return isClause(node) ? style.indentOf(node) : style.indentAt(node.start);
      },
      get newline(): string {
        return geometry.newlineAt(node.end);
      },
      get quote(): string | undefined {
        if (fString === null) fString = enclosing(tree, node, ["JoinedStr", "TemplateStr"]);
        return fString && geometry.text[fString.end - 1];
      },
    };
  }

  private printSplice(splice: Splice): string {
    const moved: Node[] = [];
    for (const change of splice.changes) {
      if (change.action === "replace") continue;
      this.made.add(change);
      if ("moved" in change) moved.push(...change.moved!);
    }
    for (const node of moved) this.layersLeft.set(node, 0);
    const text = splice.text();
    for (const node of moved) this.layersLeft.delete(node);
    return text;
  }

  private replacementSplices(): Splice[] {
    const splices: Splice[] = [];
    for (const [node, { replace, remove }] of this.changes) {
      if (replace.length === 0 || remove.length > 0 || isClause(node)) continue;
      const outer = this.geometry.outerRange(node);
      const text = (): string => this.printInPlace(node, outer);
      splices.push({
        start: outer.start,
        end: outer.end,
        owner: node,
        layer: Layer.Instead,
        order: 0,
        changes: replace,
        text,
      });
    }
    return splices;
  }

  private printInPlace(node: Node, outer: Range): string {
    const printed = this.printNode(node, this.placeOf(node));
    const text = isExpression(node) ? this.parenthesiseInPlace(node, outer, printed) : printed.text;
    const before = this.geometry.text[outer.start - 1];
    const parentKind = parentOf(this.tree, node)!.kind;
    if (parentKind === "JoinedStr" || parentKind === "TemplateStr" || text === this.geometry.slice(outer)) return text;
    // In an f-string, two braces would be a literal one.
    const opensField = before === "{" && text[0] === "{" && parentKind === "FormattedValue";
    const left = opensField ? " " : spaceBetween(before, text[0]);
    return left + text + spaceBetween(text.at(-1), this.geometry.text[outer.end]);
  }

  /** The author's parentheses stay, unless only the old expression had a use for them. */
  private parenthesiseInPlace(node: Expression, outer: Range, printed: Printed): string {
    const slot = this.slotInPlace(node);
    const { text } = printed;
    const needsThem = !fits(printed.level, slot) || (hasBareLineBreak(text) && !this.geometry.isEnclosed(outer.start));
    if (node.parens === 0) return needsThem ? `(${text})` : text;
    const gaps = this.geometry.text.slice(outer.start, node.start) + this.geometry.text.slice(node.end, outer.end);
    const wereTheOldOnes = node.kind === "Tuple" ? printed.level !== Level.Tuple : !fits(levelOf(node), slot);
    if (!needsThem && (printed.isGrouped || (wereTheOldOnes && !hasLineBreak(gaps)))) return text;
    return this.inOwnParentheses(node, outer, text);
  }

  private slotInPlace(node: Expression): Slot {
    const parent = parentOf(this.tree, node)!;
    const slot = slotOf(node, parent, parentOf(this.tree, parent));
    if (slot !== SOLE_ARGUMENT) return slot;
    const { before, after } = this.changes.get(node)!;
    return before.length + after.length > 0 ? NAMED : slot;
  }
}
