import { type Context, defineFixer, type Statement } from "../../engine/api.js";

export const versionGates = defineFixer({
  name: "version-gates",
  since: "3.0",
  fixesGuardedCode: true,
  summary: "Remove a check that refuses to run on Python 3",
  explanation:
    "Only an `assert`, or an `if` that does nothing but complain and stop, whose test no Python 3 passes. Code for both versions is left alone.",
  example: {
    before: "import sys\n\nassert sys.version_info < (3,)\nmain(sys.argv)\n",
    after: "import sys\n\nmain(sys.argv)\n",
  },
  visit: {
    Assert(node, ctx) {
      if (ctx.scope(node).kind === "module" && !ctx.guardedFor(node) && ctx.dialectWhere(node.test, true) === 2)
        removeGate(ctx, node);
    },
    If(node, ctx) {
      const isGate =
        !node.isElif &&
        node.orelse.length === 0 &&
        node.body.length <= 3 &&
        stops(ctx, node.body.at(-1)!) &&
        ctx.scope(node).kind === "module";
      if (isGate && ctx.dialectWhere(node.test, false) === 2) removeGate(ctx, node);
      else if (exits(ctx, node.body.at(-1)!) && ctx.dialectWhere(node.test, false) === 2)
        ctx.report(node.test, "this stops the program on every Python 3. Remove the check", { rank: "will-fail" });
    },
  },
});

function removeGate(ctx: Context, gate: Statement): void {
  const reason = `the check at ${ctx.placeOf(gate)} stops every Python 3, and is taken to do so only because the code was not ported`;
  ctx.remove(gate, { confidence: "inferred", reason });
}

function stops(ctx: Context, statement: Statement): boolean {
  return statement.kind === "Raise" || exits(ctx, statement);
}

function exits(ctx: Context, statement: Statement): boolean {
  return (
    statement.kind === "Expr" &&
    statement.value.kind === "Call" &&
    /\.(_?exit|quit)$/.test(ctx.qualifiedName(statement.value.func) ?? "")
  );
}
