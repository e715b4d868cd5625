import { describe, expect, test } from "vitest";
import * as limits from "../../../src/analysis/flow/model/limits.js";
import { mixedOperands } from "../../../src/audit/strings/mixed-operands.js";
import { AS_IT_IS } from "../../../src/convert/auditor.js";
import { auditProject } from "../../../src/convert/project.js";
import { findAll } from "../../../src/cst/walk.js";
import { lines, solvedFile, times } from "../../support/solved-project.js";

interface Case {
  /** What the analysis says of a sample of this size. */
  readonly measure: (size: number, limit: number) => unknown;
  readonly within: unknown;
  readonly past: unknown;
  /** How far from the limit both samples keep, where a sample's size only comes near what the limit counts. */
  readonly margin?: number;
}

const typeOfLast = (...source: Parameters<typeof lines>) => solvedFile(lines(...source)).spellType();
const nested = (depth: number, item: string) => "[".repeat(depth) + item + "]".repeat(depth);
/** Each line passes `x` on through one more place. */
const relays = (count: number) => times(count, () => "  x = x if flag else x");
/** `x` is any one of these. */
const oneOf = (values: string[]) => [`x = ${values[0]}`, ...values.slice(1).map((value) => `if flag: x = ${value}`)];
const intsThenFloat = (count: number) => [...times(count - 1, () => "1"), "1.5"].join(", ");

