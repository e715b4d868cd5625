import type { Call, Context } from "../../engine/api.js";
import { argumentOf, isMethodCall, keywordOf } from "../../fixers/questions/calls.js";
import { defineCheck } from "../check.js";
import { importsPackage } from "../questions/imported-packages.js";

export const unflushedPipe = defineCheck({
  name: "unflushed-pipe",
  summary: "A question to a child process that stays in the buffer",
  explanation:
    "The pipes of `Popen` were unbuffered, and are buffered now. Code that writes to `.stdin` and then waits on `.stdout`, " +
    "with no `flush`, `close` or `bufsize`, waits for ever.",
  names: ["write", "writelines"],
  visit: {
    Call(node, ctx) {
      if (!isOnPipe(ctx, node, "stdin", "write", "writelines") || !importsPackage(ctx, "subprocess")) return;
      const calls = ctx.once(callsOfFile);
      const children = calls.filter(({ func }) => ctx.qualifiedName(func) === "subprocess.Popen");
      const child = children.find((each) => keywordOf(each, "stdin") && keywordOf(each, "stdout"));
      if (!child || children.some((each) => argumentOf(each, 1, "bufsize"))) return;
      const home = ctx.scope(node).node;
      const later = calls.filter((each) => each.start > node.end && ctx.isWithin(each, home));
      const isRead = (each: Call): boolean => isOnPipe(ctx, each, "stdout", "read", "readline", "readlines");
      const next = later.find((each) => isRead(each) || isMethodCall(each, "flush", "close", "communicate"));
      const isNeverFlushed = !calls.some((each) => isOnPipe(ctx, each, "stdin", "flush"));
      const isReadByLines = calls.some((each) => isOnPipe(ctx, each, "stdout", "readline"));
      if (!(next ? isRead(next) : isReadByLines) || !(isNeverFlushed || (next && next === later[0]))) return;
      ctx.report(
        node,
        `this stays in a buffer now, so the wait for the child's answer never ends. Flush after it, or pass bufsize=0 at ${ctx.placeOf(child)}`,
        { rank: next ? "will-fail" : "may-fail", cause: `pipe ${ctx.placeOf(child)}` },
      );
    },
  },
});

function callsOfFile(ctx: Context): Call[] {
  return ctx.findAll(ctx.tree, "Call");
}

function isOnPipe(ctx: Context, call: Call, stream: string, ...methods: string[]): boolean {
  const pipe = isMethodCall(call, ...methods) ? call.func.value : undefined;
  return pipe?.kind === "Attribute" && pipe.attr === stream && ctx.qualifiedName(pipe.value) !== "sys";
}
