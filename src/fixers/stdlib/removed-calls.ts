import { type Attribute, type Call, type Context, defineFixer, type Helper, type Name, py } from "../../engine/api.js";
import { OLD_DIVISION } from "../core/division.js";
import { builtinCalled, callOf, integerOf, isNone, lastName, takes } from "../questions/calls.js";
import { TRANSLATE } from "../text/codecs.js";
import { fixArgspec } from "./argument-specs.js";
import { fixStatus } from "./exit-statuses.js";
import { isSupplied, libraryName } from "./lookup.js";

const WALK: Helper = {
  name: "walk_tree",
  source: (name, spell) => `
def ${name}(top, visit, argument):
    for folder, folders, files in ${spell.importModule("os")}.walk(top):
        names = folders + files
        visit(argument, folder, names)
        folders[:] = [name for name in folders if name in names]`,
};

const NESTED: Helper = {
  name: "nested",
  source: (name, spell) => `
@${spell.importModule("contextlib")}.contextmanager
def ${name}(*managers):
    with ${spell.importModule("contextlib")}.ExitStack() as stack:
        yield [stack.enter_context(manager) for manager in managers]`,
};

const IS_INSTANCE: Helper = {
  name: "is_class_instance",
  source: (name) => `
def ${name}(value):
    """Whether its class is written in Python, as a classic class was."""
    return type(value).__module__ != "builtins" and hasattr(value, "__dict__") and not isinstance(value, type)`,
};

const SET_EXIT_FUNCTION: Helper = {
  name: "set_exit_function",
  source: (name, spell) => `
def ${name}(function):
    """Call it at exit, in the place of the one that was set before."""
    ${spell.importModule("atexit")}.unregister(${spell.builtin("getattr")}(${name}, "current", None))
    ${name}.current = ${spell.importModule("atexit")}.register(function)`,
};

type Use = Attribute | Name;

const HANDLERS: Readonly<Record<string, (ctx: Context, node: Use, call: Call | undefined) => void>> = {
  "os.path.walk": (ctx, node) => ctx.replace(node, py`${ctx.helper(WALK)}`),
  "contextlib.nested": fixNested,
  "string.translate": (ctx, node, call) =>
    void (call?.args.length === 2 || ctx.replace(node, py`${ctx.helper(TRANSLATE)}`)),
  "inspect.getargspec": fixArgspec,
  "operator.div": fixDiv,
  "operator.idiv": fixDiv,
  "operator.__div__": fixDiv,
  "operator.__idiv__": fixDiv,
  "logging._levelNames": nameLevel,
  "sys.exc_clear": removeCall,
  // It only tuned how often threads took turns.
  "sys.setcheckinterval": (ctx, node, call) => {
    if (call && ctx.isDiscarded(call) && !call.args.some((each) => ctx.hasSideEffects(each)))
      removeCall(ctx, node, call);
  },
  "os.stat_float_times": (ctx, node, call) => {
    const [wanted] = call && ctx.isDiscarded(call) ? call.args : [];
    if (wanted?.kind === "Constant" && (wanted.value === true || integerOf(wanted))) removeCall(ctx, node, call);
  },
  "sys.setdefaultencoding": removeCall,
  "sys.exitfunc": fixExitFunction,
  "types.InstanceType": fixInstanceType,
  "new.instancemethod": fixMethodType,
  "types.MethodType": fixMethodType,
  "types.UnboundMethodType": fixMethodType,
  "commands.getstatusoutput": fixStatus,
};

export const removedCalls = defineFixer({
  name: "removed-calls",
  since: "3.3",
  summary: "Rewrite library calls whose successor has another shape",
  explanation:
    "`contextlib.nested` becomes one `with`, `sys.exitfunc` goes to `atexit`, `inspect.getargspec` to `getfullargspec`, and " +
    "`sys.setdefaultencoding`, `sys.setcheckinterval` and `sys.exc_clear` are dropped. `os.path.walk` and `operator.div` get helpers.",
  example: { before: "import sys\n\nsys.exitfunc = save\n", after: "import atexit\n\natexit.register(save)\n" },
  names: Object.keys(HANDLERS).map((name) => name.split(".").at(-1)!),
  visit: { Attribute: visitUse, Name: visitUse },
});

function visitUse(node: Use, ctx: Context): void {
  const qualified = libraryName(ctx, node) ?? "";
  if (
    !Object.hasOwn(HANDLERS, qualified) ||
    ctx.guardedFor(node) === 2 ||
    isSupplied(ctx, qualified) ||
    (ctx.dialect === 3 && qualified !== "inspect.getargspec")
  )
    return;
  HANDLERS[qualified]!(ctx, node, callOf(ctx, node));
}

function removeCall(ctx: Context, node: Use, call: Call | undefined): void {
  const statement = call && ctx.parent(call)!;
  if (statement?.kind !== "Expr")
    return ctx.report(node, `sys.${lastName(node)} is gone, and Python 3 has no need of it. Remove this`, {
      rank: "will-fail",
    });
  ctx.remove(statement);
  const reloads = ctx
    .findAll(ctx.scope(node).node, "Call")
    .filter((each) => builtinCalled(ctx, each) === "reload" && ctx.qualifiedName(each.args[0] ?? each) === "sys");
  for (const reload of libraryName(ctx, node) === "sys.setdefaultencoding" ? reloads : [])
    if (ctx.parent(reload)!.kind === "Expr") ctx.remove(ctx.parent(reload)!);
}