const CASES: Record<keyof typeof limits, Case> = {
  MAX_OBJECTS: {
    measure: (size) => typeOfLast(oneOf(times(size, () => "[1]")), "x[0]"),
    within: "int",
    past: "int | Any",
  },
  MAX_TUPLE_ITEMS: {
    measure: (size) => typeOfLast(`(${intsThenFloat(size)})[0]`),
    within: "int",
    past: "int | float",
  },
  MAX_KEYED_ENTRIES: {
    measure: (size, limit) => {
      const entries = (count: number) => times(count, (index) => `"k${index}": 1`).join(", ");
      const gained = times(size, (index) => `d["g${index}"] = 1.5`);
      const grown = typeOfLast(`d = {${entries(limit)}}`, gained, 'd["k0"], d["g0"]');
      // Which key is the one too many is not settled.
      return [typeOfLast(`{${entries(size - 1)}, "last": 1.5}["k0"]`), grown.includes("int | float") ? "mixed" : grown];
    },
    within: ["int", "tuple[int, float]"],
    past: ["int | float", "mixed"],
  },
  MAX_PLACED_ARGUMENTS: {
    measure: (size) => typeOfLast(`def f(*rest): return rest[${size - 1}]`, `f(${intsThenFloat(size)})`),
    within: "float",
    past: "int | float",
  },
  MAX_OVERRIDES: {
    measure: (size) => {
      const overrides = times(size, (index) => `class C${index}(Base):\n  def take(self, x): return x`);
      const { flow, tree } = solvedFile(lines("class Base(object):", "  def run(self): self.take(1.5)", overrides));
      return findAll(tree, "Return").every(({ value }) => flow.typeOf(value!).is("float"));
    },
    within: true,
    past: false,
  },
  MAX_COMPARISON_DEPTH: {
    measure: (size) => typeOfLast("s = 'a'", `${nested(size, "s")} == ${nested(size, "b'a'")}`, "s"),
    within: "bytes",
    past: "text",
  },
  MAX_COMPARED_OBJECTS: {
    measure: (size) => {
      const choices = (item: string) => oneOf(times(size, (index) => (index === size - 1 ? item : "('z',)")));
      const file = solvedFile(lines(choices("['a']"), "y = x", choices("[b'a']"), "x == y"));
      return file.spellType(file.node("'a'"));
    },
    within: "bytes",
    past: "text",
  },
  MAX_DECLARED_DEPTH: {
    measure: (size) => [
      typeOfLast("s = 'a'", `x = ${nested(size, "s")}  # unwart: bytes`, "s"),
      typeOfLast("s = 'a'", `x = ${nested(size, "s")}  # type: ${"List[".repeat(size)}bytes${"]".repeat(size)}`, "s"),
    ],
    within: ["bytes", "bytes"],
    past: ["text", "text"],
  },
  MAX_STRINGS_PER_CODEC: {
    measure: (size) => {
      const file = solvedFile(
        lines(
          "import os",
          "raw = os.urandom(4)",
          times(size, () => "raw == 'a'"),
        ),
      );
      return [file.node("raw"), file.node("'a'")].map((node) => file.flow.strings.encodingOf(node));
    },
    within: ["latin-1", "latin-1"],
    past: ["latin-1", "utf-8"],
    margin: 2,
  },
  MAX_GUESSED_CLASSES: {
    measure: (size) =>
      typeOfLast(
        times(size, (index) => `class C${index}: weight = 1.5`),
        "def f(x): x.weight",
      ),
    within: "float",
    past: "Any",
  },
  MAX_SEARCHED_CLASSES: {
    measure: (size) => {
      const subclasses = times(size - 1, (index) => `class C${index}(Base): weight = 1.5`);
      return typeOfLast("class Base: weight = 1.5", subclasses, "def f(x): x.weight");
    },
    within: "float",
    past: "Any",
  },
  MAX_DERIVATION_DEPTH: {
    measure: (size) => {
      const callers = times(size - 1, (index) => `class C${index + 1}: __call__ = C${index}()`);
      return typeOfLast("class C0:", "  def __call__(self): return 1.5", callers, `C${size - 1}()()`);
    },
    within: "float",
    past: "Any",
    margin: 1,
  },
  MAX_FOLLOWED_SLOTS: {
    measure: (size) => {
      const file = solvedFile(lines("def f(flag):", "  x = 'a'", relays(size - 1), "  x"));
      const { flow } = file;
      return [[...flow.usesOf(file.node("'a'"))], flow.becomesPattern(file.node("'a'")), flow.endsLine(file.last)];
    },
    within: [[], "no", "no"],
    past: [["escaped"], "maybe", "maybe"],
  },
  MAX_FOLLOWED_OPERATIONS: {
    measure: (size) => {
      const { flow, last } = solvedFile(`1L${" + 1".repeat(size)}`);
      return flow.isLong(last);
    },
    within: "yes",
    past: "maybe",
  },
  MAX_FOLLOWED_CALLS: {
    measure: (size) => {
      const functions = times(size - 1, (index) => `def f${index + 1}(): f${index}()`);
      const file = solvedFile(lines("d = {}", "def f0(): pass", functions, `f${size - 1}()`));
      return file.flow.mayResize(file.node("{}"), [file.last]);
    },
    within: false,
    past: true,
  },
  MAX_CALL_DEPTH: {
    measure: (size) => {
      const functions = times(size - 1, (index) => `def f${index + 1}(): f${index}()`);
      const { flow, tree } = solvedFile(lines("def f0(): setattr(a, b, c)", functions, `f${size - 1}()`));
      return flow.leadsTo(findAll(tree, "Call").at(-1)!, "builtins.setattr");
    },
    within: true,
    past: false,
  },
  MAX_STEPS_TO_COMPILATION: {
    measure: (size) =>
      typeOfLast("import struct", "def f(flag, data):", "  x = struct.Struct('d')", relays(size), "  x.unpack(data)"),
    within: "tuple[float]",
    past: "tuple[Any, ...]",
    margin: 2,
  },
  MAX_EXPLAINED_SLOTS: {
    measure: (size) => {
      const { flow, last } = solvedFile(lines("def f(flag):", "  x = 1", relays(size - 1), "  x"));
      return flow.explain(last);
    },
    within: "`x` is an int: from a literal at main.py:2",
    past: "`x` is an int: from main.py:3",
  },
  MAX_STEPS_TO_SOURCE: {
    measure: (size) => {
      const text = lines("def f(flag):", "  x = b'a'", relays(size), "  return x + 'a'");
      const [found] = auditProject([{ path: "a.py", text }], [mixedOperands], {}, [AS_IT_IS]);
      return found!.length;
    },
    within: 1,
    past: 0,
    margin: 10,
  },
  MAX_PINNED_SLOTS: {
    measure: (size) => {
      const source = lines("def f(flag):", "  x = 1  # unwart: int", relays(size - 1));
      return solvedFile(source, { "apart.py": "y = 1" }).flow.pins[0]!.paths.toSorted();
    },
    within: ["main.py"],
    past: ["apart.py", "main.py"],
  },
  MAX_ANCESTORS: {
    // A class is the first of its own ancestors.
    measure: (size) => {
      const descendants = times(size - 1, (index) => `class C${index + 1}(C${index}): pass`);
      const file = solvedFile(lines("class C0: weight = 1.5", descendants, `C${size - 1}().weight`));
      return [file.spellType(), file.flow.classOf(findAll(file.tree, "ClassDef").at(-1)!).hasUnknownBase];
    },
    within: ["float", false],
    past: ["Any", true],
  },
  MAX_NAME_PARTS: {
    measure: (size) => {
      const name = `outside${".part".repeat(size - 1)}`;
      const { flow, last } = solvedFile(lines("import outside", name));
      return flow.externalName(last)?.replace(name, "the whole name");
    },
    within: "the whole name",
    past: undefined,
  },
  MAX_NARROWED_ALTERNATIVES: {
    measure: (size) =>
      typeOfLast(oneOf(["1", "None"]), `if ${times(size, (index) => `x == ${index}`).join(" or ")}: x`),
    within: "int",
    past: "int | None",
  },
  MAX_EXPRESSION_DEPTH: {
    measure: (size) => typeOfLast("x = 1.5", `${"-".repeat(size)}x`),
    within: "float",
    past: "Any",
  },
};

test("every limit has its tests", () => {
  expect(Object.keys(CASES).sort()).toEqual(Object.keys(limits).sort());
});

describe.each(Object.entries(CASES))("%s", (name, { measure, within, past, margin = 0 }) => {
  const limit = limits[name as keyof typeof limits];

  test("within the limit", () => {
    expect(measure(limit - margin, limit)).toEqual(within);
  });

  test("past the limit", () => {
    expect(measure(limit + 1 + margin, limit)).toEqual(past);
  });
});

test("a chain of operators is no nesting", () => {
  expect(typeOfLast(`1.5${" + 1".repeat(2 * limits.MAX_EXPRESSION_DEPTH)}`)).toBe("float");
});
