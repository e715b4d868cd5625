// A row is parsed only when some code calls it, so without these a slip in one would wait for a user to find it.
import { describe, expect, test } from "vitest";
import {
  guessedRow,
  parseRow,
  rowSignature,
  splitRows,
  TABLES,
  rowValue,
} from "../../../src/analysis/flow/library/rows.js";
import type { Term } from "../../../src/analysis/flow/library/terms.js";
import { ARGUMENT_RULES } from "../../../src/analysis/flow/solving/results/argument-rules.js";
import { RESULT_RULES } from "../../../src/analysis/flow/solving/results/rules.js";

type Tables = typeof TABLES;

function rowsOf(tables: Tables) {
  return tables.flatMap(([owners, table]) =>
    splitRows(table).map(([names, row]) => ({ owners, names, row, label: `${owners}: \`${names.join(", ")}${row}\`` })),
  );
}

function termsWithin(term: Term): Term[] {
  return [term, ...(term.kind === "rule" ? term.args.flatMap(termsWithin) : [])];
}

/** What a row names. The brackets of an annotation hold terms, as a result does. */
function namesIn(row: string) {
  const { parameters, result, effects } = parseRow(row);
  const annotations = parameters.flatMap(({ annotation }) => annotation ?? []);
  const terms = [...(result ? [result] : []), ...effects, ...annotations.flatMap(({ args }) => args)].flatMap(
    termsWithin,
  );
  return {
    annotations: annotations.map(({ name }) => name),
    rules: terms.flatMap((term) => (term.kind === "rule" ? term.name : [])),
    parameters: terms.flatMap((term) => (term.kind === "parameter" ? parameters[term.index]!.name : [])),
  };
}

function unknownNames(tables: Tables): string[] {
  return rowsOf(tables).flatMap(({ row, label }) => {
    const { rules, annotations } = namesIn(row);
    const missing = (names: string[], known: object, table: string) =>
      names
        .filter((name) => !Object.hasOwn(known, name))
        .map((name) => `${label} names \`${name}\`, which is not in ${table}`);
    return [...missing(rules, RESULT_RULES, "RESULT_RULES"), ...missing(annotations, ARGUMENT_RULES, "ARGUMENT_RULES")];
  });
}

function repeatedNames(tables: Tables): string[] {
  const all = rowsOf(tables).flatMap(({ owners, names }) =>
    owners.split(" ").flatMap((owner) => names.map((name) => `${owner}.${name}`)),
  );
  return all.filter((name, index) => all.indexOf(name) !== index);
}

function hiddenRules(tables: Tables): string[] {
  return rowsOf(tables).flatMap(({ row, label }) =>
    namesIn(row)
      .parameters.filter((name) => Object.hasOwn(RESULT_RULES, name))
      .map((name) => `${label} has a parameter that hides the rule \`${name}\``),
  );
}

describe("the tables", () => {
  test("have only rows that parse", () => {
    for (const { row, label } of rowsOf(TABLES)) expect(() => parseRow(row), label).not.toThrow();
  });

  test("name only rules and annotations that exist", () => {
    expect(unknownNames(TABLES)).toEqual([]);
  });

  test("give no owner a name twice", () => {
    expect(repeatedNames(TABLES)).toEqual([]);
  });

  test("use no parameter that hides a rule", () => {
    expect(hiddenRules(TABLES)).toEqual([]);
  });

  test("use every rule and annotation", () => {
    const named = rowsOf(TABLES).map(({ row }) => namesIn(row));
    const unused = (known: object, part: "rules" | "annotations") =>
      Object.keys(known).filter((name) => !named.some((each) => each[part].includes(name)));
    expect(unused(RESULT_RULES, "rules")).toEqual([]);
    expect(unused(ARGUMENT_RULES, "annotations")).toEqual([]);
  });
});

describe("the checks find", () => {
  test.each([
    ["f() -> list[flaot]", "flaot", "RESULT_RULES"],
    ["f(x) -> None; mutat(x)", "mutat", "RESULT_RULES"],
    ["f(x: Like[y]) -> None", "y", "RESULT_RULES"],
    ["pi: toString", "toString", "RESULT_RULES"],
    ["f(x: Iterabel) -> None", "Iterabel", "ARGUMENT_RULES"],
  ])("the unknown name in %s", (row, name, table) => {
    expect(unknownNames([["m", row]])).toEqual([`m: \`${row}\` names \`${name}\`, which is not in ${table}`]);
  });

  test("a name that two tables give one owner", () => {
    const tables: Tables = [
      ["a b", "f, g() -> int"],
      ["b", "g: int"],
    ];
    expect(repeatedNames(tables)).toEqual(["b.g"]);
  });

  test("a parameter that hides a rule, but only where it is used", () => {
    expect(hiddenRules([["m", "f(text) -> text\ng(text) -> int"]])).toEqual([
      "m: `f(text) -> text` has a parameter that hides the rule `text`",
    ]);
  });
});

describe("a row", () => {
  const rule = (name: string, ...args: Term[]): Term => ({ kind: "rule", name, args });

  test("goes on after a comma or a semicolon", () => {
    expect(splitRows("\n  a,\n  b(x) -> int;\n  mutate(x)\n  c: float\n")).toEqual([
      [["a", "b"], "(x) -> int;\n  mutate(x)"],
      [["c"], ": float"],
    ]);
  });

  test("is read as parameters, a result and effects", () => {
    const first: Term = { kind: "parameter", index: 0, isRest: false };
    expect(parseRow('(a, *b: Like[a]) -> tuple[b, ...] | re.Match; add(a, "r")')).toEqual({
      parameters: [
        { name: "a", isRest: false, annotation: undefined },
        { name: "b", isRest: true, annotation: rule("Like", first) },
      ],
      result: rule("|", rule("tuple[...]", { kind: "parameter", index: 1, isRest: true }), {
        kind: "instance",
        className: "re.Match",
      }),
      effects: [rule("add", first, { kind: "literal", text: "r" })],
    });
  });

  test("is a function or a value, and not both", () => {
    expect([rowSignature("zlib.compress")?.result, rowValue("zlib.compress")]).toEqual([rule("raw_bytes"), undefined]);
    expect([rowSignature("codecs.BOM"), rowValue("codecs.BOM")]).toEqual([undefined, rule("raw_bytes")]);
  });

  test.each([
    ["tell", "any.tell"],
    ["strip", "str.strip"],
    ["append", ""],
    ["frobnicate", undefined],
  ])("is guessed for `.%s` of something unknown: %j", (name, row) => {
    expect(guessedRow(name)).toBe(row);
  });

  test.each(["sqrt -> float", "(x) -> float", "sin cos(x) -> float", "os.sep: text"])("%j is none", (line) => {
    expect(() => splitRows(line)).toThrow(`\`${line}\` is no row`);
  });

  test.each(["(x -> int", "(x) ->", "(x) => int", "(x) -> list[int", "(x) -> int; add(x"])(
    "%j does not parse",
    (row) => {
      expect(() => parseRow(row)).toThrow();
    },
  );

  test("cannot have an expression that no rule reads", () => {
    expect(() => parseRow("(x) -> [x]")).toThrow("the row `(x) -> [x]` has a List, which no rule reads");
  });
});
