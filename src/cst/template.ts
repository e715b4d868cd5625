import type { Node } from "./nodes.js";
import { withRealLineBreaks } from "./printer/printed-text.js";
import { compileTemplate, type Template } from "./template-compiler.js";

/** What fills a `${}` of a `py` template. A string is Python source; null, undefined and false are an empty list. */
export type Hole = Node | Code | string | number | null | undefined | false | readonly Hole[];

/** New Python code: an expression, statements, or an argument. Only `py` makes one. */
export interface Code {
  readonly kind: "Code";
}

export interface Py {
  /** The text is Python as it is written: a backslash in one of its strings is Python's, not JavaScript's. */
  (strings: TemplateStringsArray, ...holes: Hole[]): Code;
  /** A template whose text is made at run time. `$0`, `$1`... stand for the holes. */
  code(source: string, ...holes: Hole[]): Code;
  /** A string literal with this value, in the file's own style of quotes. */
  string(value: string): Code;
}

/** @internal */
export interface FilledTemplate extends Code {
  readonly template: Template;
  /** The items of each hole. */
  readonly holes: readonly (readonly Item[])[];
  /** Whether the hole was given as a list, which it stays even with one item. */
  readonly isList: readonly boolean[];
}

/** @internal */
export interface StringLiteral extends Code {
  readonly literal: string;
}

/** @internal One thing in a hole. Strings and numbers are source text. */
export type Item = Node | FilledTemplate | StringLiteral | string;

/** Sources made at run time are kept up to this many, so that a long run does not pile them up. */
const SOURCES_KEPT = 4096;
const tagged = new WeakMap<TemplateStringsArray, Template>();
const built = new Map<string, Template>();

/** @internal The items of a hole. Code that is nothing but a hole stands for what is in it. */
export function itemsOf(hole: Hole): Item[] {
  if (hole === null || hole === undefined || hole === false) return [];
  if (typeof hole === "string") return [hole];
  if (typeof hole === "number") return [String(hole)];
  if (Array.isArray(hole)) return hole.flatMap(itemsOf);
  if (typeof hole !== "object" || !("kind" in hole)) {
    throw new TypeError("a hole of a py template takes a node, py code, a string, a number or a list of these");
  }
  const item = hole as Exclude<Item, string>;
  return "template" in item && item.template.soleHole !== undefined ? [...item.holes[item.template.soleHole]!] : [item];
}

function fill(template: Template, holes: readonly Hole[]): FilledTemplate {
  const items = holes.map(itemsOf);
  return {
    kind: "Code",
    template,
    holes: items,
    isList: holes.map((hole, at) => Array.isArray(hole) || items[at]!.length !== 1),
  };
}

function tag(strings: TemplateStringsArray, ...holes: Hole[]): Code {
  let template = tagged.get(strings);
  if (!template) {
    const source = strings.raw.reduce((joined, piece, index) => `${joined}\0${index - 1}\0${piece}`);
    template = compileTemplate(withRealLineBreaks(source.replace(/\\(`|\$(?=\{))/g, "$1")));
    tagged.set(strings, template);
  }
  return fill(template, holes);
}

/** @internal */
export function codeFromSource(source: string, ...holes: Hole[]): FilledTemplate {
  const marked = source.replace(/\$(\d+)/g, (mark, index: string) =>
    Number(index) < holes.length ? `\0${index}\0` : mark,
  );
  let template = built.get(marked);
  if (!template) {
    if (built.size >= SOURCES_KEPT) built.clear();
    built.set(marked, (template = compileTemplate(marked)));
  }
  return fill(template, holes);
}

function stringLiteral(value: string): StringLiteral {
  return { kind: "Code", literal: value };
}

/** Makes new code. The printer gives it, and each node in its holes, the parentheses and indentation that they need. */
export const py: Py = Object.assign(tag, { code: codeFromSource, string: stringLiteral });
