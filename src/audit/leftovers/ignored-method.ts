import { type ClassDef, type ClassInfo, isStandardModule, type Node } from "../../engine/api.js";
import { lastName } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { IGNORED_METHODS, OLD_ATTRIBUTES } from "../tables/attributes.js";
import { descendsFrom, isClosed } from "./questions/old-attributes.js";

/** Bases whose purpose is to pass the calls of Python 3 on to the old methods. */
const ADAPTERS = /^(future|past)\./;

export const ignoredMethod = defineCheck({
  name: "ignored-method",
  summary: "A special method that Python 3 never calls, with no successor beside it",
  explanation:
    "`__nonzero__`, `__cmp__`, `__div__`, `__unicode__`, `__getslice__`, the `next` of an iterator and their kin, and " +
    "`__metaclass__`; also an override of a method that its base in the library has lost. A class is passed over if it has the new method, inherits one that may call the old, or has a " +
    "decorator that may add it.",
  overlaps: ["classes", "next", "metaclass", "removed-methods"],
  visit: {
    Module(node, ctx) {
      // A conversion has given a module's metaclass to each of its classes.
      if (!ctx.wasPython2) visitMetaclass(ctx, node);
    },
    ClassDef(node, ctx) {
      visitMetaclass(ctx, node);
      visitOverrides(ctx, node);
      const { bindings } = ctx.scopeInside(node)!;
      for (const [name, { successors, consequence }] of IGNORED_METHODS) {
        const definition = bindings.get(name)?.definitions.at(-1);
        if (
          !definition ||
          definition.kind === "delete" ||
          isDecorated(ctx, node) ||
          isSwitchedOff(ctx, definition.node)
        )
          continue;
        const info = ctx.flow.classOf(node);
        if ((name === "next" && !info.isIterator) || successors.some((each) => hasSuccessor(ctx, info, name, each)))
          continue;
        const rank = isClosed(info) && name === "next" ? "will-fail" : "may-fail";
        ctx.report(definition.node, `Python 3 never calls \`${name}\`, so ${consequence}`, {
          rank,
          cause: `ignored ${name}`,
        });
      }
    },
  },
});

/** A method that the library's class has lost, and whose callers have gone over to the successor. */
function visitOverrides(ctx: AuditContext, node: ClassDef): void {
  for (const method of node.body) {
    const row = method.kind === "FunctionDef" ? OLD_ATTRIBUTES.get(method.name) : undefined;
    const [successor] = row?.successors ?? [];
    if (method.kind !== "FunctionDef" || !row?.owners || !successor) continue;
    const info = ctx.flow.classOf(node);
    if (!descendsFrom(info, row.owners) || info.find(successor) || ctx.flow.hasAttribute(method.name, "read")) continue;
    if (ctx.flow.hasAttribute(successor, "read"))
      ctx.report(
        method,
        `the base class has lost \`${method.name}\`, so calls of ${successor} pass this by: override ${successor}`,
        {
          rank: "may-fail",
          cause: `ignored ${method.name}`,
        },
      );
  }
}

/** The standard library's decorators add none of the successors. */
function isDecorated(ctx: AuditContext, { decorator_list }: ClassDef): boolean {
  return decorator_list.some((decorator) => {
    const name = ctx.qualifiedName(decorator.kind === "Call" ? decorator.func : decorator);
    return !name || !isStandardModule(name.split(".", 1)[0]!);
  });
}

function isSwitchedOff(ctx: AuditContext, target: Node): boolean {
  const statement = ctx.parent(target)!;
  return statement.kind === "Assign" && statement.value.kind === "Constant";
}

function hasSuccessor(ctx: AuditContext, info: ClassInfo, old: string, successor: string): boolean {
  if (info.defines(successor) || ctx.flow.hasAttribute(successor, "assigned")) return true;
  if (info.order.some(({ qualifiedName }) => ADAPTERS.test(qualifiedName))) return true;
  // A mixin leaves the rest to the classes that use it.
  if (info.subclasses.length > 0 && info.subclasses.every((subclass) => subclass.find(successor))) return true;
  const heir = info.find(successor);
  if (!heir) return false;
  // The base's alias, `__bool__ = __nonzero__`, does not follow an override. Its method may well call one.
  return !heir.defines(old) || ctx.flow.hasAttribute(old, "read") || old === "__cmp__" || old === "__unicode__";
}

function visitMetaclass(ctx: AuditContext, owner: Node): void {
  const target = ctx.scopeInside(owner)!.bindings.get("__metaclass__")?.definitions[0]?.node;
  const statement = target && ctx.parent(target)!;
  if (!target || (statement!.kind === "Assign" && ctx.isBuiltin(statement.value, "type"))) return;
  if (owner.kind === "ClassDef" && (isDecorated(ctx, owner) || mayHaveMetaclass(ctx, owner))) return;
  ctx.report(
    target,
    "Python 3 ignores `__metaclass__`, so the class is made without it: write `class Name(metaclass=...)`",
    {
      rank: "may-fail",
      cause: "ignored __metaclass__",
    },
  );
}

/** By a keyword, by a base that a call makes, as `with_metaclass` does, or by being made anew below its statement. */
function mayHaveMetaclass(ctx: AuditContext, node: ClassDef): boolean {
  const isRemade = ctx.binding(node)!.definitions.some(({ kind }) => kind === "assignment");
  return (
    isRemade || node.keywords.length > 0 || node.bases.some((base) => base.kind === "Call" || lastName(base) === "ABC")
  );
}
