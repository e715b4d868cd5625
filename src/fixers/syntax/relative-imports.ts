import {
  type Alias,
  type Code,
  type Context,
  defineFixer,
  type Import,
  type ImportFrom,
  type Node,
  py,
} from "../../engine/api.js";
import { dottedName, spellingOf } from "../questions/calls.js";
import { fixExecutedImport } from "./executed-imports.js";

export const relativeImports = defineFixer({
  name: "relative-imports",
  since: "2.5",
  summary: "Make imports of a package's own modules explicit",
  explanation:
    "Python 2 looked for a module beside the importer first. Whether it found one is decided from the files that exist. " +
    "A script that lies in a package keeps its plain import, and a file that is both script and module tests `__package__`. " +
    "A name that is filled into an `exec` of an import is looked for in the package first.",
  visit: {
    Exec: fixExecutedImport,
    ImportFrom(node, ctx) {
      if (!isDue(ctx, node)) return;
      if (ctx.packageRole.loadedAs === "member") return ctx.rename(node, `.${node.module}`);
      const names = node.names.map(spellingOf).join(", ");
      forBothWays(
        ctx,
        node,
        [py.code(`from .${node.module} import ${names}`)],
        py.code(`from ${node.module} import ${names}`),
      );
    },
    Import(node, ctx) {
      const siblings = node.names.filter((alias) => isDue(ctx, alias));
      if (siblings.length === 0) return;
      const plain = siblings.filter(
        ({ name }) => !name.includes(".") && !ctx.packageRole.hiddenSiblings.includes(name),
      );
      const statements = [
        ...(plain.length > 0 ? [py.code(`from . import ${plain.map(spellingOf).join(", ")}`)] : []),
        ...siblings.filter((alias) => !plain.includes(alias)).flatMap((alias) => importOfNested(ctx, alias)),
      ];
      const isWhole = siblings.length === node.names.length;
      if (!isWhole) for (const alias of siblings) ctx.remove(alias);
      const original = py.code(`import ${siblings.map(spellingOf).join(", ")}`);
      const code = ctx.packageRole.loadedAs === "member" ? py`${statements}` : eitherWay(statements, original);
      if (isWhole) ctx.replace(node, code);
      else ctx.insertAfter(node, code);
    },
  },
});

function isDue(ctx: Context, node: Alias | ImportFrom): boolean {
  if (!ctx.importedModule(node).isImplicitlyRelative || ctx.packageRole.loadedAs === "script") return false;
  const test = ctx.enclosing(node, "If")?.test;
  return !(test?.kind === "Name" && test.id === "__package__");
}

function eitherWay(relative: readonly Code[], plain: Code): Code {
  return py`
    if __package__:
        ${relative}
    else:
        ${plain}`;
}

function forBothWays(ctx: Context, node: Import | ImportFrom, relative: readonly Code[], plain: Code): void {
  ctx.replace(node, eitherWay(relative, plain));
}

function importOfNested(ctx: Context, alias: Alias): Code[] {
  const parts = alias.name.split(".");
  const [first, last, parent] = [parts[0]!, parts.at(-1)!, parts.slice(0, -1).join(".")];
  const load = (name: string): Code =>
    py`${ctx.importModule("importlib")}.import_module(${py.string(`.${name}`)}, __package__)`;
  if (parts.length === 1) return [py`${alias.asname ?? first} = ${load(first)}`];
  if (alias.asname !== null) return [py.code(`from .${parent} import ${last} as ${alias.asname}`)];
  const { references, definitions } = ctx.binding(alias)!;
  const uses = references.map((name) => parts.slice(1).reduce<Node>((node) => ctx.parent(node)!, name));
  const isSimple =
    definitions.length === 1 && uses.every((use) => dottedName(use) === alias.name && !ctx.scope(use).lookup(last));
  if (!isSimple || ctx.packageRole.loadedAs !== "member") return [py.code(`from . import ${first}`), load(alias.name)];
  for (const use of uses) ctx.replace(use, py`${last}`);
  return [py.code(`from .${parent} import ${last}`)];
}
