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
      if (code && ctx.typeOf(code).mayBe("file") && !ctx.typeOf(code).is("file"))
        ctx.report(
          code,
          "this is an open file at times, which exec refuses now, with a TypeError. Pass what it reads then",
          { rank: "may-fail" },
        );
      ctx.replace(node, py`exec(${code && ctx.typeOf(code).is("file") ? py`${code}.read()` : code}, ${namespaces})`);
    },
  },
});
