import { describe, expect, it } from "vitest";
import { project } from "./support/command.js";

const GIT = { ".git/HEAD": "" };
/** Right on both Pythons, and wrong after a conversion from 2. */
const SHARED = "def mean(xs):\n    return sum(xs) / float(len(xs)), round(2.5), 'a'.encode('ascii')\n";
const COMPAT = "import sys\nPY2 = sys.version_info[0] == 2\nif PY2:\n    text = unicode\nelse:\n    text = str\n";
const LIBRARY = {
  ...GIT,
  "setup.py": "from setuptools import setup\nsetup(classifiers=['Programming Language :: Python :: 3'])\n",
  "lib/__init__.py": "",
  "lib/compat.py": COMPAT,
  "lib/core.py": `from .compat import text\n${SHARED}`,
};

describe("code for both versions", () => {
  it.each([
    ["nothing else", ""],
    [
      "xrange under a flag of the compat module",
      "from .compat import PY2\nif PY2:\n    steps = xrange\nelse:\n    steps = range\n",
    ],
    [
      "unicode in a function that only Python 2 selects",
      "from . import compat\ndef old(x):\n    return unicode(x)\ndef new(x):\n    return str(x)\nshow = old if compat.PY2 else new\n",
    ],
    [
      "a test that Python 3 skips",
      "import sys, unittest\nclass T(unittest.TestCase):\n    @unittest.skipIf(sys.version_info[0] > 2, 'old')\n    def test(self):\n        long(1)\n",
    ],
    ["one __metaclass__ line", "__metaclass__ = type\nclass Point:\n    half = 1 / 2\n"],
  ])("stays as it is, with %s", (_, extra) => {
    const { stdout, stderr } = project({ ...LIBRARY, "lib/extra.py": extra }).unwart();
    expect(stdout).toBe("");
    expect(stderr).toContain("taken for code that runs on Python 3 already: setup.py names Python 3");
  });

  it.each([
    ["that claims Python 3", LIBRARY],
    ["that only has a compat module", { ...LIBRARY, "setup.py": "" }],
  ])("%s is not converted for a forgotten script", (_, files) => {
    const { unwart, files: after } = project({ ...files, "tests/old.py": "import lib.core\nprint 7 / 2\n" });
    unwart("-w");
    expect(after()).toEqual({ ...files, "tests/old.py": expect.stringContaining("print(7 // 2)") });
  });

  it("stays as it is within a Python 2 project", () => {
    const { unwart, read } = project({
      ...LIBRARY,
      "setup.py": "",
      "a.py": "import b\nprint 1\n",
      "b.py": "print 2\n",
    });
    unwart("-w");
    expect([read("lib/core.py"), read("b.py")]).toEqual([LIBRARY["lib/core.py"], "print(2)\n"]);
  });
});

describe("Python 2 with no print statement", () => {
  it.each([
    ["d = {1: 2}\nfirst = d.keys()[0]\n", "list(d.keys())[0]"],
    ["first = map(abs, [1])[0]\n", "list(map(abs, [1]))[0]"],
    ["import os\nhere = os.getcwdu()\n", "os.getcwd()"],
    ["import urllib\nsafe = urllib.quote('a b')\n", "urllib.parse.quote"],
  ])("is known by %j", (source, expected) => {
    expect(project({ "a.py": source }).feed(source, "-").stdout).toContain(expected);
  });

  it("is left, with a finding that names --from, where nothing proves it", () => {
    const { stdout, stderr } = project({ "a.py": "half = 7 / 2\n" }).unwart();
    expect(stdout).toBe("");
    expect(stderr).toMatch(/a\.py:1:\d+: division .*--from/);
  });

  it("gets no finding where the two readings agree", () => {
    expect(project({ "a.py": "total = 7 + 2\n" }).unwart("--check").status).toBe(0);
  });
});

describe("a second run", () => {
  const HALF = "from __future__ import division\ndef half(xs): return len(xs) / 2\nprint half([1])\n";
  const LATE = "import a\nprint 7 / 2\n";

  it.each([
    ["could not be read", { "b.py": Buffer.from(`\ufeff${LATE}`, "utf16le").toString("latin1") }, []],
    ["was excluded", { "b.py": LATE }, ["--exclude", "b.py"]],
    ["did not exist", {}, []],
  ])("does not floor a converted file for one that %s", (_, other, flags) => {
    const { unwart, write, read } = project({ ...GIT, "a.py": HALF, ...other });
    unwart("-w", ...flags);
    write("b.py", LATE);
    unwart("-w");
    expect([read("a.py"), read("b.py")]).toEqual([
      "def half(xs): return len(xs) / 2\nprint(half([1]))\n",
      "import a\nprint(7 // 2)\n",
    ]);
  });

  it("never advises --from 2 for what an earlier one converted", () => {
    const { unwart, read } = project({ ...GIT, "one/a.py": "print raw_input()\n", "two/b.py": "print 1\n" });
    expect(unwart("-w", "one").stderr + unwart("-w", "two").stderr).not.toContain("--from 2");
    unwart("-w");
    expect(read("one/a.py")).toBe("print(input())\n");
  });

  it("is idle after a whole run that left a name of Python 2, and only that file is marked", () => {
    const { unwart, files, read, write } = project({
      ...GIT,
      "a.py": "import os, b\nprint map(os.tempnam, ['ab'])\n",
      "b.py": "print raw_input(), 1\n",
    });
    unwart("-w");
    const once = files();
    expect(read("a.py")).toMatch(/# unwart: ported to Python 3, apart from its findings\n$/);
    expect(read("b.py")).toBe("print(input(), 1)\n");
    unwart("-w");
    expect(files()).toEqual(once);
    write("a.py", read("a.py").replace("os.tempnam", "max"));
    unwart("-w");
    expect(read("a.py")).not.toContain("# unwart");
  });

  it("removes the mark of a file that was converted ahead of the rest", () => {
    const { unwart, read } = project({ ...GIT, "one/a.py": "print raw_input()\n", "two/b.py": "print 1\n" });
    const whole = project({ ...GIT, "a.py": "print raw_input()\n" });
    whole.unwart("-w");
    unwart("-w", "one");
    expect(read("one/a.py")).toMatch(/\n# unwart: ported to Python 3.*\n$/);
    unwart("-w");
    expect(read("one/a.py")).toBe(whole.read("a.py"));
  });
});
