// Writes what a row of the tables of rewrites says.
import {
  type Code,
  type Context,
  type Expression,
  type Hole,
  type ImportOptions,
  isBuiltinName,
  py,
} from "../../engine/api.js";
import type { Rewrite } from "./tables/rewrite.js";

/** The helper, a module to import, a word that may be a builtin, or a string. */
const PIECE = /@@|@([a-z][\w.]*?)(?=\.\w+(?![\w.])|\.default|\._|$)|(?<![\w."])([A-Za-z]\w*)(?![\w=])|"([^"]*)"/g;

export function expand(
  ctx: Context,
  { helper }: Rewrite,
  template: string,
  args: readonly Expression[],
  options: ImportOptions,
): Code {
  const holes: Hole[] = [...args];
  const hole = (content: Hole): string => `$${holes.push(content) - 1}`;
  const source = template.replace(PIECE, (piece, module?: string, word?: string, text?: string) => {
    if (module === "os.path") return `${hole(ctx.importModule("os", options))}.path`;
    if (module) return hole(ctx.importModule(module, options));
    if (word) return isBuiltinName(word, 3) && /^[a-z]/.test(word) ? hole(ctx.builtin(word)) : piece;
    return hole(text === undefined ? ctx.helper(helper!) : py.string(text));
  });
  return py.code(source, ...holes);
}

/** A statement that gives the name what an import no longer can. The rewrite must have a `value`. */
export function definitionOf(ctx: Context, name: string, rewrite: Rewrite, options: ImportOptions): Code {
  if (!rewrite.standIn) return py`${name} = ${expand(ctx, rewrite, rewrite.value!, [], options)}`;
  const source = rewrite.standIn.source(name, {
    importName: (module, member) => ctx.importName(module, member, options),
    importModule: (module) => ctx.importModule(module, options),
    builtin: (builtin) => ctx.builtin(builtin),
    helper: (helper) => ctx.helper(helper),
  });
  return py.code(source.trim());
}
