import type { Call, Constant, Expression } from "../../engine/api.js";
import { builtinCalled, isString, keywordOf, lastName } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { valuesBehind } from "../questions/literal-pieces.js";
import { isUnreached } from "../questions/reach.js";
import { OLD_ATTRIBUTES } from "../tables/attributes.js";
import { isBlank, mentions, offersAnother, reportLookup, reportUse } from "./questions/fallbacks.js";
import { lastPartOf, lostModule, lostName, soleLibraryName } from "./questions/library-losses.js";
import { isAskedFor, isUsedBeside, oldAttribute } from "./questions/old-attributes.js";

type Literal = Constant & { readonly value: string };

const IMPORTERS = ["__import__", "import_module"];

export const namedInString = defineCheck({
  name: "named-in-string",
  summary: "A string that names a module or attribute that is gone",
  explanation:
    "It reads the literals given to `getattr`, `hasattr`, `__import__`, `import_module`, `patch`, `patch.object` and " +
    "`sys.modules`, and those that a `getattr` takes from a table. A lookup that cannot raise is reported where nothing beside it asks for the successor, since it " +
    "now takes the other way in silence.",
  overlaps: ["module-strings", "old-attributes", "next", "special-methods"],
  names: [...IMPORTERS, "getattr", "hasattr", "patch", "object"],
  visit: {
    Call(node, ctx) {
      const [first, second] = node.args;
      const callee = lastPartOf(ctx.qualifiedName(node.func) ?? lastName(node.func)!);
      if (keywordOf(node, "create")) return;
      if (isString(first)) {
        if (callee === "patch") visitTarget(ctx, first);
        else if (IMPORTERS.includes(callee) && node.args.length < 5 && !keywordOf(node, "level"))
          visitModule(ctx, first, first.value, "ModuleNotFoundError");
      } else if (first && second) {
        const builtin = builtinCalled(ctx, node);
        const isPatch = node.func.kind === "Attribute" && lastName(node.func.value) === "patch";
        if (builtin !== "hasattr" && builtin !== "getattr" && !isPatch) return;
        const isOptional = !isPatch && (builtin === "hasattr" || node.args.length > 2);
        if (isString(second)) visitLookup(ctx, node, first, second, isOptional);
        else if (!isOptional && !isAskedBeside(ctx, node))
          for (const name of valuesBehind(ctx, second))
            if (isString(name) && !isUnreached(ctx, name)) visitLookup(ctx, node, first, name, false);
      }
    },
    Subscript({ value, slice, ctx: use }, ctx) {
      if (
        use === "Load" &&
        isString(slice) &&
        lastName(value) === "modules" &&
        ctx.qualifiedName(value) === "sys.modules"
      )
        visitModule(ctx, slice, slice.value, "KeyError");
    },
  },
});

/** A name from a table is often tried with `hasattr` first. */
function isAskedBeside(ctx: AuditContext, call: Call): boolean {
  const isProbe = (each: Call): boolean => builtinCalled(ctx, each) === "hasattr" && !isString(each.args[1]);
  return ctx.findAll(ctx.enclosing(call, "For", "FunctionDef") ?? ctx.statementOf(call), "Call").some(isProbe);
}

function visitModule(ctx: AuditContext, literal: Literal, module: string, error: string): boolean {
  const loss = lostModule(ctx, module);
  if (loss) reportUse(ctx, literal, loss, error, (clause) => !loss.successor || offersAnother(clause));
  return loss !== undefined;
}

/** What `patch` takes: a module and a name in it, which may be a module that the first has imported. */
function visitTarget(ctx: AuditContext, literal: Literal): void {
  const target = literal.value;
  if (visitModule(ctx, literal, target.slice(0, Math.max(0, target.lastIndexOf("."))), "ModuleNotFoundError")) return;
  const isOwn = ctx.layout.resolve(ctx.path, target.split(".", 1)[0]!, 0, false).path !== undefined;
  const loss = lostName(ctx, isOwn ? target.split(".").slice(-2).join(".") : target);
  if (loss && !(isOwn && ctx.file.names.globalNamed(target)))
    reportUse(ctx, literal, loss, "AttributeError", offersAnother);
}

function visitLookup(ctx: AuditContext, call: Call, subject: Expression, name: Literal, isOptional: boolean): void {
  // To ask a value's class is to tell the project's own classes from the builtin ones.
  if (isOptional && builtinCalled(ctx, subject) === "type" && ctx.flow.classesDefining(name.value).length > 0) return;
  const module = soleLibraryName(ctx, subject);
  const loss = module === undefined ? undefined : lostName(ctx, `${module}.${name.value}`);
  const row = OLD_ATTRIBUTES.get(name.value);
  // Code that asks takes several kinds of value, and in Python 2 the builtin kinds answered beside the project's own.
  const leftover =
    loss ??
    (row && oldAttribute(ctx, subject, name.value, { isMethod: true, isAnyKind: isOptional && ctx.wasPython2 }));
  if (!leftover) return;
  const successors = loss ? (loss.successor ? [lastPartOf(loss.successor)] : []) : row!.successors;
  // Each name of a table is looked up, whatever else the table holds.
  const isFromTable = !ctx.isWithin(name, call);
  const isBeside = (each: string): boolean => isUsedBeside(ctx, call, subject, each) || isAskedFor(ctx, call, each);
  if (!isFromTable && successors.some(isBeside)) return;
  const place = isFromTable ? call : name;
  if (!isOptional)
    return reportUse(ctx, place, leftover, "AttributeError", (clause) => mentions(ctx, clause, successors));
  if (successors.length > 0 && !(loss ? hasAlternative(ctx, call) : asksOfPython(ctx, subject, name)))
    reportLookup(ctx, name, leftover);
}

/** A module is asked for an old name by code that knows of the new one, unless nothing follows if it is missing. */
function hasAlternative(ctx: AuditContext, call: Call): boolean {
  const parent = ctx.parent(call)!;
  if (ctx.dialectWhere(call, true) !== undefined) return true;
  if (call.args.length > 2) return !isBlank(call.args[2]) || parent.kind !== "Assign";
  return parent.kind !== "If" || parent.orelse.length > 0 || parent.body.at(-1)!.kind === "Return";
}

/** Asked of a builtin class or a literal, it is a test of the version. A special method has a builtin to fall back on. */
function asksOfPython(ctx: AuditContext, subject: Expression, { value }: Literal): boolean {
  const isBuiltin = ctx.qualifiedName(subject)?.startsWith("builtins.") ?? false;
  return isBuiltin || isBlank(subject) || subject.kind === "Lambda" || value.startsWith("__");
}
