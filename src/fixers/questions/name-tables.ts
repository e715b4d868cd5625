// Names that are written out as strings: `("a", "b")`, `["a", "b"]` or `"a b".split()`.

import { stringParts } from "../../cst/strings.js";
import { type Constant, type Context, type Expression, py } from "../../engine/api.js";
import { isMethodCall, isString, takes } from "./calls.js";

type Literal = Constant & { readonly value: string };

export interface NameTable {
  readonly names: readonly string[];
  /** A literal for each name, or the one that is split. */
  readonly literals: readonly Literal[];
  readonly isSplit: boolean;
}

export function nameTableOf(node: Expression): NameTable | undefined {
  if (isMethodCall(node, "split") && takes(node, 0) && isString(node.func.value))
    return { names: node.func.value.value.match(/\S+/g) ?? [], literals: [node.func.value], isSplit: true };
  if (node.kind !== "Tuple" && node.kind !== "List" && node.kind !== "Set") return undefined;
  const literals = node.elts.filter((item) => isString(item));
  if (literals.length < node.elts.length) return undefined;
  return { names: literals.map(({ value }) => value), literals, isSplit: false };
}

/** `successor` gives each name as it is to be, or undefined for one that goes. */
export function editTable(ctx: Context, table: NameTable, successor: (name: string) => string | undefined): void {
  for (const literal of table.literals) {
    if (table.isSplit) editWords(ctx, literal, successor);
    else {
      const name = successor(literal.value);
      if (name === undefined) ctx.remove(literal);
      else if (name !== literal.value) setText(ctx, literal, name);
    }
  }
}

export function dropFromTable(ctx: Context, table: NameTable, isDropped: (name: string) => boolean): void {
  editTable(ctx, table, (name) => (isDropped(name) ? undefined : name));
}

/** Keeps the literal's own quotes where it can. `text` needs no escape. */
export function setText(ctx: Context, literal: Literal, text: string): void {
  const [part, other] = stringParts(literal);
  if (other || part!.body !== literal.value) return ctx.replace(literal, py.string(text));
  const end = part!.end - part!.quote.length;
  ctx.editText({ start: end - part!.body.length, end }, text);
}

function editWords(ctx: Context, literal: Literal, successor: (name: string) => string | undefined): void {
  const edited = literal.value.replace(/(\S+)([ \t]*)/g, (_, word: string, gap: string) => {
    const name = successor(word);
    return name === undefined ? "" : name + gap;
  });
  if (edited !== literal.value)
    setText(ctx, literal, /[ \t]$/.test(literal.value) ? edited : edited.replace(/ +$/, ""));
}
