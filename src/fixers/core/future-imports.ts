import { type Alias, type Context, defineFixer, type ImportFrom } from "../../engine/api.js";
import { isDocstring } from "../questions/blocks.js";

/** The Python from which each feature needs no import; undefined if it still does. */
const MANDATORY_IN: ReadonlyMap<string, string | undefined> = new Map([
  ["nested_scopes", "2.2"],
  ["generators", "2.3"],
  ["with_statement", "2.6"],
  ["division", "3.0"],
  ["absolute_import", "3.0"],
  ["print_function", "3.0"],
  ["unicode_literals", "3.0"],
  ["generator_stop", "3.7"],
  ["annotations", undefined],
  ["barry_as_FLUFL", undefined],
]);

export const futureImports = defineFixer({
  name: "future-imports",
  group: "core",
  summary: "Remove __future__ features that the target has anyway",
  explanation:
    "A feature goes when it is mandatory in `--target` and its name is not used as a value. While any file of the project " +
    "is still Python 2, a file that could be taken for it keeps the features that change its meaning. `annotations` never " +
    "goes. An unknown feature, or a statement that is not at the top, gets a finding.",
  example: {
    before: "from __future__ import annotations, with_statement\n",
    after: "from __future__ import annotations\n",
  },
  visit: {
    ImportFrom(node, ctx) {
      if (node.module !== "__future__" || node.level > 0) return;
      if (isMisplaced(ctx, node))
        return ctx.report(
          node,
          "Python refuses a __future__ statement below other code. Move it to the top, or remove it",
          { rank: "will-fail" },
        );
      for (const alias of node.names) {
        if (!MANDATORY_IN.has(alias.name))
          ctx.report(alias, `there is no feature ${alias.name} in __future__. Mend its name, or remove it`, {
            rank: "will-fail",
          });
        else if (isObsolete(ctx, alias)) ctx.remove(alias);
      }
    },
  },
});

function isMisplaced(ctx: Context, node: ImportFrom): boolean {
  const place = ctx.tree.body.indexOf(node);
  return (
    place < 0 ||
    ctx.tree.body
      .slice(0, place)
      .some(
        (above, index) =>
          !(above.kind === "ImportFrom" && above.module === "__future__") && !(index === 0 && isDocstring(above)),
      )
  );
}

function isObsolete(ctx: Context, alias: Alias): boolean {
  const version = MANDATORY_IN.get(alias.name);
  if (version === undefined || !ctx.targets(version)) return false;
  if (ctx.binding(alias)!.references.length > 0 || ctx.flow.isUsedElsewhere(alias.asname ?? alias.name)) return false;
  return version !== "3.0" || !ctx.mayStayPython2();
}
