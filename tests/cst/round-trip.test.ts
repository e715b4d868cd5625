import { spawnSync } from "node:child_process";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inputsFrom } from "../../scripts/fuzz-parser/inputs.js";
import { parse } from "../../src/cst/parse.js";
import { print } from "../../src/cst/print.js";
import { isSameCode } from "../../src/cst/same-code.js";
import { PythonSyntaxError } from "../../src/cst/syntax-error.js";
import { firstDifference, toPythonAst } from "../../scripts/compare-ast/to-python-ast.js";
import { python2, python3 } from "../support/pythons.js";
import { treeFault } from "../support/tree-fault.js";

/** `·` is a gap between tokens, `…` one inside brackets, and `¶` the end of a line. */
const STATEMENTS = [
  "print·>>·f·,·a·,¶",
  "a·=·[…1…,…'b'…'c'…,…]·;·del·a·;¶",
  "def·f·(…a…,…(…b…,…c…)…=…d…)·:¶\treturn·`a`¶",
  "if·a·<>·b·:¶  c¶elif·d·:·e¶else·:¶ while·f·:¶  pass¶",
  "@·a·.·b¶class·A·(…B…)·:¶    '''doc'''¶",
  "try·:·a¶except·A·,·e·:¶   raise¶",
  "from·.·a·import·(…b…as…c…,…)¶",
  "a·=·b·if·{…c…:…d…for…c…in…e…}·else·lambda·x·:·x¶",
];
const ONLY_IN_PYTHON_3 = "a·=·f'{…b…}'¶";
const BREAKS = ["\n", "\r\n", "\r"];
const TRIVIA: Record<string, string[]> = {
  "·": [" ", "  ", "\t", " \f", ...BREAKS.map((end) => ` \\${end}   `)],
  "…": [" ", "\t", ...BREAKS.flatMap((end) => [end, ` # '(\\${end} `, ` \\${end}`])],
  "¶": BREAKS.flatMap((end) => [end, ` \t${end}`, ` # é"${end}`, `${end}\f${end}   # a${end}${end}`]),
};

test("any trivia prints back, and makes no difference to the tree", () => {
  const python2 = fc.array(fc.constantFrom(...STATEMENTS), { minLength: 1, maxLength: 4 });
  const layout = fc.oneof(python2, fc.constant([ONLY_IN_PYTHON_3]));
  const ends = [fc.constantFrom("", "\ufeff"), fc.constantFrom("", "  ", "# end", "\x1a")] as const;
  const property = fc.property(layout, fc.infiniteStream(fc.nat()), ...ends, (statements, choices, first, last) => {
    const fill = (choose: () => number): string =>
      statements.join("").replace(/[·…¶]/g, (gap) => TRIVIA[gap]![choose() % TRIVIA[gap]!.length]!);
    const text = first + fill(() => choices.next().value) + last;
    const tree = parse(text);
    expect(print(tree)).toBe(text);
    expect(treeFault(tree)).toBeUndefined();
    expect(isSameCode(tree, parse(fill(() => 0)))).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

function expectTreeOrLocatedError(text: string): void {
  try {
    const tree = parse(text);
    expect([print(tree), treeFault(tree)]).toEqual([text, undefined]);
  } catch (error) {
    if (!(error instanceof PythonSyntaxError)) throw error;
    expect(error.offset >= 0 && error.offset <= text.length && error.line >= 1 && error.column >= 1).toBe(true);
  }
}

test("any bytes give a tree or a located error", () => {
  const bytes = fc.uint8Array().map((array) => Buffer.from(array).toString("latin1"));
  fc.assert(fc.property(fc.oneof(bytes, fc.string()), expectTreeOrLocatedError), { seed: 1, numRuns: 2000 });
});

test("damaged code gives a tree or a located error", () => {
  Array.from({ length: 5000 }, inputsFrom(1)).forEach(expectTreeOrLocatedError);
});

test("printing is from the tokens: it fails if one is missing", () => {
  const tree = parse("a + b");
  tree.index.tokens.ends[2] = tree.index.tokens.starts[2]!;
  expect(() => print(tree)).toThrow("No token of the tree covers offset 4");
});

test.for([
  [2, python2],
  [3, python3],
] as const)("the tree is Python %i's, on modules of its library", ([dialect, python], { skip }) => {
  if (!python) return skip();
  const run = (args: string[], input = ""): string =>
    spawnSync(python, args, { input, encoding: "utf8", maxBuffer: Infinity }).stdout.trim();
  const library = dirname(run(["-c", "import os; print(os.__file__)"]));
  const paths = ["argparse.py", "pickle.py", "fractions.py"].map((name) => join(library, name));
  const lines = run(["scripts/compare-ast/dump-ast.py"], paths.join("\n")).split("\n");
  expect(lines).toHaveLength(paths.length);
  for (const { text, tree } of lines.map((line) => JSON.parse(line))) {
    const compare = (source: string): unknown =>
      firstDifference(toPythonAst(parse(source, { dialect }), source, dialect), tree);
    expect(compare(text)).toBeUndefined();
    expect(compare(text.replaceAll(" == ", " != "))).toBeDefined();
  }
});
