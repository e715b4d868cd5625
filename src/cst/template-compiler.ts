import type { Range } from "../source/positions.js";
import { blockOf, isClause } from "./blocks.js";
import type { Module, Name, Node } from "./nodes.js";
import { parse } from "./parse.js";
import { Geometry } from "./printer/geometry.js";
import { PARENTHESISED, type Slot, slotOf } from "./printer/precedence.js";
import { PythonSyntaxError } from "./syntax-error.js";
import { tokenBefore, TokenKind } from "./tokens.js";
import { childrenOf, findAll, parentOf } from "./walk.js";

/** The items of one pair of brackets, or of one tuple, in a template: how many are written out, and which are holes. */
export interface ListShape {
  readonly kind: Node["kind"];
  readonly fixed: number;
  readonly holes: readonly number[];
}

export type Segment =
  | { readonly is: "text"; readonly text: string }
  | { readonly is: "string"; readonly text: string }
  /** A line break, and the next line's indentation in levels and spare blanks. A blank line has neither. */
  | { readonly is: "line"; readonly levels: number; readonly spare: number; readonly isBlank: boolean }
  | { readonly is: "tuple-end"; readonly list: ListShape; readonly isBare: boolean }
  /** A name, or part of one, that is no expression: an attribute, a parameter, a module. */
  | { readonly is: "name"; readonly hole: number }
  | { readonly is: "statements"; readonly hole: number; readonly isWholeBlock: boolean; readonly startsLine: boolean }
  | ExpressionSegment;

export interface ExpressionSegment {
  readonly is: "expression";
  readonly hole: number;
  readonly slot: Slot;
  readonly isEnclosed: boolean;
  readonly list: ListShape | undefined;
  /** The quote of the template's f-string that it stands in. */
  readonly quote: string | undefined;
}

export interface Template {
  /** The text, with `${}` for each hole. */
  readonly source: string;
  /** Its statements, or the one expression or the list items that it is. */
  readonly roots: readonly Node[];
  readonly segments: readonly Segment[];
  /** The variables that it spells out. */
  readonly names: readonly string[];
  /** The hole that is all of it, if one is. */
  readonly soleHole: number | undefined;
}

/** `name=value` is a keyword argument, and `name = value` an assignment. */
const KEYWORD_ARGUMENT = /^\w+=[^=\n]/;
const AS_ARGUMENTS = ["_(", ")"] as const;
/** Code around a fragment that makes it parse, tried in this order. */
const SURROUNDINGS: readonly (readonly [string, string])[] = [
  ["", ""],
  AS_ARGUMENTS,
  ["def _(", "): pass"],
  ["from _ import ", ""],
  ["import ", ""],
  ["with ", ": pass"],
  ["_[", "]"],
  ["[_ ", "]"],
  ["try: pass\n", ""],
];
const PLACEHOLDER = /(?:\*\*)?__(?:keyword_)?hole(\d+)__/g;
const LIST_KINDS: ReadonlySet<string> = new Set(["Call", "ClassDef", "List", "Set", "Tuple", "Delete", "Print"]);

/** In `marked`, each hole is its number between two NULs. Throws if the text is no Python. */
export function compileTemplate(marked: string): Template {
  const trimmed = dedent(marked);
  const source = trimmed.replace(/\0\d+\0/g, () => "${}");
  const { tree, range } = parseFragment(trimmed.replace(/\0(\d+)\0/g, "__hole$1__"), source);
  const names = findAll(tree, "Name").map((name) => name.id);
  const sole = /^\0(\d+)\0$/.exec(trimmed);
  return {
    source,
    roots: rootsOf(tree, range),
    segments: segmentsOf(new Geometry(tree), range, source),
    names: names.filter((name) => name !== "_" && !name.includes("__hole")),
    soleHole: sole ? Number(sole[1]) : undefined,
  };
}

/** Text that begins on a line of its own loses the indentation that it has in the fixer's source. */
function dedent(text: string): string {
  const margin = /^\s*\n([ \t]*)/.exec(text)?.[1] ?? "";
  const lines = text.replace(/\r\n?/g, "\n").split("\n");
  return lines
    .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))
    .join("\n")
    .trim();
}

function parseFragment(fragment: string, source: string): { tree: Module; range: Range } {
  let firstError: PythonSyntaxError | undefined;
  for (const dialect of [3, undefined] as const) {
    for (const [prefix, suffix] of KEYWORD_ARGUMENT.test(fragment) ? [AS_ARGUMENTS, ...SURROUNDINGS] : SURROUNDINGS) {
      const result = parseWithKeywordHoles(prefix + fragment + suffix, dialect);
      if (result instanceof PythonSyntaxError) firstError ??= result;
      else return { tree: result, range: { start: prefix.length, end: result.end - suffix.length } };
    }
  }
  throw new SyntaxError(`the template \`${source}\` is not Python: ${firstError!.reason}`);
}

/** A hole may follow a keyword argument, where a plain name may not, so there it is parsed as `**name`. */
function parseWithKeywordHoles(text: string, dialect: 3 | undefined): Module | PythonSyntaxError {
  try {
    return parse(text, dialect ? { dialect } : {});
  } catch (error) {
    if (!(error instanceof PythonSyntaxError)) throw error;
    if (!text.startsWith("__hole", error.offset) || !/,\s*$/.test(text.slice(0, error.offset))) return error;
    return parseWithKeywordHoles(`${text.slice(0, error.offset)}**__keyword_${text.slice(error.offset + 2)}`, dialect);
  }
}

