import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { filesIn, project, root } from "./support/command.js";
import { findPython, python2, python3 } from "./support/pythons.js";

const OLD = {
  "tool.py": "def half(n):\n    print n\n    return n / 2\n",
  "main.py": "import tool\nprint tool.half(4)\n",
};

function converted(files: Record<string, string>, ...flags: string[]) {
  const { unwart, files: current } = project(files);
  const report = JSON.parse(unwart("--write", "--format", "json", ...flags, ".").stdout) as {
    files: {
      path: string;
      dialect: number;
      fixes: { line: number }[];
      findings: { line: number; message: string }[];
    }[];
  };
  const once = current();
  unwart("--write", ...flags, ".");
  expect(current()).toEqual(once);
  return { files: once, entry: (path: string) => report.files.find((file) => file.path === path) };
}

describe.skipIf(!python2 || !python3)("a project that is tested by doctest", () => {
  it("passes before and after, on old and new Pythons, with no finding", () => {
    const { run, unwart, files } = project(filesIn(join(root, "tests/doctests/shop")));
    expect(run(python2!, ["run.py"]).stdout).toBe("failed: 0\n");
    expect(unwart("--write", ".").stderr).toContain("0 findings");
    for (const python of new Set([python3!, findPython("3.10") ?? python3!])) {
      expect(run(python, ["-X", "utf8", "-W", "error::SyntaxWarning", "run.py"]).stdout).toBe("failed: 0\n");
      expect(run(python, ["selftest.py"]).stdout).toBe("0\n");
    }
    const once = files();
    expect(Object.values(once).join("")).not.toContain("IGNORE_EXCEPTION_DETAIL");
    expect(once["docs/order.rst"]).toContain(">>> ranked(c=3, b=2, a=1)\n['c', 'b', 'a']\n");
    unwart("--write", ".");
    expect(files()).toEqual(once);
  });
});

it("writes in UTF-8 the stray bytes of a file that declares it", () => {
  const { files, entry } = converted({ "a.py": '# coding: utf-8\n# \xc3\xa9 \xe4\nprint "\xe6"\nx = b"\xe6"\n' });
  expect(files["a.py"]).toBe('# coding: utf-8\n# \xc3\xa9 \xc3\xa4\nprint("\xc3\xa6")\nx = b"\\xe6"\n');
  expect(entry("a.py")!.findings).toMatchObject([{ line: 2, message: expect.stringContaining("read as Latin-1") }]);
});

describe("text files under a folder", () => {
  it("are converted if they hold Python 2, with every other byte kept", () => {
    const before = "Caf\xc3\xa9\r\n\r\n\t>>> print 7 / 2\r\n\t3\r\n\t>>> u'\\xe9', 1L\r\n\t(u'\\xe9', 1L)";
    const { files, entry } = converted({ "a.rst": before });
    expect(files["a.rst"]).toBe(
      "Caf\xc3\xa9\r\n\r\n\t>>> print(7 // 2)\r\n\t3\r\n\t>>> '\\xe9', 1\r\n\t('\xc3\xa9', 1)",
    );
    expect(new Set(entry("a.rst")!.fixes.map(({ line }) => line))).toEqual(new Set([3, 5]));
  });

  it("follow the Python 2 modules that they use", () => {
    const { files } = converted({ ...OLD, README: ">>> import tool\n>>> {1: 2}.keys()\n[1]\n" });
    expect(files["README"]).toContain(">>> list({1: 2}.keys())\n");
  });

  it.each([
    ["for Python 3", { ...OLD, "a.txt": ">>> print(f'{1 / 2}')\n0.5\n" }, []],
    ["in a project for 3", { "a.py": "print(f'')\n", "a.txt": ">>> import a\n>>> 1 / 2\n0.5\n" }, []],
    ["in a project for both", { "a.py": "import six\n", "a.txt": ">>> import a\n>>> 1 / 2, u''\n(0.5, '')\n" }, []],
    ["that are excluded", { ...OLD, "a.txt": ">>> print 1\n" }, ["--exclude", "*.txt"]],
    ["with no fixer for them", { ...OLD, "a.txt": ">>> print 1\n" }, ["--ignore", "doctests"]],
    ["for a target of 2", { ...OLD, "a.txt": ">>> print 1, 2\n" }, ["--target", "2.7"]],
    ["that are no text", { ...OLD, "a.txt": ">>> print 1\n\0" }, []],
    ["whose prompts are not Python's", { ...OLD, "a.txt": ">>> On Monday you wrote:\n" }, []],
  ])("stay, and are not in the report: those %s", (_, given, flags) => {
    const { files, entry } = converted(given, ...flags);
    expect(files["a.txt"]).toBe(given["a.txt"]);
    expect(entry("a.txt")).toBeUndefined();
  });

  it("do not make their project Python 2", () => {
    const { files } = converted({
      "a.py": "def f(n):\n    return len(n) / 2\n",
      "a.md": ">>> import a\n>>> print 1\n1\n",
    });
    expect(files).toEqual({ "a.py": "def f(n):\n    return len(n) / 2\n", "a.md": ">>> import a\n>>> print(1)\n1\n" });
  });

  it("count as callers", () => {
    const { files } = converted({
      "a.py": "print 1\ndef f(n):\n    return n / 2\n",
      "a.txt": ">>> import a\n>>> a.f(3)\n1\n",
    });
    expect(files["a.py"]).toContain("n // 2");
  });

  it("get no coding line, and no character that their coding lacks", () => {
    const { files, entry } = converted({ "a.txt": "\xe9\n\n>>> print 1\n1\n>>> u'\\u0416'\nu'\\u0416'\n" });
    expect(files["a.txt"]).toBe("\xe9\n\n>>> print(1)\n1\n>>> u'\\u0416'\nu'\\u0416'\n");
    expect(entry("a.txt")!.findings.map(({ message }) => message)).toEqual(
      expect.arrayContaining([expect.stringContaining("not UTF-8"), expect.stringContaining("left as it is")]),
    );
  });

  it("are left alone by unwart-2to3", () => {
    const { run, read } = project({ ...OLD, "a.txt": ">>> print 1\n" });
    run(process.execPath, [join(root, "bin/unwart-2to3.js"), "-wn", "."]);
    expect([read("main.py"), read("a.txt")]).toEqual(["import tool\nprint(tool.half(4))\n", ">>> print 1\n"]);
  });
});
