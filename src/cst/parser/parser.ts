import { type Construct, noteSighting, type Sightings } from "../constructs.js";
import { MAX_EXPRESSION_DEPTH } from "../limits.js";
import type { Arguments, Expression, Node, Statement } from "../nodes.js";
import type { Scanner } from "../tokenizer/scanner.js";
import { SPELLINGS } from "../tokenizer/spellings.js";
import { wordTexts } from "../tokenizer/words.js";
import { TokenKind } from "../tokens.js";
import type { Dialect } from "../tree-index.js";
import { failAtToken } from "./errors.js";

/** How to read what can mean two things. */
export interface Reading {
  readonly dialect: Dialect | undefined;
  /** Whether `print >>f, x` and its like are expressions. */
  readonly prefers3: boolean;
  /** Those of `True`, `False`, `None` and `yield` that the file binds, and so are names throughout. */
  readonly plainWords: ReadonlySet<string>;
  /** Where the `B` of an `except A, B` is to be read as a second class. */
  readonly classOffsets: ReadonlySet<number>;
}

/**
 * The rules at which the grammar turns back on itself. Their files import the rules that call them, so those reach
 * them through the Parser.
 */
export interface RecursiveRules {
  /** A compound statement has blocks, which hold statements. */
  readonly parseBlock: (p: Parser) => readonly Statement[];
  /** An expression has primaries for operands, whose brackets hold expressions. */
  readonly parsePrimary: (p: Parser) => Expression;
  /** A lambda has parameters, whose defaults are expressions. */
  readonly parseParameters: (p: Parser, closer: TokenKind.RightParen | TokenKind.Colon) => Arguments;
}

/** What is known of the function being parsed. */
export interface FunctionState {
  readonly isAsync: boolean;
  hasYield: boolean;
  /** The offset of its first `return` with a value, or -1. */
  valueReturn: number;
}

/** A node while the parser may still amend it. */
export type Draft<Finished extends Node> = { -readonly [Field in keyof Finished]: Finished[Field] };

/** Shared by every empty list of a tree. */
export const NONE: readonly never[] = [];

/** The parser's place in the tokens, and what it has made so far. The grammar is in the files beside this one. */
export class Parser {
  readonly text: string;
  readonly kinds: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly details: Int32Array;
  /** The current token. */
  token = 0;
  kind: TokenKind;

  /** Every node made, children before parents, and where each starts. */
  readonly nodes: Node[] = [];
  readonly nodeStarts: number[] = [];
  /** The items of the lists being parsed. Cutting each list from here leaves it no spare capacity to retain. */
  private readonly items: unknown[] = [];
  itemCount = 0;

  readonly sightings: Sightings;
  /** Words that turned out to be bound, and that the reading does not yet take for names. */
  readonly boundWords: string[] = [];
  /** Whether a reading that prefers Python 3 would give another tree. */
  hasAmbiguity = false;
  hasPrintFunction = false;
  /** A keyword token whose use as a name, where it stands, proves nothing about the dialect. */
  neutralWord = -1;
  /** The `e` of each `except A, e` that could also be a class. */
  readonly commaTargets: Expression[] = [];
  /** Where those are that do name a class. */
  readonly classOffsets: number[] = [];
  readonly classesAndImports = new Set<string>();

  function: FunctionState = { isAsync: false, hasYield: false, valueReturn: -1 };
  depth = 0;
  /** The end of the last simple statement, and so of each block that closes after it. */
  statementEnd = 0;

  constructor(
    readonly scanner: Scanner,
    readonly reading: Reading,
    readonly rules: RecursiveRules,
  ) {
    this.text = scanner.text;
    this.kinds = scanner.kinds;
    this.starts = scanner.starts;
    this.ends = scanner.ends;
    this.details = scanner.details;
    this.kind = scanner.kinds[0]!;
    this.sightings = new Map(scanner.sightings);
  }

  /** Where the current token starts. */
  start(): number {
    return this.starts[this.token]!;
  }

  /** Where the previous token ends. */
  end(): number {
    return this.ends[this.token - 1]!;
  }

  /** The text of the current token, which is a name or keyword. */
  word(): string {
    return wordTexts[this.details[this.token]!]!;
  }

  peek(): TokenKind {
    return this.kinds[this.token + 1]!;
  }

  at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  advance(): void {
    this.kind = this.kinds[++this.token]!;
  }

  eat(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.kind = this.kinds[++this.token]!;
    return true;
  }

  expect(kind: TokenKind): void {
    if (this.kind !== kind) this.expected(`'${SPELLINGS[kind]}'`);
    this.kind = this.kinds[++this.token]!;
  }

  /** Steps over the bracket that ends a list. */
  close(kind: TokenKind): void {
    if (this.kind !== kind) this.expected(`',' or '${SPELLINGS[kind]}'`);
    this.kind = this.kinds[++this.token]!;
  }

  /**
   * Records a node, after its children. `start` repeats the node's own, which is slow to read across so many shapes.
   */
  add<Made extends Node>(start: number, node: Made): Made {
    this.nodes.push(node);
    this.nodeStarts.push(start);
    return node;
  }

  /** Forgets the node made last. */
  dropLast(): void {
    this.nodes.pop();
    this.nodeStarts.pop();
  }

  pushItem(item: unknown): void {
    this.items[this.itemCount++] = item;
  }

  /** The items pushed since `itemCount` was `base`. */
  takeItems<Item>(base: number): readonly Item[] {
    const items = this.items as Item[];
    const end = this.itemCount;
    this.itemCount = base;
    if (end === base) return NONE;
    if (end === base + 1) return [items[base]!];
    return end === base + 2 ? [items[base]!, items[base + 1]!] : items.slice(base, end);
  }

  /** Goes one level into an expression. The caller lowers `depth` again. */
  descend(): void {
    if (++this.depth > MAX_EXPRESSION_DEPTH) {
      this.fail(`the expression is nested more than ${MAX_EXPRESSION_DEPTH} deep`, this.start());
    }
  }

  mark(construct: Construct, offset: number): void {
    noteSighting(this.sightings, construct, offset);
  }

  expected(what: string): never {
    failAtToken(this.scanner, this.token, what);
  }

  fail(reason: string, offset: number): never {
    this.scanner.fail(reason, offset);
  }
}
