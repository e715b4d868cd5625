// The differential script must blame the right step, and take only a finding there for an excuse.
import { describe, expect, it } from "vitest";
import { layOut, programFor, smallerPrograms, SUBJECTS } from "../scripts/differential/programs.js";
import { trialsOf } from "../scripts/differential/trials.js";
import { python2, python3 } from "./support/pythons.js";

interface Case {
  readonly definitions?: string[];
  readonly statements: string[];
  /** What the stand-in for a converter replaces. It changes nothing else. */
  readonly rewrites?: Record<string, string>;
}

/** For each list of the code that has findings, the unexcused differences, as the cause's first line and the kind. */
function judged({ definitions = [], statements, rewrites = {} }: Case, ...reported: string[][]) {
  const program = { definitions, statements, watched: ["a", "b"], isInFunction: false };
  const { source, steps } = layOut(program);
  const lines = source.split("\n");
  const output = Object.entries(rewrites).reduce((text, [old, now]) => text.replaceAll(old, now), source);
  const findingAt = (code: string) => {
    expect(source).toContain(code);
    return { line: lines.findIndex((line) => line.includes(code)) + 1 };
  };
  const convert = () => reported.map((codes) => ({ output, findings: codes.map(findingAt) }));
  const programs = reported.map(() => program);
  return trialsOf(programs, { convert, python2, python3 }).map(({ unexcused }) =>
    unexcused.map((each) => `${lines[steps[each.steps.at(-1)].first - 1]}: ${each.kind}`),
  );
}

describe.skipIf(!python2 || !python3)("a difference", () => {
  it("is excused where the state first differs, and not where that shows", () => {
    const statements = ["b = 1", "a = 7 / 2", "print(a)"];
    const fault = ["a = 7 / 2: leaves something else in a"];
    expect(judged({ statements }, [], ["b = 1"], ["print(a)"], ["7 / 2"])).toEqual([fault, fault, fault, []]);
  });

  it("needs its own excuse, once the state is the same again", () => {
    const statements = ["a = 7 / 2", "print(a)", "a = 0", "print(1 / 2)", "print(3 / 2)"];
    expect(judged({ statements }, ["7 / 2", "1 / 2"])).toEqual([["print(3 / 2): prints something else"]]);
  });

  it("is not seen in a value that is replaced before it is used", () => {
    expect(judged({ statements: ["a = 7 / 2", "a = 0", "print(a)"] }, [])).toEqual([[]]);
  });

  it("is excused in the lines that its statement ran, and no others", () => {
    const definitions = [
      "def half(n):\n    if n < 0:\n        return n / 4\n    return n / 2",
      "def other(n):\n    n / 3",
    ];
    const fault = ["print(half(7)): prints something else"];
    const statements = ["other(1)", "print(half(7))"];
    const verdicts = judged({ definitions, statements }, ["n / 2"], ["def half"], ["n / 4"], ["n / 3"]);
    expect(verdicts).toEqual([[], [], fault, fault]);
  });

  it("is excused at the methods of a class that ran, but not inside one that did not", () => {
    const definitions = [
      "class A(object):\n    def __init__(self):\n        pass\n    def __eq__(self, other):\n        return 1 / 2",
      "class B(object):\n    pass",
    ];
    const fault = ["a = len({A()}): raises TypeError: unhashable type: 'A'"];
    const statements = ["a = len({A()})"];
    const verdicts = judged({ definitions, statements }, ["class A"], ["def __eq__"], ["1 / 2"], ["class B"]);
    expect(verdicts).toEqual([[], [], fault, fault]);
  });

  it("is seen in a file, and in an error that is gone", () => {
    const statements = ['with open("out", "w") as f: f.write(str(1 / 2))'];
    expect(judged({ statements }, [])).toEqual([
      [`${statements[0]}: leaves something else in the file out, which is never printed`],
    ]);
    expect(judged({ statements: ["a = 1 / (1 / 2)"] }, [])).toEqual([
      ["a = 1 / (1 / 2): does not raise ZeroDivisionError"],
    ]);
  });

  it("is not seen between str and what stands for it, or a list and a range", () => {
    const statements = [String.raw`a = ["\xff", "caf\xc3\xa9", 2 ** 70]`, "b = range(3)"];
    const rewrites = { [String.raw`"\xff"`]: String.raw`b"\xff"`, [String.raw`\xc3\xa9`]: String.raw`\xe9` };
    expect(judged({ statements, rewrites }, [])).toEqual([[]]);
    expect(judged({ statements: [String.raw`a = u"\xe9"`], rewrites: { xe9: "xe8" } }, [])[0]).toHaveLength(1);
  });

  it("is not handed on to the next program", () => {
    const statements = ["import sys", "print(1)", "pass"];
    const rewrites = { pass: "sys.stdout.write = len" };
    expect(judged({ statements, rewrites }, [], [])).toEqual([[], []]);
  });

  it("is seen in a space that is lost, but not in one that is written sooner", () => {
    const statements = ["print 1,", "a = 0", "print(2)"];
    const ending = (end: string) => ({ statements, rewrites: { "print 1,": `print(1, end="${end}")` } });
    expect(judged(ending(" "), [])).toEqual([[]]);
    expect(judged(ending(""), [], ["a = 0"], ["print 1,"])).toEqual([
      ["print(2): prints other spaces"],
      ["print(2): prints other spaces"],
      [],
    ]);
  });
});

it.skipIf(!python2).each(Object.keys(SUBJECTS))("makes programs of %s that run on 2.7, alike each time", (subject) => {
  const programs = Array.from({ length: 40 }, (_, seed) => programFor(seed, subject));
  const convert = (sources: string[]) => sources.map((output) => ({ output, findings: [] }));
  const trials = trialsOf(programs, { convert, python2, python3: python2 });
  expect(trials.flatMap(({ differences }) => differences)).toEqual([]);
  expect(trials.filter(({ oldRun }) => oldRun.at(-1).error).length).toBeLessThan(4);
  expect(programFor(7, subject)).toEqual(programs[7]);
});

it("shrinks a program by one step at a time", () => {
  const smaller = smallerPrograms({ definitions: ["d"], statements: ["s", "t"] });
  expect(smaller.map(({ definitions, statements }) => [...definitions, ...statements].join(""))).toEqual([
    "ds",
    "dt",
    "st",
  ]);
});