function rootsOf(tree: Module, range: Range): Node[] {
  const isInside = (node: Node): boolean =>
    node.start >= range.start && node.end <= range.end && node !== tree && node.kind !== "arguments";
  const ownerOf = (node: Node): Node => parentOf(tree, node.kind === "arg" ? parentOf(tree, node)! : node)!;
  const roots = tree.index.nodes.filter((node) => isInside(node) && !isInside(ownerOf(node)));
  return roots.length === 1 && roots[0]!.kind === "Expr" ? [roots[0]!.value] : roots;
}

function holeOf(node: Node): number | undefined {
  const name = node.kind === "keyword" && node.arg === null ? node.value : node;
  const pattern = node === name ? /^__hole(\d+)__$/ : /^__keyword_hole(\d+)__$/;
  const match = name.kind === "Name" ? pattern.exec(name.id) : null;
  return match ? Number(match[1]) : undefined;
}

function listOf(tree: Module, parent: Node): ListShape {
  let items = childrenOf(tree, parent);
  if (parent.kind === "Call") items = items.slice(1);
  const holes = items.flatMap((item) => holeOf(item) ?? []);
  return { kind: parent.kind, fixed: items.length - holes.length, holes };
}

function holeSegment(geometry: Geometry, name: Name, hole: number): Segment {
  const { tree } = geometry;
  let parent = parentOf(tree, name)!;
  if (parent.kind === "keyword" && holeOf(parent) !== undefined) parent = parentOf(tree, parent)!;
  if (parent.kind === "Expr" && name.parens === 0) {
    const isWholeBlock = blockOf(tree, parent).length === 1;
    return { is: "statements", hole, isWholeBlock, startsLine: geometry.startsLogicalLine(name.start) };
  }
  const isListed =
    LIST_KINDS.has(parent.kind) && name.parens === 0 && !(parent.kind === "Call" && parent.func === name);
  const fString = findAll(tree, "JoinedStr").find((node) => node.start < name.start && name.end < node.end);
  return {
    is: "expression",
    hole,
    slot: name.parens > 0 ? PARENTHESISED : slotOf(name, parent, parentOf(tree, parent)),
    isEnclosed: geometry.isEnclosed(name.start),
    list: isListed ? listOf(tree, parent) : undefined,
    quote: fString && geometry.text[fString.end - 1],
  };
}

/** Everything in the template that is not copied as it stands, with its range. */
function specialSegments(geometry: Geometry, source: string): (Range & { segment: Segment })[] {
  const { tree, text, tokens } = geometry;
  const found: (Range & { segment: Segment })[] = [];
  const isInString = (offset: number): boolean => {
    const index = tokenBefore(tokens, offset + 1);
    const kind = tokens.kinds[index];
    return (kind === TokenKind.String || kind === TokenKind.FStringMiddle) && offset < tokens.ends[index]!;
  };

  const names = new Map(findAll(tree, "Name").map((name) => [name.end, name]));
  for (const match of text.matchAll(PLACEHOLDER)) {
    const end = match.index + match[0].length;
    const start = match[0].includes("keyword") ? match.index : end - match[0].replace("**", "").length;
    if (isInString(start))
      throw new SyntaxError(`the template \`${source}\` has a hole inside a string: use py.string`);
    const hole = Number(match[1]);
    const name = names.get(end);
    found.push({
      start,
      end,
      segment: name && name.start >= start ? holeSegment(geometry, name, hole) : { is: "name", hole },
    });
  }

  const width = text.match(/:\n( +|\t)/)?.[1]?.length ?? 4;
  for (const match of text.matchAll(/\n([ \t]*)/g)) {
    if (isInString(match.index)) continue;
    const end = match.index + match[0].length;
    const blanks = match[1]!.length;
    const segment: Segment = {
      is: "line",
      levels: Math.floor(blanks / width),
      spare: blanks % width,
      isBlank: text[end] === "\n",
    };
    found.push({ start: match.index, end, segment });
  }

  for (let index = 0; index < tokens.count; index++) {
    const range = geometry.tokenRange(index);
    if (tokens.kinds[index] === TokenKind.String)
      found.push({ ...range, segment: { is: "string", text: geometry.slice(range) } });
  }

  for (const tuple of findAll(tree, "Tuple").reverse()) {
    const list = listOf(tree, tuple);
    const segment: Segment = { is: "tuple-end", list, isBare: tuple.parens === 0 };
    if (list.holes.length > 0) found.push({ start: tuple.end, end: tuple.end, segment });
  }
  return found.sort((first, second) => first.start - second.start || first.end - second.end);
}

function segmentsOf(geometry: Geometry, range: Range, source: string): Segment[] {
  const segments: Segment[] = [];
  let copied = range.start;
  const copyUpTo = (offset: number): void => {
    if (offset > copied) segments.push({ is: "text", text: geometry.text.slice(copied, offset) });
  };
  for (const { start, end, segment } of specialSegments(geometry, source)) {
    if (start < range.start) continue;
    copyUpTo(start);
    segments.push(segment);
    copied = end;
  }
  copyUpTo(range.end);
  return segments;
}

/** Whether the template is statements or clauses, and so can stand only on lines of its own. */
export function isStatements(template: Template): boolean {
  return template.roots.length === 0 || isClause(template.roots[0]!);
}
