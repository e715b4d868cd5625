import { type Context, defineFixer, type Expression } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { isMethodCall, isString, takes } from "../questions/calls.js";
import { isUtf8OrAscii } from "../questions/codecs.js";
import { ownDefiners } from "../questions/receivers.js";

/** A quoted string or name, which may hold a colon, or else a named placeholder. */
const PLACEHOLDER = /'[^']*'|"[^"]*"|(?<![\w:]):([A-Za-z_]\w*)/g;

export const sqliteParameters = defineFixer({
  name: "sqlite-parameters",
  dialect: 2,
  since: "3.0",
  confidence: "inferred",
  summary: "Give SQLite text where it was given encoded text",
  explanation:
    "Python 2 stored an encoded `str` as text. Bytes are stored as a BLOB, which equals no text, so the `encode` of a " +
    "parameter goes, in a file that imports `sqlite3`. Named placeholders that are given a sequence get a finding.",
  example: {
    before: 'import sqlite3\n\ndb.execute("delete from tags where name = ?", (name.encode("utf-8"),))\n',
    after: 'import sqlite3\n\ndb.execute("delete from tags where name = ?", (name,))\n',
  },
  names: ["execute"],
  visit: {
    Call(node, ctx) {
      const [statement, given] = node.args;
      if (!given || !isMethodCall(node) || !ctx.once(importsSqlite) || ownDefiners(ctx, node.func).length > 0) return;
      const isSequence = given.kind === "Tuple" || given.kind === "List";
      if (isSequence && isString(statement) && [...statement.value.matchAll(PLACEHOLDER)].some((match) => match[1]))
        ctx.report(
          given,
          "since 3.14, named placeholders raise ProgrammingError unless they are given a dict. Write ? for them",
          {
            rank: ctx.targets("3.14") ? "will-fail" : "may-fail",
          },
        );
      const reason = `the call at ${ctx.placeOf(node)} is taken for SQLite's, which stored the encoded string as text`;
      for (const value of parametersIn(ctx, given)) {
        if (!isMethodCall(value, "encode") || !takes(value, 0, 1) || ctx.isEdited(value)) continue;
        const [codec] = value.args;
        if (!codec || (isString(codec) && isUtf8OrAscii(codec.value))) ctx.replace(value, value.func.value, { reason });
      }
    },
  },
});

/** Those of a display that goes nowhere else. */
function parametersIn(ctx: Context, given: Expression): readonly Expression[] {
  const held = ctx.binding(given)?.references.length === 1 ? soleAssignment(ctx, given)?.value : undefined;
  const display = held ?? given;
  return display.kind === "Tuple" || display.kind === "List"
    ? display.elts
    : display.kind === "Dict"
      ? display.values
      : [];
}

function importsSqlite(ctx: Context): boolean {
  return ctx.findAll(ctx.tree, "alias").some((alias) => /^(sqlite3|pysqlite2)\b/.test(ctx.importedModule(alias).name));
}
