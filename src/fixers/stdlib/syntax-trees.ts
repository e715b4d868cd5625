import {
  type Attribute,
  type Call,
  type Context,
  defineFixer,
  type Expression,
  type Name,
  py,
} from "../../engine/api.js";
import { argumentOf } from "../questions/calls.js";
import { OLD_NODE, OLD_TREE } from "./stand-ins/syntax-trees.js";

/** The nodes that are gone, or that `ast` keeps only as a name. */
const LOST_NODES = "Ellipsis Exec ExtSlice Index Num Param Print Repr Str TryExcept TryFinally".split(" ");
/** `ast.NodeVisitor` calls these for a Constant, until 3.14. */
const CONSTANT_VISITORS = ["visit_Num", "visit_Str"];
/** Nothing calls these. */
const LOST_VISITORS = ["visit_ExtSlice", "visit_Index", "visit_TryExcept", "visit_TryFinally"];
/** A project that calls one of these hands its trees back to Python. */
const TAKERS_OF_TREES = ["fix_missing_locations", "copy_location", "literal_eval"];

export const syntaxTrees = defineFixer({
  name: "syntax-trees",
  dialect: 2,
  since: "3.0",
  confidence: "inferred",
  summary: "Give code that reads syntax trees the nodes that it was written for",
  explanation:
    "`Num`, `Str`, `Index`, `TryExcept` and a call's `starargs` are gone, `None` is no `Name`, and a parameter is an `arg`. " +
    "In a project that relies on the old nodes, a helper reshapes each tree that is parsed. Such a tree cannot be " +
    "compiled, so a project that hands trees back to Python gets findings instead, as does a target before 3.10.",
  names: [...LOST_NODES, "compile", "parse", "starargs"],
  visit: {
    Call(node, ctx) {
      if (!parsesTree(ctx, node) || !ctx.once(getsOldTrees)) return;
      const reason = `the project reads nodes that only Python 2 made, and is taken not to compile the tree from ${ctx.placeOf(node)}`;
      ctx.replace(node, py`${ctx.helper(OLD_TREE)}(${node})`, { reason });
    },
    Attribute(node, ctx) {
      if (node.attr !== "starargs") return visitNodeClass(node, ctx);
      if (ctx.once(importsAst) && !ctx.once(getsOldTrees) && ctx.typeOf(node).is("unknown"))
        ctx.report(
          node,
          "an ast.Call has no starargs or kwargs now. Look for Starred in args, and a keyword with no arg",
          {
            rank: "may-fail",
            cause: "ast.Call.starargs",
          },
        );
    },
    Name: visitNodeClass,
    FunctionDef(node, ctx) {
      const isLost = LOST_VISITORS.includes(node.name);
      if (!(isLost || CONSTANT_VISITORS.includes(node.name)) || !ctx.once(importsAst) || ctx.once(getsOldTrees)) return;
      const advice = !isLost
        ? "Write visit_Constant"
        : node.name.includes("Try")
          ? "Write visit_Try"
          : "Look at the slice itself";
      ctx.report(node, `${isLost ? "" : "since 3.14, "}no node is visited by this name. ${advice}`, {
        rank: "may-fail",
      });
    },
  },
});

function memberOfAst(ctx: Context, node: Expression): string | undefined {
  // The module may come by way of another, which falls back on a copy of its own.
  const behind = node.kind === "Attribute" ? ctx.flow.libraryNamesBehind(node) : [];
  const names = [...ctx.qualifiedNames(node), ...behind];
  const isImported = ctx.binding(node) !== undefined || node.kind !== "Name" || node.id !== "Ellipsis";
  return isImported ? names.map((name) => /^_?ast\.(\w+)$/.exec(name)?.[1]).find(Boolean) : undefined;
}

function parsesTree(ctx: Context, call: Call): boolean {
  if (!ctx.isBuiltin(call.func, "compile")) return memberOfAst(ctx, call.func) === "parse";
  const flags = argumentOf(call, 3, "flags");
  const parts = flags ? [...ctx.findAll(flags, "Name"), ...ctx.findAll(flags, "Attribute")] : [];
  return parts.some((part) => memberOfAst(ctx, part) === "PyCF_ONLY_AST");
}

function visitNodeClass(node: Attribute | Name, ctx: Context): void {
  const name = node.ctx === "Load" ? memberOfAst(ctx, node) : undefined;
  if (!name || !LOST_NODES.includes(name)) return;
  if (ctx.once(getsOldTrees)) {
    const reason = `the class at ${ctx.placeOf(node)} is taken to meet only trees that the project parses itself`;
    return ctx.replace(node, py`${ctx.helper(OLD_NODE)}(${py.string(name)})`, { reason });
  }
  // `moved-names` reports those that `ast` has lost.
  if (["ExtSlice", "Index", "Param"].includes(name))
    ctx.report(node, `no tree has a node ${name} now: a slice is the expression itself, and a parameter an ast.arg`, {
      rank: "may-fail",
    });
}

/** The same for every file of the project, since trees pass between them. */
function getsOldTrees(ctx: Context): boolean {
  const { flow } = ctx;
  const readsOldNodes =
    flow.hasAttribute("starargs", "read") ||
    LOST_VISITORS.some((name) => flow.classesDefining(name).length > 0) ||
    CONSTANT_VISITORS.some((name) => flow.classesDefining(name).some((info) => !info.inherits("ast.NodeVisitor")));
  return readsOldNodes && ctx.targets("3.10") && !TAKERS_OF_TREES.some((name) => flow.hasAttribute(name, "read"));
}

function importsAst(ctx: Context): boolean {
  return ctx.findAll(ctx.tree, "alias").some((alias) => /^_?ast$/.test(ctx.importedModule(alias).name));
}
