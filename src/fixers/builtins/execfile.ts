import { defineFixer, type Helper, py } from "../../engine/api.js";
import { builtinCalled, isRepeatable, takes } from "../questions/calls.js";

const EXECFILE: Helper = {
  name: "execfile",
  source: (name, spell) => `
def ${name}(path, *namespaces):
    caller = ${spell.importModule("sys")}._getframe(1)
    with ${spell.builtin("open")}(path, "rb") as source:
        exec(${spell.builtin("compile")}(source.read(), path, "exec"), *(namespaces or (caller.f_globals, caller.f_locals)))`,
};

export const execfile = defineFixer({
  name: "execfile",
  since: "3.0",
  whenUnsure: "fix",
  summary: "Open, compile and exec a file instead of execfile()",
  explanation: "The file is read as bytes, so that its coding line counts. It must itself be Python 3 by then.",
  example: {
    before: "execfile(path, settings)\n",
    after: 'with open(path, "rb") as source:\n    exec(compile(source.read(), path, "exec"), settings)\n',
  },
  names: ["execfile"],
  visit: {
    Name(node, ctx) {
      if (!ctx.isBuiltin(node, "execfile")) return;
      const call = ctx.parent(node)!;
      const statement = ctx.parent(call)!;
      if (
        builtinCalled(ctx, call) !== "execfile" ||
        call.kind !== "Call" ||
        !takes(call, 1, 3) ||
        statement.kind !== "Expr" ||
        !isRepeatable(call.args[0]!)
      ) {
        return ctx.rename(node, ctx.helper(EXECFILE));
      }
      const [path, ...namespaces] = call.args;
      const source = ctx.freshName("source");
      const code = py`
        with ${ctx.builtin("open")}(${path}, ${py.string("rb")}) as ${source}:
            exec(${ctx.builtin("compile")}(${source}.read(), ${path}, ${py.string("exec")}), ${namespaces})`;
      ctx.replace(statement, code);
    },
  },
});
