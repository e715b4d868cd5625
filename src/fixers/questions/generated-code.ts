// The literals from which a code generator puts Python together.

import type { Call, Constant, Context, Expression } from "../../engine/api.js";
import { dottedName, isMethodCall, isString } from "./calls.js";

type Literal = Constant & { readonly value: string };

/** Lines that open a block of Python, and of no other language. */
const HEADERS: readonly RegExp[] = [
  /^\s*def [^\s(]+\(.*\):\s*$/,
  /^\s*class [^\s(]+\(.*\):\s*$/,
  /^\s*for \S+(, ?\S+)* in \S.*:\s*$/,
  /^\s*(el)?if \S.*:\s*$/,
  /^\s*(try|else|finally):\s*$/,
  /^\s*except\b.*:\s*$/,
];
/** Prose may look like one or two of them. */
const LEAST_HEADERS = 3;
const STATEMENT_START = /^\s*(def|for|if|elif|yield|return|import|raise) /;

/**
 * What is given to the writers of the file. A writer is a function that gets several kinds of header, or a method
 * of the same object that gets the start of a statement. To be used through `ctx.once`.
 */
export function generatedPieces(ctx: Context): Literal[] {
  const byCallee = new Map<string, Literal[]>();
  for (const call of ctx.findAll(ctx.tree, "Call")) {
    const literals = ctx.isDiscarded(call) ? literalsGiven(call) : [];
    const callee = literals.length > 0 ? dottedName(call.func) : undefined;
    if (callee === undefined) continue;
    if (!byCallee.has(callee)) byCallee.set(callee, []);
    byCallee.get(callee)!.push(...literals);
  }
  const isWriter = (literals: readonly Literal[]): boolean =>
    literals.length >= LEAST_HEADERS &&
    HEADERS.filter((header) => literals.some(({ value }) => header.test(value))).length >= LEAST_HEADERS;
  const ownerOf = (callee: string): string => callee.replace(/\.\w+$/, "");
  const callees = [...byCallee];
  const owners = new Set(callees.flatMap(([callee, literals]) => (isWriter(literals) ? ownerOf(callee) : [])));
  return callees.flatMap(([callee, literals]) =>
    owners.has(ownerOf(callee)) && (isWriter(literals) || literals.some(({ value }) => STATEMENT_START.test(value)))
      ? literals
      : [],
  );
}

function literalsGiven({ args }: Call): Literal[] {
  const literals: Literal[] = [];
  const pending: Expression[] = [...args];
  for (const node of pending) {
    if (isString(node)) literals.push(node);
    else if (node.kind === "BinOp" && node.op === "%") pending.push(node.left);
    else if (node.kind === "BinOp" && node.op === "+") pending.push(node.left, node.right);
    else if (isMethodCall(node, "format")) pending.push(node.func.value);
  }
  return literals;
}
