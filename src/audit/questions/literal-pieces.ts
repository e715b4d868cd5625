// The literals of its own file from which a string is built.
import type { Constant, Context, Expression, FunctionDef, Node } from "../../engine/api.js";
import { classOfMethod } from "../../fixers/questions/blocks.js";
import { argumentOf, callOf, isMethodCall, isString } from "../../fixers/questions/calls.js";
import { isReceiver } from "../../fixers/questions/receivers.js";

const MAX_STEPS = 200;
/** Their results hold what their receivers and arguments held. */
const BUILDING_METHODS = ["format", "replace", "join", "strip", "lstrip", "rstrip", "substitute", "encode"];
const BUILDING_FUNCTIONS = new Set(["textwrap.dedent", "inspect.cleandoc", "string.Template", "builtins.dict"]);

export type StringLiteral = Constant & { readonly value: string };

/** What a variable, a parameter or an attribute of a method's receiver is given in this file. */
function valuesGiven(ctx: Context, node: Expression): Expression[] {
  const assigned = (target: Node): Expression[] => {
    const statement = ctx.parent(target)!;
    return statement.kind === "Assign" || statement.kind === "AugAssign" ? [statement.value] : [];
  };
  if (node.kind === "Attribute" && isReceiver(ctx, node.value)) {
    const owner = classOfMethod(ctx, ctx.binding(node.value)!.scope.node)!;
    const shared = ctx.scopeInside(owner)!.bindings.get(node.attr)?.definitions ?? [];
    const stores = ctx.once(attributeStores).get(node.attr) ?? [];
    return [...shared.map((each) => each.node), ...stores.filter((each) => ctx.isWithin(each, owner))].flatMap(
      assigned,
    );
  }
  return (node.kind === "Name" ? (ctx.binding(node)?.definitions ?? []) : []).flatMap(({ node: target }) => {
    if (target.kind === "arg") {
      const home = ctx.parent(ctx.parent(target)!)!;
      return home.kind === "FunctionDef" ? argumentsFor(ctx, home, home.args.args.indexOf(target)) : [];
    }
    const loop = ctx.parent(target)!;
    if (loop.kind === "For" && (loop.iter.kind === "Tuple" || loop.iter.kind === "List")) return loop.iter.elts;
    return assigned(target);
  });
}

function attributeStores(ctx: Context): Map<string, Node[]> {
  const stores = new Map<string, Node[]>();
  for (const node of ctx.findAll(ctx.tree, "Attribute"))
    if (node.ctx === "Store" && !stores.get(node.attr)?.push(node)) stores.set(node.attr, [node]);
  return stores;
}

function argumentsFor(ctx: Context, home: FunctionDef, place: number): Expression[] {
  return (ctx.binding(home)?.references ?? []).flatMap((use) => {
    const call = callOf(ctx, use);
    return (call && argumentOf(call, place, home.args.args[place]!.arg)) ?? [];
  });
}

function partsOf(ctx: Context, node: Node): readonly Node[] {
  switch (node.kind) {
    case "BinOp":
      return node.op === "+" || node.op === "%" ? [node.left, node.right] : [];
    case "Tuple":
    case "List":
      return node.elts;
    case "Dict":
    case "JoinedStr":
      return node.values;
    case "FormattedValue":
      return [node.value];
    case "Call": {
      const operands = [...node.args, ...node.keywords.map(({ value }) => value)];
      if (BUILDING_FUNCTIONS.has(ctx.qualifiedName(node.func) ?? "")) return operands;
      return isMethodCall(node, ...BUILDING_METHODS) ? [node.func.value, ...operands] : [];
    }
    default:
      return [];
  }
}

function follow(ctx: Context, start: Expression, isBuilt: boolean): Node[] {
  const reached = new Set<Node>([start]);
  for (const node of reached) {
    if (reached.size > MAX_STEPS) break;
    if (node.kind === "IfExp") reached.add(node.body).add(node.orelse);
    const isHolder = node.kind === "Name" || node.kind === "Attribute";
    for (const next of isHolder ? valuesGiven(ctx, node) : isBuilt ? partsOf(ctx, node) : []) reached.add(next);
  }
  return [...reached];
}

/** The expressions whose value it may be, through variables, parameters and attributes of the receiver. */
export function valuesBehind(ctx: Context, node: Expression): Node[] {
  return follow(ctx, node, false);
}

/** Those, and all that they are joined or formatted from. */
export function piecesBehind(ctx: Context, node: Expression): Node[] {
  return follow(ctx, node, true);
}

/** A string, or the plain text of an f-string. */
export function isLiteralText(node: Node): node is StringLiteral {
  return (node.kind === "Constant" && node.type === "fragment") || isString(node);
}
