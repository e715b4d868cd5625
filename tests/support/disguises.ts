// Changes to a Python 2 program that do not change what it does: other comments, and other names for local variables.
import { BUILTINS } from "../../src/analysis/language/builtin-names.js";
import { bindScopes } from "../../src/analysis/scopes/bind.js";
import type { Binding, Scope } from "../../src/analysis/scopes/scope.js";
import { parse } from "../../src/cst/parse.js";
import { TokenKind } from "../../src/cst/tokens.js";
import { findAll } from "../../src/cst/walk.js";
import { applyEdits } from "../../src/source/positions.js";

/** Comments that Python, the shell or unwart is meant to read. */
const DIRECTIVE = /^#!|coding[:=]|unwart:|type:/;

/** Names that Python 3 reserves, or mangles in a class. */
const SPECIAL_NAME = /^(as|async|await|exec|nonlocal|print|with|yield|True|False|None|__\w*)$/;

function rangesOf(text: string) {
  const { count, kinds, starts, ends, commentStarts, commentEnds } = parse(text).index.tokens;
  const range = (start: number, end: number) => ({ start, end, text: text.slice(start, end) });
  return {
    tokens: Array.from({ length: count }, (_, at) => ({ kind: kinds[at]!, ...range(starts[at]!, ends[at]!) })),
    comments: commentStarts.map((start, at) => range(start, commentEnds[at]!)),
  };
}

/** Every line stays where it was. */
export function withoutComments(text: string) {
  const edits = rangesOf(text)
    .comments.filter((comment) => !DIRECTIVE.test(comment.text))
    .map(({ start, end }) => ({ start: text.slice(0, start).replace(/[ \t]+$/, "").length, end, text: "" }));
  return applyEdits(text, edits);
}

export interface Gap {
  readonly offset: number;
  readonly line: number;
  readonly lineBreak: string;
}

/** The ends of lines that can take a comment, or be followed by a line of comment. */
export function gapsIn(text: string): Gap[] {
  const { tokens, comments } = rangesOf(text);
  const isFree = (offset: number) =>
    text[offset - 1] !== "\\" &&
    !comments.some(({ end }) => end === offset) &&
    !tokens.some(({ kind, start, end }) => kind !== TokenKind.Newline && start <= offset && offset < end);
  return [...text.matchAll(/\r\n?|\n/g)]
    .map((found, index) => ({ offset: found.index, line: index + 1, lineBreak: found[0] }))
    .filter(({ offset }) => isFree(offset));
}

export interface Comment {
  readonly gap: Gap;
  readonly words: string;
  readonly hasOwnLine: boolean;
}

/** Gives the text, and for each of its lines the line that it was before. */
export function withComments(text: string, comments: readonly Comment[]) {
  const sorted = comments.toSorted((a, b) => a.gap.offset - b.gap.offset);
  const edits = sorted.map(({ gap, words, hasOwnLine }) => ({
    start: gap.offset,
    end: gap.offset,
    text: `${hasOwnLine ? gap.lineBreak : "  "}# ${words}`,
  }));
  const added = sorted.filter(({ hasOwnLine }) => hasOwnLine).map(({ gap }, index) => gap.line + index + 1);
  return {
    text: applyEdits(text, edits),
    lineBefore: (line: number) => line - added.filter((each) => each <= line).length,
  };
}

const reflects = (scope: Scope): boolean => scope.usesReflection || scope.children.some(reflects);

/** Where each local variable stands that nothing can reach by its name. Those spelled alike count as one. */
export function localsIn(text: string) {
  const tree = parse(text, { dialect: 2 });
  const keywords = findAll(tree, "keyword").map(({ arg }) => arg);
  const pinned = [...text.matchAll(/#\s*unwart:\s*(?:bytes|text|int|float)\[.*/g)].flatMap(([pin]) =>
    pin.match(/\w+/g)!,
  );
  const isFree = ({ name, definitions }: Binding) =>
    !SPECIAL_NAME.test(name) &&
    !keywords.includes(name) &&
    !pinned.includes(name) &&
    definitions.every(({ node }) => node.kind === "Name" || (node.kind === "arg" && !keywords.includes(null)));
  const locals = new Map<string, Set<number>>();
  for (const scope of bindScopes(tree, 2).all) {
    if ((scope.kind !== "function" && scope.kind !== "lambda") || reflects(scope) || scope.hasStarImport) continue;
    for (const { name, definitions, references } of [...scope.bindings.values()].filter(isFree)) {
      const nodes = [...definitions.map(({ node }) => node), ...references];
      locals.set(name, new Set([...(locals.get(name) ?? []), ...nodes.map(({ start }) => text.indexOf(name, start))]));
    }
  }
  return [...locals].map(([name, offsets]) => ({ name, offsets: [...offsets] }));
}

/** `names` has the new name of each of `localsIn(text)`. */
export function withNames(text: string, names: readonly string[]) {
  const edits = localsIn(text).flatMap(({ name, offsets }, index) =>
    offsets.map((start) => ({ start, end: start + name.length, text: names[index]! })),
  );
  return applyEdits(
    text,
    edits.sort((a, b) => a.start - b.start),
  );
}

/** Tells whether a local variable could take a name without hiding a builtin or anything that the texts name. */
export function freshIn(...texts: string[]) {
  const taken = texts.flatMap((text) =>
    rangesOf(text)
      .tokens.filter(({ kind }, at, all) => kind === TokenKind.Name && all[at - 1]?.kind !== TokenKind.Dot)
      .map((token) => token.text),
  );
  return (name: string) => !taken.includes(name) && !BUILTINS[2].has(name) && !BUILTINS[3].has(name);
}
