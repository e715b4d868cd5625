import { type Context, defineFixer, isBuiltinName, type Name, py } from "../../engine/api.js";
import { prepend } from "../questions/blocks.js";

export const except = defineFixer({
  name: "except",
  since: "2.6",
  summary: "Write `except X as e`",
  explanation:
    "A tuple or attribute as the target is assigned on the handler's first line. `except KeyError, IndexError:` never " +
    "caught the second class but overwrote its name, so it gets a finding too.",
  example: {
    before: "try:\n    run()\nexcept OSError, e:\n    log(e)\n",
    after: "try:\n    run()\nexcept OSError as e:\n    log(e)\n",
  },
  visit: {
    ExceptHandler(node, ctx) {
      const { type, name } = node;
      if (!type || !name || (!node.usesComma && name.kind === "Name" && name.parens === 0)) return;
      const gap = ctx.text({ start: type.end, end: name.start });
      const start = type.end + new RegExp(String.raw`^(?:(?:\s|#.*)*\)){${type.parens}}`).exec(gap)![0].length;
      const closing = new RegExp(String.raw`^(?:(?:\s|#.*)*\)){${name.parens}}`).exec(
        ctx.text({ start: name.end, end: node.body[0]!.start }),
      )!;
      const variable = name.kind === "Name" ? name.id : ctx.freshName("error");
      if (name.kind === "Name" && name.parens === 0) ctx.editText({ start, end: name.start }, " as ");
      else ctx.editText({ start, end: name.end + closing[0].length }, ` as ${variable}`);
      if (name.kind === "Tuple" || name.kind === "List")
        prepend(ctx, node.body, py`${name.elts.length === 1 ? name : name.elts} = ${variable}.args`);
      else if (name.kind !== "Name") prepend(ctx, node.body, py`${name} = ${variable}`);
      else if (namesClass(ctx, name)) {
        const both = `except (${ctx.text(type)}, ${name.id}):`;
        ctx.report(
          name,
          `this never caught ${name.id}: it gave that name to the exception. If both were meant, write \`${both}\``,
          { rank: "check" },
        );
      }
    },
  },
});

/**
 * Whether, but for this clause, the name would be that of a builtin exception, or of a class or import of the module.
 */
function namesClass(ctx: Context, { id }: Name): boolean {
  const definitions = ctx.scopeInside(ctx.tree)!.bindings.get(id)?.definitions ?? [];
  const isClass = definitions.some(
    ({ kind, node }) => kind === "class" || (kind === "import" && ctx.parent(node)!.kind === "ImportFrom"),
  );
  return isClass || (isBuiltinName(id, 2) && id[0] !== id[0]!.toLowerCase());
}
