// `exec "from %s import *" % name`, with which a package loads its own modules.

import { type Context, type Exec, type Helper, py } from "../../engine/api.js";
import { isString } from "../questions/calls.js";

const FULL_NAME: Helper = {
  name: "full_module_name",
  source: (name, spell) => `
def ${name}(name):
    """The module of this package, if there is one of that name: Python 2 looked there first."""
    is_sibling = __package__ and ${spell.importName("importlib.util", "find_spec")}("." + name.partition(".")[0], __package__)
    return __package__ + "." + name if is_sibling else name`,
};

/** Code that imports the module whose name is filled in first, and what follows that name. */
const FORMATTED = /^\s*(?:from|import) +%s(?![\w%])(.*)/s;
const JOINED = /^\s*(?:from|import) +$/;

export function fixExecutedImport({ body, globals }: Exec, ctx: Context): void {
  if (ctx.packageName === undefined || ctx.packageRole.loadedAs === "script" || ctx.hasFuture("absolute_import"))
    return;
  if (body.kind !== "BinOp" || (globals && !(globals.kind === "Call" && ctx.isBuiltin(globals.func, "globals"))))
    return;
  let first = body;
  while (first.op === "+" && first.left.kind === "BinOp") first = first.left;
  if (!isString(first.left)) return;
  const text = first.left.value;
  const rest = first.op === "%" ? FORMATTED.exec(text)?.[1] : first.op === "+" && JOINED.test(text) ? "" : undefined;
  if (rest === undefined) return;
  const module = first.right.kind === "Tuple" ? first.right.elts[0]! : first.right;
  // `import package.name` binds the package. Only in the package's own globals does that set the name as well.
  const bindsName =
    text.trimStart().startsWith("from") ||
    /^ +as /.test(rest) ||
    (ctx.moduleName === ctx.packageName && (globals !== null || ctx.scope(body).kind === "module"));
  if (bindsName)
    ctx.replace(module, py`${ctx.helper(FULL_NAME)}(${module})`, { message: "This may be a module of the package" });
  else
    ctx.report(body, "this no longer finds a module of the package. For one of those, write `from . import`", {
      rank: "may-fail",
    });
}
