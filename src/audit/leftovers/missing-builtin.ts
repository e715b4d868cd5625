import { PYTHON2_ONLY_BUILTINS } from "../../analysis/language/builtin-names.js";
import { isStandardModule, type Name } from "../../engine/api.js";
import { type AuditContext, defineCheck } from "../check.js";
import { hasHiddenGlobals, offers, starImportsOf } from "./questions/exports.js";
import { mentions, reportUse } from "./questions/fallbacks.js";
import { isSupplied, lastPartOf, lostName } from "./questions/library-losses.js";

/** The modules of the library whose `*` brings a name that was a builtin too. */
const HOMES: Readonly<Record<string, readonly string[]>> = {
  functools: ["reduce"],
  importlib: ["reload"],
  imp: ["reload"],
  sys: ["intern"],
};
/** Packages whose purpose is to bring the old builtins back. */
const RESTORERS = /^(past|six|future)(\.|$)/;

export const missingBuiltin = defineCheck({
  name: "missing-builtin",
  summary: "A builtin that only Python 2 has",
  explanation:
    "`unicode`, `cmp`, `file` and the others raise NameError. Nothing is reported where the project binds the name, " +
    "puts it into `builtins`, or probes for it with `except NameError`.",
  overlaps: ["builtins"],
  names: [...PYTHON2_ONLY_BUILTINS],
  visit: {
    Name(node, ctx) {
      if (node.ctx !== "Load" || !PYTHON2_ONLY_BUILTINS.has(node.id) || ctx.scope(node).lookup(node.id)) return;
      const loss = lostName(ctx, `builtins.${node.id}`);
      if (!loss || isSupplied(ctx, `${ctx.moduleName}.${node.id}`)) return;
      const starred = starredAs(ctx, node);
      if (starred === "yes") return;
      const successors = loss.successor ? [lastPartOf(loss.successor)] : [];
      const isDoubtful = starred === "maybe" || hasHiddenGlobals(ctx.file);
      reportUse(
        ctx,
        node,
        { ...loss, name: node.id, isDoubtful, unless: "something else binds it" },
        "NameError",
        (clause, isSpecific) => isSpecific || ctx.guardedFor(node) === 2 || mentions(ctx, clause, successors),
      );
    },
  },
});

function starredAs(ctx: AuditContext, { id }: Name): "yes" | "no" | "maybe" {
  const answers = starImportsOf(ctx.file).map((statement) => {
    const { name, path } = ctx.importedModule(statement);
    if (path !== undefined) return offers(ctx, path, id);
    if (RESTORERS.test(name) || (Object.hasOwn(HOMES, name) && HOMES[name]!.includes(id))) return "yes";
    return isStandardModule(name.split(".", 1)[0]!) ? "no" : "maybe";
  });
  return answers.includes("yes") ? "yes" : answers.includes("maybe") ? "maybe" : "no";
}
