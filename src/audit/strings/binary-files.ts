import { BINARY_SUFFIX } from "../../analysis/language/binary-formats.js";
import type { Call, Expression } from "../../engine/api.js";
import { argumentOf, isString, keywordOf } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";

export const binaryFiles = defineCheck({
  name: "binary-files",
  summary: "A file of a binary format that is read in text mode",
  explanation:
    "On Unix, Python 2 read any file without a `b` in its mode. Python 3 decodes it, and raises UnicodeDecodeError. The " +
    "format is known from the suffix of the file's name, where that is a literal in the same module.",
  overlaps: ["files"],
  names: ["open"],
  visit: {
    Call(node, ctx) {
      const path = argumentOf(node, 0, "file");
      if (!path || !ctx.isBuiltin(node.func, "open") || !readsText(node)) return;
      const names = namesOf(ctx, path);
      if (names.length === 0 || !names.every((name) => BINARY_SUFFIX.test(name))) return;
      const suffix = BINARY_SUFFIX.exec(names[0]!)![0];
      const message = `a ${suffix} file is no text, so reading it in this mode raises UnicodeDecodeError. Open it with "rb"`;
      // Nothing is decoded until something is read.
      const isRead = ctx.parent(node)!.kind !== "Expr" && !isOnlyClosed(ctx, node);
      if (isRead) ctx.report(node, message, { rank: "may-fail", raises: "UnicodeDecodeError" });
    },
  },
});

function readsText(call: Call): boolean {
  const mode = argumentOf(call, 1, "mode");
  return (
    (!mode || (isString(mode) && /^[rtU]+$/.test(mode.value))) &&
    !keywordOf(call, "encoding") &&
    !keywordOf(call, "errors")
  );
}

function isOnlyClosed(ctx: AuditContext, call: Call): boolean {
  const parent = ctx.parent(call)!;
  return parent.kind === "Attribute" && parent.attr === "close";
}

/** How each name that the path may be ends. Empty for one that is no literal. */
function namesOf(ctx: AuditContext, path: Expression): string[] {
  if (path.kind === "BinOp" && path.op === "+") return namesOf(ctx, path.right);
  const value = ctx.strings.valueOf(path);
  return (value.isOpen ? [] : value.sourcesOf("text")).map(({ node }) => {
    const isJoined = node?.kind === "Call" && ctx.qualifiedName(node.func) === "os.path.join";
    const last = isJoined ? node.args.at(-1) : node;
    return isString(last) ? last.value : "";
  });
}
