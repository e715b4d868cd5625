// The questions about where a value is made, and where a call leads.
import { describe, expect, test } from "vitest";
import type { Maker } from "../../../src/analysis/flow/model/types.js";
import { findAll } from "../../../src/cst/walk.js";
import { lines, solvedFile } from "../../support/solved-project.js";

const summaryOf = (makers: readonly Maker[]) =>
  makers.map(({ line, by, passages }) => [line, by, ...passages].join(" "));

describe("makersOf", () => {
  test("finds each place that gives the kind, with what lies between", () => {
    const source = lines("def names(d):", "    return d.keys()", "x = names({}) if a else range(3) if b else []", "x");
    const { flow, last } = solvedFile(source, {}, 3);
    expect(summaryOf(flow.typeOf(last).makersOf("view"))).toEqual(["3 builtins.range", "2 .keys result"]);
    expect(summaryOf(flow.typeOf(last).makersOf("list"))).toEqual(["3 display"]);
    expect(flow.typeOf(last).makersOf("set")).toEqual([]);
  });

  test("tells a guess, and reaches the items of a container", () => {
    const { flow, last } = solvedFile(lines("def f(d):", "    return [d.keys(), 'a']", "f(outside)"), {}, 3);
    expect(summaryOf(flow.typeOf(last).elements.makersOf("view"))).toEqual(["2 .keys guess"]);
    expect(summaryOf(flow.typeOf(last).elements.makersOf("str"))).toEqual(["2 literal"]);
  });

  test("only a place of this file has a node", () => {
    const { flow, last } = solvedFile(lines("import other", "other.x if a else 1.5"), { "other.py": "x = 2.5\n" }, 3);
    const makers = flow.typeOf(last).makersOf("float");
    expect(makers.map((maker) => flow.nodeOf(maker)?.kind)).toEqual(["Constant", undefined]);
  });
});

test.each<[string, 2 | 3, string[]]>([
  ["x = a / 2\n-(x + 1) // 3 % 4", 3, ["1 /"]],
  ["x = a / 2\nint(x) + 1", 3, []],
  ["x = a / 2\n'%d' % x", 3, []],
  ["x = a / 2\nx << 1", 3, []],
  ["x = a / 2\nx if isinstance(x, int) else 0", 3, []],
  ["x = a / 2\nx", 2, []],
  ["from __future__ import division\nx = a / 2\nx", 2, ["2 /"]],
])("quotientsIn %j in Python %i", (source, dialect, expected) => {
  const { flow, last } = solvedFile(source, {}, dialect);
  expect(summaryOf(flow.quotientsIn(last))).toEqual(expected);
});

test("leadsTo follows the functions of the project", () => {
  const source = lines("def g(o):", "    setattr(o, n, 1)", "def f(o):", "    g(o)", "f(a)", "len(a)");
  const { flow, tree } = solvedFile(source, {}, 3);
  const answers = findAll(tree, "Call").map((call) => flow.leadsTo(call, "builtins.setattr"));
  expect(answers).toEqual([true, true, true, false]);
});

test("isDecorated", () => {
  const source = lines("class A: pass", "@wrap", "class B: pass", "class C(metaclass=M): pass");
  const { flow, tree } = solvedFile(source, {}, 3);
  expect(findAll(tree, "ClassDef").map((node) => flow.classOf(node).isDecorated)).toEqual([false, true, true]);
});
