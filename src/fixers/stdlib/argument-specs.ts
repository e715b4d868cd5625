// `getfullargspec` gives seven fields where `getargspec` gave four, and has another name for the third.
import { type Attribute, type Call, type Context, type Expression, type Name, py } from "../../engine/api.js";
import { integerOf } from "../questions/calls.js";
import { pasted } from "./stand-ins/pasted.js";

const FIELDS = ["args", "varargs", "keywords", "defaults"];

const GET_ARGSPEC = pasted(
  `
def get_argspec(function):
    fields = collections.namedtuple("ArgSpec", "args varargs keywords defaults")
    return fields(*inspect.getfullargspec(function)[:4])`,
  "collections inspect",
);

/** `same` reads the longer record as it did the old one. A `sequence` needs it cut, and `unseen` may do anything. */
type Reading = "same" | "sequence" | "unseen";

export function fixArgspec(ctx: Context, node: Attribute | Name, call: Call | undefined): void {
  const uses = call && usesOfResult(ctx, call);
  if (!uses || uses.some((use) => readingOf(ctx, use) === "unseen"))
    return ctx.replace(node, py`${ctx.helper(GET_ARGSPEC)}`);
  ctx.replace(
    node,
    node.kind === "Attribute" ? py`${node.value}.getfullargspec` : py`${ctx.importName("inspect", "getfullargspec")}`,
  );
  for (const use of uses) {
    const taker = ctx.parent(use)!;
    if (taker.kind === "Attribute" && taker.attr === "keywords") ctx.rename(taker, "varkw");
    if (readingOf(ctx, use) === "sequence") ctx.replace(use, py`${use}[:4]`);
  }
}

/** The call itself, or the reads of the variable that holds nothing else. */
function usesOfResult(ctx: Context, call: Call): readonly Expression[] {
  const statement = ctx.parent(call)!;
  const target = statement.kind === "Assign" && statement.targets.length === 1 ? statement.targets[0] : undefined;
  const variable = target?.kind === "Name" ? ctx.binding(target) : undefined;
  if (variable?.definitions.length !== 1 || variable.scope.kind === "class") return [call];
  return variable.scope.kind === "function" || !ctx.flow.isUsedElsewhere(variable.name) ? variable.references : [call];
}

function readingOf(ctx: Context, use: Expression): Reading {
  const taker = ctx.parent(use)!;
  switch (taker.kind) {
    case "Expr":
      return ctx.isDiscarded(use) ? "same" : "unseen";
    case "Attribute":
      return FIELDS.includes(taker.attr) ? "same" : "unseen";
    case "Subscript":
      if (taker.value !== use) return "unseen";
      return staysInFields(taker.slice) ? "same" : "sequence";
    case "Assign":
      return taker.targets.every(({ kind }) => kind === "Tuple" || kind === "List") ? "sequence" : "unseen";
    case "Starred":
      return "sequence";
    case "Call":
      return ctx.isBuiltin(taker.func, "list") || ctx.isBuiltin(taker.func, "tuple") ? "sequence" : "unseen";
    default:
      return "unseen";
  }
}

function staysInFields(index: Expression): boolean {
  const isUpTo = (bound: Expression | null, most: number): boolean => {
    const place = integerOf(bound) ?? -1;
    return place >= 0 && place <= most;
  };
  if (index.kind !== "Slice") return isUpTo(index, FIELDS.length - 1);
  return !index.step && isUpTo(index.upper, FIELDS.length) && (!index.lower || isUpTo(index.lower, FIELDS.length));
}
