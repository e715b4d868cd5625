// Turns folders of stubs into the tables that src/analysis/stubs/bundled.ts loads. It is bundled before it runs.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { readStub } from "../../src/analysis/stubs/read-stub.ts";
import { MOVED_MODULES } from "../../src/fixers/stdlib/tables/moved-modules.ts";
import { MOVED_NAMES } from "../../src/fixers/stdlib/tables/moved-names.ts";
import { THIRD_PARTIES, THIRD_PARTY_MOVES } from "./packages.js";

/** Their successors hold only text. */
const HELD_BYTES_TOO = /^(c?StringIO|UserString)\b/;

/** The table of each top-level package in these folders. */
function tablesOf(folders) {
  const tables = new Map();
  for (const folder of folders) {
    for (const file of readdirSync(folder, { recursive: true }).sort()) {
      if (!file.endsWith(".pyi")) continue;
      const parts = file.slice(0, -".pyi".length).split(sep);
      const module = parts.filter((part) => part !== "__init__").join(".");
      const path = join(folder, file);
      if (!tables.has(parts[0])) tables.set(parts[0], {});
      tables.get(parts[0])[module] = readStub(readFileSync(path, "utf8"), module, path);
    }
  }
  return tables;
}

function movesOfPython2() {
  const moves = [...Object.entries(MOVED_MODULES), ...MOVED_NAMES].filter(([old]) => !HELD_BYTES_TOO.test(old));
  return Object.fromEntries(moves.map(([old, { to }]) => [old, to.replace(/^:/, "builtins:").replace(":", ".")]));
}

export function compile(typeshed, own, output) {
  const theirs = tablesOf([join(typeshed, "stdlib"), ...THIRD_PARTIES.map((name) => join(typeshed, "stubs", name))]);
  const ours = tablesOf([own]);
  mkdirSync(join(output, "packages"), { recursive: true });
  for (const [name, table] of [...theirs, ...ours])
    writeFileSync(join(output, "packages", `${name}.json`), JSON.stringify(table));
  const index = {
    typeshed: [...theirs.keys()].filter((name) => !ours.has(name)),
    own: [...ours.keys()],
    moves: { ...movesOfPython2(), ...THIRD_PARTY_MOVES },
  };
  writeFileSync(join(output, "index.json"), JSON.stringify(index));
}
