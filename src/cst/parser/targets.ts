import { CONSTRUCTS } from "../constructs.js";
import type { Expression } from "../nodes.js";
import { TokenKind } from "../tokens.js";
import { Level, parseOperators, parseStarred, parseTupleRest } from "./expressions.js";
import { noteBinding } from "./names.js";
import type { Draft, Parser } from "./parser.js";

/** One target, which stops before an `in`. It is still to be passed to makeTarget. */
export function parseTargetItem(p: Parser): Expression {
  return p.kind === TokenKind.Star ? parseStarred(p) : parseOperators(p, Level.BitOr);
}

export function parseLoopTarget(p: Parser): Expression {
  const start = p.start();
  const first = parseTargetItem(p);
  return makeTarget(p, p.kind === TokenKind.Comma ? parseTupleRest(p, start, first, parseTargetItem) : first, "Store");
}

/** Turns an expression into what is assigned to or deleted, now that what follows it has shown it to be one. */
export function makeTarget(p: Parser, node: Draft<Expression>, ctx: "Store" | "Del"): Expression {
  switch (node.kind) {
    case "Name":
      if (p.reading.plainWords.size > 0 || node.id === "yield") noteBinding(p, node.id, node.start);
      node.ctx = ctx;
      return node;
    case "Attribute":
    case "Subscript":
      node.ctx = ctx;
      return node;
    case "Tuple":
    case "List":
      if (node.kind === "Tuple" && node.elts.length === 0) p.mark(CONSTRUCTS.emptyTarget, node.start);
      for (const item of node.elts) makeTarget(p, item, ctx);
      node.ctx = ctx;
      return node;
    case "Starred":
      if (ctx === "Del") break;
      makeTarget(p, node.value, ctx);
      node.ctx = ctx;
      return node;
    case "Constant":
      if (node.type !== "bool" && node.type !== "none") break;
      // The file will be parsed again, with the word as a name.
      noteBinding(p, node.raw, node.start);
      return node;
  }
  const action = ctx === "Del" ? "delete" : "assign to";
  return p.fail(`expected a name, an attribute, a subscript or a list of them to ${action}`, node.start);
}

/** The target of an augmented or annotated assignment. */
export function makeSingleTarget(p: Parser, node: Expression): Expression {
  if (node.kind === "Tuple" || node.kind === "List" || node.kind === "Starred") {
    p.fail("expected a single name, attribute or subscript to assign to", node.start);
  }
  return makeTarget(p, node, "Store");
}

export function canBeTarget(node: Expression): boolean {
  if (node.kind === "Tuple" || node.kind === "List") return node.elts.every(canBeTarget);
  if (node.kind === "Constant") return node.type === "none" || node.type === "bool";
  return node.kind === "Name" || node.kind === "Attribute" || node.kind === "Subscript";
}

/** The `a` of `a` or `a.b.c`, written without parentheses. */
export function rootOfDottedName(node: Expression): string | undefined {
  let root = node;
  while (root.kind === "Attribute" && root.parens === 0) root = root.value;
  return root.kind === "Name" && root.parens === 0 ? root.id : undefined;
}
