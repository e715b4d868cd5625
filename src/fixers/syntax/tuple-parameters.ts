import { type Arg, type Code, type Context, defineFixer, type Expression, type Lambda, py } from "../../engine/api.js";
import { prepend } from "../questions/blocks.js";

export const tupleParameters = defineFixer({
  name: "tuple-parameters",
  summary: "Unpack tuple parameters in the body",
  explanation: "A def unpacks the new parameter on its first line. A lambda indexes it.",
  example: {
    before: "def area((w, h)):\n    return w * h\n",
    after: "def area(w_h):\n    w, h = w_h\n    return w * h\n",
  },
  visit: {
    FunctionDef(node, ctx) {
      for (const arg of node.args.args) {
        if (!arg.target) {
          dropParentheses(ctx, arg);
          continue;
        }
        const name = ctx.freshName(nameFor(ctx, arg.target));
        replaceParameter(ctx, arg, name);
        prepend(ctx, node.body, py`${arg.target.elts.length === 1 ? arg.target : arg.target.elts} = ${name}`);
      }
    },
    Lambda(node, ctx) {
      for (const arg of node.args.args) {
        if (!arg.target) {
          dropParentheses(ctx, arg);
          continue;
        }
        const name = ctx.freshName(nameFor(ctx, arg.target));
        replaceParameter(ctx, arg, name);
        indexUses(ctx, node, arg.target, py`${name}`);
      }
    },
  },
});

function nameFor(ctx: Context, target: Expression): string {
  const joined = ctx
    .findAll(target, "Name")
    .map(({ id }) => id.replace(/^_+|_+$/g, ""))
    .filter(Boolean)
    .join("_");
  return joined.length > 16 || !joined.includes("_") ? "item" : joined;
}

function replaceParameter(ctx: Context, arg: Arg, name: string): void {
  ctx.replace(arg, arg.default ? py`${name}=${arg.default}` : py`${name}`);
}

function dropParentheses(ctx: Context, arg: Arg): void {
  if (ctx.text({ start: arg.start, end: arg.start + 1 }) === "(") replaceParameter(ctx, arg, arg.arg);
}

function indexUses(ctx: Context, lambda: Lambda, target: Expression, value: Code): void {
  if (target.kind === "Tuple")
    return target.elts.forEach((item, index) => indexUses(ctx, lambda, item, py`${value}[${index}]`));
  for (const reference of ctx.binding(target)?.references ?? []) ctx.replace(reference, value);
}
