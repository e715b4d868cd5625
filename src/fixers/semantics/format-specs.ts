import { stringParts } from "../../cst/strings.js";
import { type Call, type Context, defineFixer, type Expression, py } from "../../engine/api.js";
import { builtinCalled, hasStars, isMethodCall, isString, keywordOf, takes } from "../questions/calls.js";

/** An escaped brace, or a field: its name, its conversion and its spec. */
const FIELD = /\{\{|\}\}|\{(\w*)([^{}!:]*)(![rs])?(?::([^{}]*))?\}/g;
const SUITS_TEXT = /^(.?[<>^])?\d*(\.\d+)?s?$/;

export const formatSpecs = defineFixer({
  name: "format-specs",
  since: "3.0",
  summary: "Pad None, containers and plain objects by way of str()",
  explanation: "Python 2 made a string of whatever had no format of its own, and Python 3 refuses to give it a width.",
  example: { before: 'row = "{:>8}".format(None)\n', after: 'row = "{!s:>8}".format(None)\n' },
  names: ["format"],
  visit: {
    Call(node, ctx) {
      if (builtinCalled(ctx, node) === "format" && takes(node, 2)) return fixBuiltin(ctx, node.args[0]!, node.args[1]!);
      if (!isMethodCall(node, "format") || !isString(node.func.value) || hasStars(node)) return;
      const fields = stringParts(node.func.value).flatMap(({ body, end, quote }) =>
        [...body.matchAll(FIELD)].map((field) => ({ field, start: end - quote.length - body.length })),
      );
      let unnumbered = 0;
      for (const { field, start } of fields) {
        const { 1: name, 2: path, 3: conversion, 4: spec, index } = field;
        if (name === undefined) continue;
        const value = argumentFor(node, name || String(unnumbered++));
        if (!spec || path || conversion || !value || !SUITS_TEXT.test(spec) || !lacksFormat(ctx, value, spec)) continue;
        const colon = start + index + 1 + name.length;
        ctx.editText({ start: colon, end: colon }, "!s");
      }
    },
  },
});

function fixBuiltin(ctx: Context, value: Expression, spec: Expression): void {
  if (isString(spec) && spec.value !== "" && SUITS_TEXT.test(spec.value) && lacksFormat(ctx, value, spec.value))
    ctx.replace(value, py`${ctx.builtin("str")}(${value})`);
}

function argumentFor(call: Call, field: string): Expression | undefined {
  return /^\d+$/.test(field) ? call.args[Number(field)] : keywordOf(call, field)?.value;
}

function lacksFormat(ctx: Context, value: Expression, spec: string): boolean {
  const type = ctx.typeOf(value);
  // A number is padded on the other side, unless the spec says which.
  if (type.mayBe("float", "bool") || (type.mayBe("int", "unknown") && !/[<>^]/.test(spec))) return false;
  const isPlain = type.classes.some(
    (info) =>
      !info.find("__format__") &&
      info.order.every(({ path, qualifiedName }) => path ?? qualifiedName === "builtins.object"),
  );
  return isPlain || type.mayBe("none", "list", "tuple", "dict", "set");
}
