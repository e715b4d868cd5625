// docs/api.md has a row for every value export, and a section for each of these interfaces with a row for every member.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { root } from "./support/command.js";

const INTERFACES = [
  "Context",
  "FixDetails",
  "FindingDetails",
  "Flow",
  "StringFlow",
  "StringConversion",
  "Type",
  "Maker",
  "ClassInfo",
  "Calls",
];
const ENTRY_POINTS = ["src/index.ts", "src/testing/index.ts"];

const reference = readFileSync(join(root, "docs/api.md"), "utf8");
// Only names are asked for, so the types of the language and of Node need not be read.
const program = ts.createProgram(
  ENTRY_POINTS.map((path) => join(root, path)),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
);
const checker = program.getTypeChecker();

function exportsOf(path: string) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, path))!)!;
  return checker.getExportsOfModule(module).map((symbol) => ({
    name: symbol.name,
    target: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  }));
}

/** The names that the first column of the tables lacks. */
function omitted(names: string[], markdown: string) {
  const cells = markdown.match(/^\| [^|]*/gm) ?? [];
  const listed = cells.flatMap((cell) => [...cell.matchAll(/`(\w+)[^`]*`/g)].map(([, name]) => name));
  return names.filter((name) => !listed.includes(name));
}

it.each(ENTRY_POINTS)("lists every value that %s exports", (path) => {
  const values = exportsOf(path).filter(({ target }) => target.flags & ts.SymbolFlags.Value);
  const tables = reference.split("\n\n").filter((block) => /^\| (Export|Error) /.test(block));
  const names = values.map(({ name }) => name);
  expect(names).not.toEqual([]);
  expect(omitted(names, tables.join("\n"))).toEqual([]);
});

it.each(INTERFACES)("lists every member of %s", (wanted) => {
  const { target } = exportsOf("src/index.ts").find(({ name }) => name === wanted)!;
  const members = checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(target));
  const section = reference.split(/^## /m).find((text) => text.startsWith(`\`${wanted}\``)) ?? "";
  const names = members.map(({ name }) => name);
  expect(names).not.toEqual([]);
  expect(omitted(names, section)).toEqual([]);
});
