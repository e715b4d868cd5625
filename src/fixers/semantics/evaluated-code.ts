import { type BinOp, type Constant, type Context, defineFixer, type Expression, py } from "../../engine/api.js";
import { stringParts } from "../../cst/strings.js";
import { soleAssignment } from "../questions/blocks.js";
import { builtinCalled, isString } from "../questions/calls.js";
import { isFromOutside } from "../questions/outside-code.js";
import { parsedCode } from "../questions/strings.js";

export const evaluatedCode = defineFixer({
  name: "evaluated-code",
  since: "3.0",
  summary: "Convert Python 2 code in strings given to eval, exec and compile",
  explanation:
    "A literal is converted like any code. Code that is read from a file or from input cannot be, and gets a finding.",
  example: { before: 'mode = eval("0644")\n', after: 'mode = eval("0o644")\n' },
  names: ["eval", "exec", "compile"],
  visit: {
    Exec: (node, ctx) => convertCode(ctx, node.body),
    Call(node, ctx) {
      if (builtinCalled(ctx, node) && node.args[0]) convertCode(ctx, node.args[0]);
    },
  },
});

function convertCode(ctx: Context, code: Expression): void {
  const literal = soleAssignment(ctx, code)?.value ?? code;
  if (isString(literal)) return convertLiteral(ctx, literal);
  const joined = joinedText(literal);
  if (joined !== undefined) return reportJoined(ctx, literal, joined);
  if (isFromOutside(ctx, code))
    ctx.report(
      code,
      "this code comes from outside the program, and runs as Python 3 now. Convert it too: look for /, print and old literals",
      { rank: "check" },
    );
}

/** The sum of literals. Repeated line breaks only set the number of the first line. */
function joinedText(node: Expression): string | undefined {
  let text = "";
  for (let rest: Expression | undefined = node; rest;) {
    const sum: BinOp | undefined = rest.kind === "BinOp" && rest.op === "+" ? rest : undefined;
    const piece = sum?.right ?? rest;
    if (isString(piece)) text = piece.value + text;
    else if (piece.kind !== "BinOp" || piece.op !== "*" || !isString(piece.left) || piece.left.value !== "\n")
      return undefined;
    rest = sum?.left;
  }
  return text;
}

function reportJoined(ctx: Context, sum: Expression, code: string): void {
  const converted = ctx.convertSource(code);
  if (converted === undefined ? parsedCode(code) : converted !== code)
    ctx.report(sum, "these literals add up to Python 2 code, which runs as Python 3 now. Convert it by hand", {
      rank: "may-fail",
    });
}

function convertLiteral(ctx: Context, literal: Constant & { readonly value: string }): void {
  const [part, second] = stringParts(literal);
  const converted = ctx.convertSource(literal.value);
  if (converted === undefined && parsedCode(literal.value))
    return ctx.report(
      literal,
      "this code runs as Python 3 now, and was left as it is, since its conversion needs an import or a helper. Convert it by hand",
      { rank: "may-fail" },
    );
  if (converted === undefined || converted === literal.value) return;
  const isVerbatim =
    !second &&
    part!.body === literal.value &&
    !converted.includes(part!.quote) &&
    !converted.endsWith(part!.quote[0]!) &&
    !converted.includes("\\") &&
    (part!.quote.length > 1 || !converted.includes("\n"));
  if (isVerbatim)
    ctx.editText(
      { start: part!.end - part!.quote.length - part!.body.length, end: part!.end - part!.quote.length },
      converted,
    );
  else ctx.replace(literal, py.string(converted));
}
