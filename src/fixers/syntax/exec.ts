import { defineFixer, py } from "../../engine/api.js";

export const exec = defineFixer({
  name: "exec",
  summary: "Turn exec statements into calls",
  explanation: "An open file is read first, since the function takes only code. See also `exec-locals`.",
  example: { before: "exec code in settings\n", after: "exec(code, settings)\n" },
  visit: {
    Exec(node, ctx) {
      if (ctx.isEdited(node)) return;
      const [code, ...namespaces] =
        node.body.kind === "Tuple" && !node.globals ? node.body.elts : [node.body, node.globals, node.locals];
      ctx.replace(node, py`exec(${code && ctx.typeOf(code).is("file") ? py`${code}.read()` : code}, ${namespaces})`);
    },
  },
});
