import { dirname, join } from "node:path";
import { existsSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { project, root } from "./support/command.js";
import { findPython } from "./support/pythons.js";

const bin = join(root, "bin/unwart-2to3.js");
const python = findPython("3.11", "3.10", "3.9");
const real = python && join(dirname(python), "2to3");
const FILES = { "src/a.py": "print 'a', long(1), xrange(2)\nif d.has_key(k): pass\n", "src/same.py": "b = 1\n" };

function inProject(files: Record<string, string>) {
  const made = project(files);
  return { ...made, old: (...args: string[]) => made.run(process.execPath, [bin, ...args]) };
}

describe.skipIf(!real || !existsSync(real))("beside the real 2to3", () => {
  it.for(
    [
      ["src"],
      ["-w", "src"],
      ["-wn", "--no-diffs", "src/a.py"],
      ["-f", "long", "-fprint", "src"],
      ["-x", "xrange", "--nof=has_key", "src"],
      ["-nw", "-o", "out", "src"],
      ["-nw", "--add-suffix", "3", "src"],
      ["-l"],
    ].map((args) => args.join(" ")),
  )("%s", (line) => {
    const args = line.split(" ");
    const [ours, theirs] = [inProject(FILES), inProject(FILES)];
    const [got, wanted] = [ours.old(...args), theirs.run(real!, args, "", { PYTHONWARNINGS: "ignore" })];
    expect([got.status, got.stdout]).toEqual([wanted.status, wanted.stdout]);
    expect(ours.files()).toEqual(theirs.files());
    if (!args.includes("-nw")) expect(got.stderr).toBe(wanted.stderr);
  });
});

describe("without 2to3's defects", () => {
  it("keeps a file that cannot be parsed, and fails for it with -j too", () => {
    const { old, read } = inProject({ "bad.py": "def (\n", "a.py": "print 1\n" });
    expect(old("-Wn", "-j2", ".")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Can't parse ./bad.py"),
    });
    expect([read("bad.py"), read("a.py")]).toEqual(["def (\n", "print(1)\n"]);
  });

  it.each([
    ["from __future__ import annotations\n", undefined],
    ["print 1\nprint(f(x))\n", "print(1)\nprint(f(x))\n"],
    ["def f(long): print long\n", "def f(long): print(long)\n"],
    ["for n in xrange(3): unichr(n)\n", "for n in range(3): chr(n)\n"],
    ["as = nonlocal = 1\n", "as_ = nonlocal_ = 1\n"],
    ["match a:\n    case 1: pass\n", undefined],
  ])("converts %j once", (before, after = before) => {
    const { old, read } = inProject({ "a.py": before });
    old("-wn", "a.py");
    expect(old("-wn", "a.py").stderr).toContain("No files were modified.");
    expect(read("a.py")).toBe(after);
  });

  it("always reads Python 2, as 2to3 does", () => {
    const { old, read } = inProject({ "a.py": "first = d.keys()[0]\nanswer = input()\n" });
    old("-wn", "a.py");
    expect(read("a.py")).toBe("first = list(d.keys())[0]\nanswer = eval(input())\n");
  });

  it("converts only doctests with -d, and adds no line", () => {
    const { old, read } = inProject({ "a.py": '"""\n>>> print 1\n"""\nprint 2\n' });
    old("-dwn", "a.py");
    expect(read("a.py")).toBe('"""\n>>> print(1)\n"""\nprint 2\n');
  });

  it.each([[[]], [["-f", "prnt", "a.py"]], [["-n", "a.py"]], [["-w", "-"]]])("exits 2 for %j", (args) => {
    expect(inProject({}).old(...args)).toMatchObject({ status: 2, stderr: expect.not.stringContaining("    at ") });
  });
});

it("gives the audit's findings as warnings, unless only some fixers run", () => {
  const { old } = inProject({ "a.py": 'print 1\n__import__("sgmllib")\n' });
  expect(old("a.py")).toMatchObject({ status: 0, stderr: expect.stringMatching(/Line 2: `sgmllib`/) });
  expect(old("-f", "print", "a.py").stderr).not.toContain("sgmllib");
});
