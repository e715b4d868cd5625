// Each `reveal/NAME.py`, and each folder `reveal/NAME/`, is solved as a project of its own. A file is read as Python 2,
// unless its name ends in `.py3.py`. A comment at the end of a line says what the analysis must find there:
//
//   len(rows)           # reveal: int                    an expression statement
//   row = [1.5]         # reveal: list[float]            what is assigned, also by `+=` or `for`
//   return row or None  # reveal: list[float] | None     what is returned
//   md5(name)           # reveal: encode name as utf-8   a conversion, on the line where its expression begins
//   name = recv(4)      # reveal: text; decode recv(4) as utf-8
//
// A type reads like Python: `dict[text, float]`, `tuple[int, bytes]`, `tuple[int, ...]`, `set[int]`, `iterator[int]`,
// `view[int]`, `file[bytes]`, `function`, `module`, `shapes.Circle` for an instance, `type[shapes.Circle]` for the class,
// and `Any` for what is unknown. A `str` of Python 2 is `bytes` or `text`, as the cut decided. `unicode`, and the `str`
// of Python 3, keep their names. A union is in the order of `Kind`, but for `None`, which comes last.
//
// Every conversion must be stated, and every fixture must state something. A pin or a type comment goes before the
// `# reveal:` of its line.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import type { Node } from "../../../src/cst/nodes.js";
import type { Sources } from "../../support/bound-project.js";
import { lines, type SolvedFile, solvedProject } from "../../support/solved-project.js";

const FIXTURES = fileURLToPath(new URL("reveal", import.meta.url));
const REVEAL = /#\s*reveal\b:?(.*)$/;
const CONVERSION = /^(en|de)code /;

function sourcesOf(name: string): Sources {
  const path = join(FIXTURES, name);
  if (!statSync(path).isDirectory()) return { [name]: readFileSync(path, "utf8") };
  const files = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".py"));
  return Object.fromEntries(
    files.sort().map((file) => [file.replaceAll(sep, "/"), readFileSync(join(path, file), "utf8")]),
  );
}

/** The node of the statement whose type a comment states. */
function subjectOf(node: Node): Node | undefined {
  switch (node.kind) {
    case "Expr":
    case "Return":
      return node.value ?? undefined;
    case "Assign":
      return node.targets[0];
    case "AnnAssign":
    case "For":
      return node.target;
    case "AugAssign":
      return node;
    default:
      return undefined;
  }
}

function mismatchesIn(name: string, file: SolvedFile): string[] {
  const subjects = new Map<number, Node>();
  for (const node of file.tree.index.nodes) {
    const subject = subjectOf(node);
    if (subject) subjects.set(file.lineOf(node.kind === "For" ? node.iter.end : node.end), subject);
  }
  return file.tree.index.text.split("\n").flatMap((text, index) => {
    const line = index + 1;
    const clauses = (REVEAL.exec(text)?.[1]!.split(";") ?? []).map((clause) => clause.trim());
    const types = clauses.filter((clause) => !CONVERSION.test(clause));
    const subject = subjects.get(line);
    const conversions = file.flow.strings.conversions.filter(({ node }) => file.lineOf(node.start) === line);
    const stated = [...types, ...clauses.filter((clause) => CONVERSION.test(clause)).sort()].join("; ");
    const found = [
      ...(types.length === 0 ? [] : [subject ? file.spellType(subject) : "no value"]),
      ...conversions.map((conversion) => file.spellConversion(conversion)).sort(),
    ].join("; ");
    return stated === found ? [] : `${name}:${line}: expected ${stated || "nothing"}, found ${found || "nothing"}`;
  });
}

function mismatches(sources: Sources): string[] {
  if (!Object.values(sources).some((text) => new RegExp(REVEAL, "m").test(text))) return ["nothing is revealed"];
  return Object.entries(solvedProject(sources)).flatMap(([name, file]) => mismatchesIn(name, file));
}

test.each(readdirSync(FIXTURES))("%s", (name) => {
  expect(mismatches(sourcesOf(name))).toEqual([]);
});

describe("a fixture fails", () => {
  test.each([
    ["with a wrong type", "x = 1  # reveal: float", "a.py:1: expected float, found int"],
    ["with no type", "x = 1  # reveal:", "a.py:1: expected nothing, found int"],
    ["with no reveal", "x = 1", "nothing is revealed"],
    ["with a type on a line that has no value", "pass  # reveal: Any", "a.py:1: expected Any, found no value"],
    [
      "with a conversion that is not stated",
      lines("import os, zlib", "x = 1  # reveal: int", "zlib.crc32(os.getcwd())"),
      "a.py:3: expected nothing, found encode os.getcwd() as utf-8",
    ],
    [
      "with a conversion that is not made",
      "x = 'a'  # reveal: encode 'a' as utf-8",
      "a.py:1: expected encode 'a' as utf-8, found nothing",
    ],
  ])("%s", (_, source, message) => {
    expect(mismatches({ "a.py": source })).toEqual([message]);
  });
});
