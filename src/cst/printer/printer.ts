import type { Range } from "../../source/positions.js";
import type { Module, Node } from "../nodes.js";
import type { Item } from "../template.js";
import type { Change, NodeChanges } from "./changes.js";
import type { FileStyle } from "./file-style.js";
import type { Geometry } from "./geometry.js";
import type { Level } from "./precedence.js";

/** Where new code lands. */
export interface Place {
  readonly indent: string;
  readonly newline: string;
  /** The quote of the f-string around it, which before Python 3.12 it must not use. */
  readonly quote?: string | undefined;
}

export interface Printed {
  readonly text: string;
  readonly level: Level;
  /** Whether the text is a template's own pair of grouping parentheses and what they hold. */
  readonly isGrouped?: boolean;
}

/** What the code for lists, blocks and templates may ask of the FilePrinter that calls it. */
export interface Printer {
  readonly tree: Module;
  readonly geometry: Geometry;
  readonly style: FileStyle;
  readonly changes: Map<Node, NodeChanges>;
  /** 1 for each character of the original that is, so far, not in the output. */
  readonly dropped: Uint8Array;
  /** The changes that have reached the output and made a difference. */
  readonly made: Set<Change>;
  /** The variables that new code spells out. */
  readonly namesWritten: Set<string>;

  /** Original text in which nothing is spliced. */
  copy(start: number, end: number): string;
  /** Whether a replacement of the node is being printed, so that in a hole it means what that one wraps. */
  isBeingReplaced(node: Node): boolean;
  /** Whether a change of text begins in the range. */
  hasTextChange(start: number, end: number): boolean;
  /** Whether the node is removed, and not just moved to the place that is being printed. */
  isRemoved(node: Node): boolean;
  /** What the node has become, without its grouping parentheses. A clause is copied up to `end`. */
  printNode(node: Node, place: Place, end?: number): Printed;
  /** The statements in a hole of a template, which may be templates in their turn. */
  printStatementHole(items: readonly Item[], place: Place): string;
  /** `text` between the node's own parentheses, with what they hold besides the node. */
  inOwnParentheses(node: Node, outer: Range, text: string): string;
  placeOf(node: Node): Place;
}
