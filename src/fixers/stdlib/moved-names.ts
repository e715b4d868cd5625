import {
  type Attribute,
  type Context,
  defineFixer,
  type Expression,
  type ImportOptions,
  type Name,
  type Node,
  py,
} from "../../engine/api.js";
import { callOf, isString, takes } from "../questions/calls.js";
import { isCollapsed } from "./import-fallbacks.js";
import {
  isSupplied,
  libraryName,
  movedModule,
  movedName,
  rankOfRemoval,
  removalOf,
  reportRemoval,
  rewriteOf,
  staysVariable,
} from "./lookup.js";
import { expand } from "./replacements.js";
import { MOVED_MODULES } from "./tables/moved-modules.js";
import { MOVED_NAMES } from "./tables/moved-names.js";
import { REMOVED_NAMES } from "./tables/removed-names.js";
import type { Rewrite } from "./tables/rewrite.js";
import { REWRITES } from "./tables/rewrites.js";

const QUALIFIED_NAMES = [
  ...MOVED_NAMES.keys(),
  ...REWRITES.keys(),
  ...REMOVED_NAMES.keys(),
  ...Object.keys(MOVED_MODULES),
];

export const movedNames = defineFixer({
  name: "moved-names",
  summary: "Use the successors of library names that have moved or gone",
  explanation:
    "The functions of `string` become methods, the names in `types` builtins, and so on, from tables of all that 2.7's " +
    "library has lost up to 3.14. Where a few lines do what the file needs of a lost function or class, such as " +
    "`LooseVersion`, `cgi.FieldStorage` or the resources of `pkg_resources`, they are written into it. A name with no successor gets a finding that says what to use. Names removed since 3.0 " +
    "are fixed in Python 3 files too.",
  example: {
    before: 'import string, sys\n\nlimit, line = sys.maxint, string.join(words, ", ")\n',
    after: 'import sys\n\nlimit, line = sys.maxsize, ", ".join(words)\n',
  },
  names: QUALIFIED_NAMES.map((name) => name.split(".").at(-1)!),
  visit: { Attribute: visitUse, Name: visitUse },
});

function visitUse(node: Attribute | Name, ctx: Context): void {
  const qualified = libraryName(ctx, node);
  if (!qualified || !qualified.includes(".") || ctx.isEdited(node) || ctx.guardedFor(node) === 2) return;
  if (isSupplied(ctx, qualified)) return;
  let root: Expression = node;
  while (root.kind === "Attribute") root = root.value;
  const alias = ctx.binding(root)?.definitions.find(({ kind }) => kind === "import")?.node;
  if (alias?.kind === "alias" && ctx.guardedFor(alias) === 2 && !isCollapsed(ctx, alias)) return;
  const statement = alias && ctx.parent(alias);
  const options: ImportOptions =
    statement?.kind === "Import" || statement?.kind === "ImportFrom" ? { beside: statement } : {};

  const rewrite = rewriteOf(ctx, qualified);
  if (rewrite && ctx.isEdited(callOf(ctx, node) ?? node)) return;
  // `moved-modules` gives such a variable its new value.
  if (rewrite?.value !== undefined && node.kind === "Name" && alias?.kind === "alias" && staysVariable(ctx, alias))
    return;
  if (rewrite) return applyRewrite(ctx, node, qualified, rewrite, options);
  // `moved-modules` deals with a name that is imported by itself.
  if (node.kind === "Name" && alias) return;
  const home = movedName(ctx, qualified, node);
  const module =
    alias?.kind === "alias" && `${alias.name}.`.startsWith(`${qualified}.`) ? undefined : movedModule(ctx, qualified);
  const removal = REMOVED_NAMES.has(qualified) ? removalOf(ctx, qualified) : undefined;
  if (removal && ctx.targets("3.0") && !ctx.isEdited(ctx.statementOf(node)))
    reportRemoval(ctx, node, qualified, removal);
  const details = { message: `Use the successor of ${qualified}` };
  if (module) return ctx.replace(node, py`${ctx.importModule(module, options)}`, details);
  if (!home) return;
  if (home.module === "") return ctx.replace(node, py`${ctx.builtin(home.name)}`, details);
  if (node.kind === "Attribute" && qualified === `${home.module}.${node.attr}` && !ctx.isEdited(root))
    return ctx.fix({ ...details, at: node }, () => ctx.rename(node, home.name));
  const isShadowed =
    node.kind === "Name" ||
    ctx
      .scope(node)
      .lookup(home.module.split(".", 1)[0]!)
      ?.definitions.some(({ kind }) => kind !== "import");
  ctx.replace(
    node,
    isShadowed
      ? py`${ctx.importName(home.module, home.name, options)}`
      : py`${ctx.importModule(home.module, options)}.${home.name}`,
    details,
  );
}

function applyRewrite(
  ctx: Context,
  node: Attribute | Name,
  qualified: string,
  rewrite: Rewrite,
  options: ImportOptions,
): void {
  const call = callOf(ctx, node);
  const details = { message: `Use the successor of ${qualified}` };
  if (rewrite.caveat) ctx.report(node, rewrite.caveat, { cause: `stand-in for ${qualified}` });
  if (rewrite.standIn && node.ctx === "Load") return ctx.replace(node, py`${ctx.helper(rewrite.standIn)}`, details);
  const isUsualPrefix = qualified === "unittest.makeSuite" && isString(call?.args[1]) && call.args[1].value === "test";
  const form = call && takes(call, 0, Infinity) ? rewrite[isUsualPrefix ? 1 : call.args.length] : undefined;
  const ofCall = form && rewrite.forText && ctx.flow.strings.carriesBytes(call!) === false ? rewrite.forText : form;
  const isReordered =
    ofCall !== undefined && /\$1.*\$0/.test(ofCall) && call!.args.every((arg) => ctx.hasSideEffects(arg));
  const isUnpacked =
    call &&
    qualified.startsWith("string.") &&
    call.keywords.length > 0 &&
    call.args.length > 0 &&
    rewrite.value === `str.${qualified.slice("string.".length)}`;
  if (ofCall !== undefined && !(isReordered && rewrite.value))
    ctx.replace(above(ctx, call!, rewrite.absorbs ?? 0), expand(ctx, rewrite, ofCall, call!.args, options), details);
  else if (call && rewrite.forOtherCalls) ctx.replace(node, py`${ctx.helper(rewrite.forOtherCalls)}`, details);
  else if (isUnpacked)
    ctx.replace(
      call,
      py`${call.args[0]}.${rewrite.value!.slice("str.".length)}(${call.args.slice(1)}, ${call.keywords})`,
      details,
    );
  else if (rewrite.value !== undefined && node.ctx === "Load")
    ctx.replace(node, expand(ctx, rewrite, forIsinstance(ctx, node, rewrite.value), [], options), details);
  else
    ctx.report(
      node,
      `${qualified} is gone. Write it as \`${String(Object.values(rewrite)[0])
        .replaceAll("@", "")
        .replace(/\$(\d)/g, (_, place: string) => "abcd"[Number(place)]!)}\``,
      { rank: rankOfRemoval(ctx, rewrite.removedIn ?? "3.0") },
    );
}

function above(ctx: Context, node: Node, steps: number): Node {
  return steps === 0 ? node : above(ctx, ctx.parent(node)!, steps - 1);
}

/** A tuple of one type is just that type there. */
function forIsinstance(ctx: Context, node: Expression, template: string): string {
  const parent = ctx.parent(node)!;
  return parent.kind === "Call" && ctx.isBuiltin(parent.func, "isinstance")
    ? template.replace(/^\((\w+),\)$/, "$1")
    : template;
}