/** The one table is two now, so a store would go to a copy. */
function nameLevel(ctx: Context, node: Use): void {
  const item = ctx.parent(node)!;
  if (item.kind !== "Subscript" || item.value !== node || item.ctx === "Load") return;
  const key = ctx.typeOf(item.slice);
  const table = key.is("int") ? "_levelToName" : key.is("str", "unicode") ? "_nameToLevel" : undefined;
  if (table) ctx.replace(node, py`${ctx.importModule("logging")}.${table}`);
  else
    ctx.report(node, "logging has two tables now, and this changes neither. Call logging.addLevelName", {
      rank: "may-fail",
    });
}

/** Each assignment took the place of the last, whereas `atexit` keeps them all. */
function fixExitFunction(ctx: Context, node: Use): void {
  const statement = ctx.parent(node)!;
  const isSimple = statement.kind === "Assign" && node.ctx === "Store" && statement.targets.length === 1;
  if (!isSimple)
    return ctx.report(node, "sys.exitfunc is gone: use atexit.register and atexit.unregister", { rank: "will-fail" });
  const isOnce = ctx.once(exitAssignments).length === 1;
  const register = isOnce ? py`${ctx.importModule("atexit")}.register` : py`${ctx.helper(SET_EXIT_FUNCTION)}`;
  ctx.replace(statement, py`${register}(${statement.value})`);
}

function exitAssignments(ctx: Context): Attribute[] {
  return ctx
    .findAll(ctx.tree, "Attribute")
    .filter((each) => each.ctx === "Store" && libraryName(ctx, each) === "sys.exitfunc");
}

function fixNested(ctx: Context, node: Use, call: Call | undefined): void {
  const item = call && ctx.parent(call)!;
  const targets = item?.kind === "withitem" ? item.optional_vars : undefined;
  const names =
    targets?.kind === "Tuple" || targets?.kind === "List" ? targets.elts : targets === null ? [] : undefined;
  if (!call || !names || !takes(call, 1, Infinity) || (names.length > 0 && names.length !== call.args.length))
    return ctx.replace(node, py`${ctx.helper(NESTED)}`);
  ctx.replace(
    item!,
    py`${call.args.map((manager, index) => (names[index] ? py`${manager} as ${names[index]}` : manager))}`,
  );
}

function fixDiv(ctx: Context, node: Use, call: Call | undefined): void {
  const types = call && takes(call, 2) ? call.args.map((arg) => ctx.typeOf(arg)) : [];
  const isTrue = types.some((type) => type.is("float", "complex", "instance"));
  if (types.length === 0 || (!isTrue && !types.every((type) => type.is("int", "bool"))))
    return ctx.replace(node, py`${ctx.helper(OLD_DIVISION)}`);
  ctx.replace(node, py`${ctx.importName("operator", isTrue ? "truediv" : "floordiv")}`);
}

function fixInstanceType(ctx: Context, node: Use): void {
  const test = ctx.parent(node)!;
  const isInstanceTest = test.kind === "Call" && builtinCalled(ctx, test) === "isinstance";
  const typeCall =
    test.kind === "Compare" && test.ops.length === 1 && test.left.kind === "Call" ? test.left : undefined;
  const [tested] = isInstanceTest ? test.args : builtinCalled(ctx, typeCall) === "type" ? typeCall!.args : [];
  if (!tested) {
    ctx.replace(node, py`${ctx.builtin("object")}`);
    return ctx.report(
      node,
      "types.InstanceType is gone: every instance has its own class as its type. Test for those classes",
      { rank: "may-fail" },
    );
  }
  const asked = py`${ctx.helper(IS_INSTANCE)}(${tested})`;
  const isNegated = test.kind === "Compare" && !["is", "=="].includes(test.ops[0]!);
  const reason =
    `the test at ${ctx.placeOf(test)} is taken to ask for an instance of any class written in Python, ` +
    "though only those of classic classes passed it";
  ctx.replace(test, isNegated ? py`not ${asked}` : asked, { confidence: "inferred", reason });
}

function fixMethodType(ctx: Context, node: Use, call: Call | undefined): void {
  const test = ctx.parent(node)!;
  const tested = builtinCalled(ctx, test) === "isinstance" && test.kind === "Call" ? test.args[0] : undefined;
  // What was an unbound method is a plain function.
  if (tested?.kind === "Attribute" && ctx.typeOf(tested.value).is("class"))
    ctx.replace(node, py`${ctx.importModule("types")}.FunctionType`);
  if (!call || !takes(call, 3)) return;
  const [callable, instance] = call.args;
  ctx.replace(
    call,
    isNone(instance) ? callable! : py`${ctx.importModule("types")}.MethodType(${callable}, ${instance})`,
  );
}
