import { type Context, defineFixer, type Expression, py } from "../../engine/api.js";
import { builtinCalled, isString, takes } from "../questions/calls.js";
import { setText } from "../questions/name-tables.js";
import { libraryName, movedName } from "./lookup.js";
import { MOVED_NAMES } from "./tables/moved-names.js";

export const memberStrings = defineFixer({
  name: "member-strings",
  dialect: 2,
  since: "3.0",
  summary: "Look up a renamed member of a library module under its new name",
  explanation:
    "A literal given to `getattr` without a default, or to a module's `__dict__`, is renamed. Where the name is computed " +
    "and the file spells an old one, the lookup translates it, since the string may have other uses.",
  example: {
    before: 'import os\n\nfolder = getattr(os, "getcwdu")()\n',
    after: 'import os\n\nfolder = getattr(os, "getcwd")()\n',
  },
  names: ["getattr", "vars", "__dict__"],
  visit: {
    Call(node, ctx) {
      if (builtinCalled(ctx, node) === "getattr" && takes(node, 2)) fixLookup(ctx, node.args[0]!, node.args[1]!);
    },
    Subscript({ value, slice, ctx: use }, ctx) {
      if (use !== "Load") return;
      if (value.kind === "Attribute" && value.attr === "__dict__") fixLookup(ctx, value.value, slice);
      else if (value.kind === "Call" && builtinCalled(ctx, value) === "vars" && takes(value, 1))
        fixLookup(ctx, value.args[0]!, slice);
    },
  },
});

function fixLookup(ctx: Context, owner: Expression, key: Expression): void {
  const module = libraryName(ctx, owner);
  if (module === undefined) return;
  if (isString(key)) {
    const successor = successorIn(ctx, module, key.value);
    return successor === undefined ? undefined : setText(ctx, key, successor);
  }
  if (key.kind !== "Name") return;
  const pairs = (ctx.once(spelledMembers).get(module) ?? []).flatMap((name) => {
    const successor = successorIn(ctx, module, name);
    return successor === undefined ? [] : `"${name}": "${successor}"`;
  });
  if (pairs.length > 0) ctx.replace(key, py.code(`{${pairs.join(", ")}}.get(${key.id}, ${key.id})`));
}

/** The new name of a member that has stayed in its module. */
function successorIn(ctx: Context, module: string, name: string): string | undefined {
  const home = movedName(ctx, `${module}.${name}`);
  return home?.module === module ? home.name : undefined;
}

/** For each module, the moved members whose names are literals of the file. */
function spelledMembers(ctx: Context): Map<string, string[]> {
  const spelled = new Set(ctx.findAll(ctx.tree, "Constant").map(({ value }) => value));
  const members = new Map<string, string[]>();
  for (const qualified of MOVED_NAMES.keys()) {
    const dot = qualified.lastIndexOf(".");
    const [module, name] = [qualified.slice(0, dot), qualified.slice(dot + 1)];
    if (spelled.has(name)) members.set(module, [...(members.get(module) ?? []), name]);
  }
  return members;
}
