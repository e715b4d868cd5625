import { describe, expect, test } from "vitest";
import { ImportGraph, reachedFrom } from "../../src/analysis/dialect/import-graph.js";
import {
  type Claim,
  claimOf,
  decideDialects,
  type DialectDecision,
  findEvidence,
  FINDINGS_MARK,
  type OldNames,
  PORTED_MARK,
  portedMarkOf,
  provedDialect,
} from "../../src/analysis/dialect/index.js";
import { claimOfSetup } from "../../src/analysis/dialect/metadata.js";
import { isPlainDict } from "../../src/analysis/dialect/plain-dicts.js";
import { ProjectLayout } from "../../src/analysis/modules/layout.js";
import { parse } from "../../src/cst/parse.js";
import type { Dialect } from "../../src/cst/tree-index.js";
import { boundFile, boundProject, lastExpression, outlinedFiles, type Sources } from "../support/bound-project.js";

const OLD_NAMES: OldNames = {
  members: new Set(["string.join", "sys.maxint", "os.path.walk"]),
  lastNames: new Set(["join", "maxint", "walk"]),
};

function evidenceOf(source: string, others?: Sources) {
  const file = boundFile(source, others);
  return findEvidence("main.py", file.tree, () => file, OLD_NAMES);
}

describe("proof by syntax", () => {
  test.each([
    ["print 'a'", 2, "only"],
    ["a = 0777", 2, "only"],
    ["f'{a}'", 3, "only"],
    ["print(a, end='')", 3, "only"],
    ["print >>f, a", 2, "likely"],
    // The strongest wins, and of equals Python 2.
    ["f'{xrange}'", 3, "only"],
    ["print >>f, a\nb: int", 3, "only"],
    ["b: int\nprint 'a'", 2, "only"],
  ])("%j proves %i, as syntax of strength %s", (source, dialect, strength) => {
    expect(evidenceOf(source).proof).toMatchObject({ dialect, strength, stopsImport: true });
  });

  test("names are not bound where the syntax settles it", () => {
    const { proof } = findEvidence("a.py", parse("print 'a'"), () => expect.unreachable(), OLD_NAMES);
    expect(proof?.construct).toBe("a print statement");
  });

  test.each([
    ["f'{a}'", true],
    ["print(a, end='')", false],
    ["run = exec", false],
    ["print 'a'", false],
  ])("%j has syntax that is new in Python 3: %s", (source, expected) => {
    expect(evidenceOf(source).hasNewSyntax).toBe(expected);
  });
});

describe("proof by names and uses", () => {
  test.each([
    ["xrange(3)", 2, "the builtin `xrange`"],
    ["file('a')", 2, "the builtin `file`"],
    ["from os import *\nunicode", 2, "the builtin `unicode`"],
    ["try: unicode(a)\nexcept ValueError: pass", 2, "the builtin `unicode`"],
    ["import urllib2", 2, "the module `urllib2`"],
    ["from Queue import Empty", 2, "the module `Queue`"],
    ["try: import cStringIO\nexcept ImportError: import StringIO", 2, "the module `StringIO`"],
    ["from string import join", 2, "`string.join`"],
    ["import string as s\ns.join(a)", 2, "`string.join`"],
    ["import os\nos.path.walk", 2, "`os.path.walk`"],
    ["d = {}\nd.has_key(1)", 2, "a dict's `has_key`"],
    ["d = {}\nd.iteritems()", 2, "a dict's `iteritems`"],
    ["#!/usr/bin/env python2.7\n", 2, "a shebang for Python 2"],
    ["map(f, a)[0]", 2, "`map()` used as a list"],
    ["len(filter(f, a))", 2, "`filter()` used as a list"],
    ["b = zip(a, a)\nb.sort()", 2, "`zip()` used as a list"],
    ["range(3) + [1]", 2, "`range()` used as a list"],
    ["a = range(3)\na[0] = 1", 2, "`range()` used as a list"],
    ["import random\nrandom.shuffle(range(3))", 2, "`range()` used as a list"],
    ["d = {}\nd.keys()[0]", 2, "`keys()` used as a list"],
    ["d = {}\nd.items() + a", 2, "`items()` used as a list"],
    ["sorted(a, f)", 2, "`sorted` with a comparison function"],
    ["sorted(a, cmp=f)", 2, "`sorted` with a comparison function"],
    ["'ff'.decode('hex')", 2, "the codec `hex`"],
    ["class C(object): __metaclass__ = Meta", 2, "`__metaclass__`"],
    ["FileNotFoundError", 3, "the builtin `FileNotFoundError`"],
    ["class C:\n  def f(self): super().f()", 3, "`super()` without arguments"],
    ["import urllib.parse", 3, "the module `urllib.parse`"],
  ])("%j proves %i by %s", (source, dialect, construct) => {
    expect(evidenceOf(source).proof).toMatchObject({ dialect, construct, strength: "name" });
  });

  test.each([
    "",
    "print('a')",
    "# xrange\n'unicode'",
    "#!/usr/bin/python\n",
    "\n#!/usr/bin/python2\n",
    "def f(unicode): unicode",
    "def f(): xrange\nxrange = range",
    "from compat import *\nunicode",
    "from builtins import *\nunicode",
    "a.xrange, file",
    "super(C, self)",
    "import configparser, commands",
    "import urllib2, queue",
    "def f(string): string.join(a)",
    "import sys\nsys.maxint = sys.maxsize\nsys.maxint",
    "a.has_key(1), a.iteritems()",
    "import sys\nif sys.version < '3': unicode",
    "try: unicode\nexcept NameError: pass",
    "try: import urllib2\nexcept ImportError: urllib2 = None",
    "try: import urllib2\nexcept: pass",
    "try: import queue\nexcept ImportError: import Queue",
    "range(3)[0], len(range(3)), range(3) + a",
    "d = {}\nlen(d.keys()), d.keys() - a, d.keys().isdisjoint(a)",
    "list(map(f, a))[0], b[map(f, a)], g(1, zip(a))",
    "for a in zip(b): pass",
    "def f(map): map(a)[0]",
    "a = map(f, b)\na = list(a)\na[0]",
    "a = map(f, b)\nif str is bytes: a[0]",
    "sorted(a, key=f), sorted(a, *b), a.sort(key=f)",
    "'a'.encode('utf-8'), a.decode(b), a.encode(), f()()",
    "int(input()) + 1, input() * 3, input() + 'a', input() == 1",
    "a = input()",
    "__metaclass__ = type",
    "class C(with_metaclass(Meta)): __metaclass__ = Meta",
    "@add_metaclass(Meta)\nclass C: __metaclass__ = Meta",
    "class C:\n  __metaclass__ = Meta\n  a = __metaclass__",
  ])("%j proves nothing, and hints at nothing", (source) => {
    const { proof, hint } = evidenceOf(source);
    expect([proof, hint]).toEqual([undefined, undefined]);
  });

  test.each([
    ["import Queue", "Queue.py"],
    ["import string\nstring.join(a)", "string.py"],
    ["from string import *\nunicode", "string.py"],
  ])("%j proves nothing beside the project's own %s", (source, path) => {
    expect(evidenceOf(source).proof?.dialect).toBe(2);
    expect(evidenceOf(source, { [path]: "" }).proof).toBeUndefined();
  });

  test.each([
    ["a.keys()[0]", "`keys()` used as a list"],
    ["a.sort(cmp=f)\nb.keys()[0]", "a sort by `cmp=`"],
    ["a.encode('base64')", "the codec `base64`"],
    ["input() - 1", "`input()` used as a number"],
    ["a = input()\nif a > 1.5: pass", "`input()` used as a number"],
    ["range(input())", "`input()` used as a number"],
    ["class C: __metaclass__ = Meta\nprint('a')", "`__metaclass__`"],
  ])("%j only hints, by %s", (source, construct) => {
    const { proof, hint } = evidenceOf(source);
    expect([proof, hint?.construct]).toEqual([undefined, construct]);
  });

  test.each([
    ["a = long", "long", true],
    ["class C: long", "long", true],
    ["def f(): long\ndef g(): unicode", "long", false],
    ["if a: long", "long", false],
    ["def f(): long\nunicode\nxrange", "unicode", true],
  ])("in %j the proof is at %s, and stops an import: %s", (source, name, stopsImport) => {
    expect(evidenceOf(source).proof).toMatchObject({ offset: source.indexOf(name), stopsImport });
  });

  test.each([
    ["{}", true],
    ["{a: a for a in b}", true],
    ["dict(a)", true],
    ["a.__dict__", true],
    ["import sys\nsys.modules", true],
    ["from collections import defaultdict\nd = defaultdict(list)\nd", true],
    ["def f(**d): d", true],
    ["class C:\n  def f(self): self.d = {}\n  def g(self): self.d", true],
    ["{1}", false],
    ["d", false],
    ["def f(dict): dict()", false],
    ["def f(*d): d", false],
    ["d = {}\nd = f()\nd", false],
    ["for d in {}: d", false],
    ["class C:\n  def g(self): self.d", false],
    ["class C:\n  def f(self): self.d = {}\n  def g(self, a): self.d = a; self.d", false],
    ["class C:\n  def f(self): self.d = {}\nother.d", false],
  ])("%j ends with a plain dict: %s", (source, expected) => {
    const file = boundFile(source);
    expect(isPlainDict(file, lastExpression(file.tree))).toBe(expected);
  });
});

describe("signs of Python 3", () => {
  test.each([
    ["import six", "six"],
    ["from six.moves import range", "six.moves"],
    ["from django.utils import six", "six"],
    ["from builtins import str", "builtins"],
    ["import future.utils", "future.utils"],
    ["from vendor.six import PY2", "vendor.six"],
    ["import sixty, futures", undefined],
    ["from __future__ import division", undefined],
    ["import past", undefined],
    ["if str is not bytes: import builtins", undefined],
  ])("%j imports the shim %s", (source, name) => {
    const others = { "past.py": "", "vendor/__init__.py": "", "vendor/six.py": "" };
    expect(evidenceOf(source, others).shim?.construct).toBe(name && `an import of \`${name}\``);
  });

  const TEST = "a test of the version with a branch for 3";
  const FALLBACK = "a fallback for Python 3";

  test.each([
    ["if sys.version >= '3': text = str", TEST],
    ["if sys.version >= '3': prepare()", TEST],
    ["if sys.version < '3': text = unicode", TEST],
    ["if sys.version < '3': raise SystemExit", TEST],
    ["text = unicode if sys.version < '3' else str", TEST],
    ["try: unicode\nexcept NameError: unicode = str", FALLBACK],
    ["try: FileNotFoundError\nexcept NameError: FileNotFoundError = IOError", FALLBACK],
    ["try: Lost = ConnectionError\nexcept NameError: Lost = IOError", FALLBACK],
    ["try: import Queue\nexcept ImportError: import queue", FALLBACK],
    ["try: from StringIO import StringIO\nexcept ImportError: from io import StringIO", FALLBACK],
    ["try: from itertools import izip\nexcept ImportError: izip = zip", FALLBACK],
    ["try: most = sys.maxint\nexcept AttributeError: most = sys.maxsize", FALLBACK],
    ["SEP = b''\nif SEP: pass", undefined],
    // These turn Python 3 away.
    ["if sys.version >= '3': raise SystemExit", undefined],
    ["if sys.version < '3': pass\nelse: sys.exit(1)", undefined],
    // These are for another Python 2.
    ["if sys.version_info < (2, 6): import simplejson", undefined],
    ["try: import cPickle\nexcept ImportError: import pickle", undefined],
    ["try: import enum\nexcept ImportError: import aenum", undefined],
  ])("%j has %s", (source, construct) => {
    expect(evidenceOf(`import sys\n${source}`).fork?.construct).toBe(construct);
  });

  test.each([
    ["print('a')", true],
    ["#!/usr/bin/python3\n", true],
    ["pprint('a')", false],
  ])("%j looks ported: %s", (source, expected) => {
    expect(evidenceOf(source).looksPorted).toBe(expected);
  });

  test.each([PORTED_MARK, FINDINGS_MARK])("%j is a mark in a comment, and not in a string", (mark) => {
    const source = `# other\n${mark}\n`;
    expect(portedMarkOf(parse(source))).toEqual({ start: source.indexOf(mark), end: source.length - 1 });
    expect([evidenceOf(source).isMarked, evidenceOf(`'${mark}'`).isMarked]).toEqual([true, false]);
  });
});

describe("what metadata claims", () => {
  test.each([
    ["setup(classifiers=['Programming Language :: Python :: 3.6'])", "3"],
    ["setup(python_requires='>=2.7, !=3.0.*')", "3"],
    ["setup(classifiers=['Programming Language :: Python :: 3'], use_2to3=True)", "translated"],
    ["extra['use_2to3'] = True", "translated"],
    ["from distutils.command.build_py import build_py_2to3", "translated"],
    ["setup(use_2to3=False)", undefined],
    ["extra = {'zip_safe': True, 'use_2to3': False}", undefined],
    ["extra = {'zip_safe': False, 'use_2to3': True}", "translated"],
    ["extra = {'use_2to3': sys.version >= '3'}", "translated"],
    ["extra['use_2to3'] = False", undefined],
    ["extra['use_2to3'] = False\nif new: extra['use_2to3'] = True", "translated"],
    ["extra = {'python_requires': '>=2.7'}", "3"],
    ["extra['python_requires'] = '<3'", undefined],
    ["setup(classifiers=['Programming Language :: Python :: 2.7'])", undefined],
    ["setup(python_requires='>=2.6, <3')", undefined],
    ["setup(python_requires=wanted, version='3.1')", undefined],
    ["# Programming Language :: Python :: 3", undefined],
  ])("a setup.py with %j says %s", (source, says) => {
    expect(claimOfSetup("setup.py", parse(source))?.says).toBe(says);
  });

  test.each([
    ["PKG-INFO", "Classifier: Programming Language :: Python :: 3", "3"],
    ["setup.cfg", "[options]\nuse_2to3 = True", "translated"],
    ["setup.cfg", "[options]\nuse_2to3 = False", undefined],
    ["setup.cfg", "# use_2to3 = True\n; Programming Language :: Python :: 3", undefined],
    ["setup.cfg", "python_requires = >=2.7, <3.9", "3"],
    ["setup.cfg", "python_requires = >=2.7, <3.0", undefined],
    ["setup.cfg", "python_requires = ==2.7.*", undefined],
    ["pyproject.toml", 'requires-python = ">=3.8"', "3"],
    ["pyproject.toml", 'requires-python = "~=2.7"', undefined],
    ["tox.ini", "envlist = py27, py36", "3"],
    ["tox.ini", "envlist =\n  py{27,36}-a", "3"],
    ["tox.ini", "envlist = pypy3", "3"],
    ["tox.ini", "envlist = py27  # py36\ndeps = a==3.1", undefined],
    [".travis.yml", "python:\n- 2.7\n- '3.4'", "3"],
    [".travis.yml", "python:\n  - 2.7.3\nenv:\n  - A=3.4", undefined],
  ])("%s with %j says %s", (path, text, says) => {
    expect(claimOf(path, text)?.says).toBe(says);
  });

  test("of Python files, only a setup.py makes a claim", () => {
    const file = boundFile("setup(use_2to3=True)");
    const claimAt = (path: string) => findEvidence(path, file.tree, () => file, OLD_NAMES).claim;
    expect(claimAt("p/setup.py")).toEqual({ path: "p/setup.py", says: "translated", by: "use_2to3" });
    expect(claimAt("p/test_setup.py")).toBeUndefined();
  });
});

describe("the graph of imports", () => {
  const sources = {
    "main.py": "from p import a\nimport os, main\ndef f(): import late",
    "late.py": "",
    "p/__init__.py": "",
    "p/a.py": "import b",
    "p/b.py": "from __future__ import absolute_import\nimport a",
    "p/q/__init__.py": "",
  };
  const paths = Object.keys(sources);
  const graph = new ImportGraph(outlinedFiles(sources), new ProjectLayout(paths));

  test.each([
    ["imported", "main.py", ["p/__init__.py", "p/a.py", "late.py"]],
    ["imported", "p/a.py", ["p/b.py"]],
    ["imported", "p/b.py", []],
    ["importers", "late.py", ["main.py"]],
    ["dependants", "late.py", []],
    ["dependants", "p/b.py", ["p/a.py"]],
    ["dependants", "p/__init__.py", ["main.py", "p/a.py", "p/b.py", "p/q/__init__.py"]],
  ] as const)("%s of %s: %j", (edges, path, expected) => {
    expect(graph[edges][paths.indexOf(path)]!.map((place) => paths[place])).toEqual(expected);
  });

  test("a search follows each kind of edge, and ends in a cycle", () => {
    const cycle = [[1], [0], [], []];
    expect(reachedFrom([0], cycle)).toEqual(new Set([0, 1]));
    expect(reachedFrom([0], cycle, [[], [2], [], [0]])).toEqual(new Set([0, 1, 2]));
  });
});

describe("deciding", () => {
  const OLD = "print 'a'";
  const NEW = "a = f'{b}'";
  const PLAIN = "a = 1";
  const SLIP = "def f(): return unicode";
  const FORK = "import sys\ntext = unicode if sys.version < '3' else str";
  const PROBE = "try: unicode\nexcept NameError: unicode = str";
  const CLAIMS_3 = "setup(classifiers=['Programming Language :: Python :: 3'])";

  function read(sources: Sources, claims: Claim[] = [], from: "auto" | Dialect = "auto") {
    const project = boundProject(sources);
    const files = outlinedFiles(sources).map(({ path, outline }) => {
      const file = project.fileAt(path)!;
      return { path, outline, evidence: findEvidence(path, file.tree, () => file, OLD_NAMES) };
    });
    return decideDialects(files, claims, project.layout, from);
  }
  const words = ({ dialect, basis, isForBoth }: DialectDecision) =>
    isForBoth ? "both" : basis === "unsure" ? basis : `${basis} ${dialect}`;
  const oldScripts = (count: number) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`old${index}.py`, OLD]));

  test.each([
    [OLD, 2, 2, 2],
    [NEW, 3, 3, 3],
    [PLAIN, undefined, undefined, undefined],
    ["xrange", 2, 2, undefined],
    ["print >>f, a", 2, 2, undefined],
    ["import queue", 3, undefined, 3],
    ["print(a, end='')", 3, undefined, 3],
    [`xrange\n${FINDINGS_MARK}`, 3, 2, undefined],
  ])("%j is proved %s; from 2, %s; from 3, %s", (source, ...expected) => {
    expect((["auto", 2, 3] as const).map((from) => provedDialect(evidenceOf(source), from))).toEqual(expected);
  });

  test.each([2, 3] as const)("from %i, a file with no proof is given, and the project gets no verdict", (from) => {
    const { files, verdict } = read({ "a.py": OLD, "b.py": NEW, "c.py": PLAIN }, [], from);
    expect(files.map(words)).toEqual(["proved 2", "proved 3", `given ${from}`]);
    expect(verdict).toBeUndefined();
  });

  describe.each<[kind: string, rows: [what: string, decision: string, sources: Sources][]]>([
    [
      "unproved",
      [
        ["a plain file", "assumed 3", { "x.py": PLAIN }],
        ["a file with a hint", "unsure", { "x.py": "a.keys()[0]" }],
        ["a marked file", "assumed 3", { "x.py": PORTED_MARK }],
        ["a marked file with an old name", "unsure", { "x.py": `xrange\n${FINDINGS_MARK}` }],
      ],
    ],
    [
      "python3",
      [
        ["a plain file", "assumed 3", { "a.py": NEW, "x.py": PLAIN }],
        ["a file with new syntax", "proved 3", { "x.py": NEW }],
        ["a plain file under a claim", "assumed 3", { "setup.py": CLAIMS_3, "a.py": NEW, "x.py": PLAIN }],
      ],
    ],
    [
      "both",
      [
        ["a plain file under a claim", "both", { "setup.py": CLAIMS_3, "x.py": PLAIN }],
        ["a plain file beside a user of six", "both", { "a.py": "import six", "x.py": PLAIN }],
        ["a plain file beside a fork", "both", { "a.py": FORK, "x.py": PLAIN }],
        ["a plain file beside a lone probe", "both", { "a.py": PROBE, "x.py": PLAIN }],
        ["a forgotten script", "proved 2", { "a.py": FORK, "x.py": OLD }],
        ["an old name in a function", "unsure", { "a.py": FORK, "x.py": SLIP }],
        ["a user of the fork", "both", { ...oldScripts(2), "a.py": FORK, "x.py": "import a" }],
      ],
    ],
    [
      "python2",
      [
        ["an importer of an old module", "assumed 2", { "a.py": OLD, "x.py": "import a" }],
        ["an importer with a fork", "assumed 2", { "a.py": OLD, "x.py": `import a\n${FORK}` }],
        ["an importer that calls print", "assumed 2", { "a.py": OLD, "x.py": "import a\nprint(a)" }],
        ["a member of an old package", "assumed 2", { "p/__init__.py": OLD, "a.py": "import p", "p/x.py": PLAIN }],
        [
          "what one of three scripts imports",
          "assumed 2",
          { ...oldScripts(2), "a.py": `import x\n${OLD}`, "x.py": "" },
        ],
        ["a file that no import joins to them", "unsure", { ...oldScripts(3), "x.py": PLAIN }],
        [
          "an import that calls print",
          "unsure",
          { "a.py": "import b", "b.py": `import x\n${OLD}`, "x.py": "print(1)" },
        ],
        ["a lone fork", "unsure", { ...oldScripts(3), "x.py": FORK }],
        ["a lone user of six", "both", { ...oldScripts(3), "x.py": "import six" }],
        ["a user of six with a slip", "unsure", { ...oldScripts(3), "x.py": `import six\n${SLIP}` }],
        ["an old name in a function", "proved 2", { ...oldScripts(3), "x.py": SLIP }],
        ["one new name among fifty", "proved 3", { ...oldScripts(50), "x.py": "import queue" }],
        ["an importer under a false claim", "assumed 2", { "setup.py": CLAIMS_3, "a.py": OLD, "x.py": "import a" }],
        [
          "a user of six that 2to3 translates",
          "assumed 2",
          { "setup.py": "setup(use_2to3=True)", "a.py": `import x\n${OLD}`, "x.py": "import six" },
        ],
        [
          "a plain file of a copied package for both",
          "both",
          { ...oldScripts(3), "p/__init__.py": FORK, "p/q/__init__.py": "", "p/q/x.py": PLAIN },
        ],
      ],
    ],
    [
      "strays",
      [
        ["an unrelated file", "unsure", { ...oldScripts(2), "x.py": PLAIN }],
        ["what only the script imports", "assumed 2", { "a.py": `import x\n${OLD}`, "x.py": PLAIN }],
        ["what another imports too", "unsure", { "a.py": `import x\n${OLD}`, "b.py": "import x", "x.py": PLAIN }],
        ["a library that the script imports", "unsure", { "setup.py": "", "a.py": `import x\n${OLD}`, "x.py": PLAIN }],
      ],
    ],
    [
      "mixed",
      [
        ["a plain file", "unsure", { "a.py": OLD, "b.py": NEW, "x.py": PLAIN }],
        ["an importer of the old file", "assumed 2", { "a.py": OLD, "b.py": NEW, "x.py": "import a" }],
        ["one that may import it", "unsure", { "a.py": OLD, "b.py": NEW, "x.py": "def f(): import a" }],
        ["an importer of a slip", "unsure", { "a.py": SLIP, "b.py": NEW, "x.py": "import a" }],
        ["a plain file under a mere wish", "unsure", { ...oldScripts(3), "setup.py": CLAIMS_3, "x.py": PLAIN }],
        ["a plain file beside a fork", "unsure", { ...oldScripts(2), "a.py": FORK, "x.py": PLAIN }],
        ["new syntax among fifty", "proved 3", { ...oldScripts(50), "x.py": NEW }],
      ],
    ],
  ])("where the verdict is %s", (kind, rows) => {
    test.each(rows)("%s is: %s", (_, decision, sources) => {
      const { files, verdict } = read(sources);
      expect([verdict?.kind, words(files.at(-1)!)]).toEqual([kind, decision]);
    });
  });

  test.each<[Sources, string]>([
    [{ "a.py": PLAIN }, "nothing in it proves either"],
    [oldScripts(2), "old0.py has a print statement (and 1 more file agrees)"],
    [oldScripts(3), "old0.py has a print statement (and 2 more files agree)"],
    [{ "a.py": OLD, "b.py": NEW }, "a.py has a print statement, and b.py has an f-string"],
    [{ "setup.py": CLAIMS_3 }, "setup.py names Python 3 in a classifier"],
    [{ "a.py": "import six" }, "a.py has an import of `six`"],
  ])("the reason for %j is: %s", (sources, reason) => {
    expect(read(sources).verdict?.reason).toBe(reason);
  });

  test("a file is unproved only while nothing in the project says either", () => {
    expect(read({ "x.py": PLAIN }).files[0]!.isUnproved).toBe(true);
    expect(read({ "x.py": PLAIN, "a.py": NEW }).files[0]!.isUnproved).toBeFalsy();
  });

  test.each([
    ["nothing of its own", 1, "import old0", true],
    ["a hint of its own", 1, "import old0\na.keys()[0]", false],
    ["an import that needs Python 2, where no port has begun", 3, "import old0", false],
  ])("a file with %s is Python 2 by association, or not", (_, count, source, isByAssociation) => {
    expect(read({ "x.py": source, ...oldScripts(count) }).files[0]).toMatchObject({ dialect: 2, isByAssociation });
  });

  test.each([
    ["tox.ini", "a/b/x.py", "both"],
    ["a/tox.ini", "a/b/x.py", "both"],
    ["a/tox.ini", "ab/x.py", "assumed 3"],
    ["a/tox.ini", "x.py", "assumed 3"],
    ["../../tox.ini", "x.py", "both"],
    ["../../tox.ini", "../a/x.py", "both"],
    ["tox.ini", "../x.py", "assumed 3"],
  ])("under a claim in %s, %s is: %s", (claimed, path, decision) => {
    const claim: Claim = { path: claimed, says: "3", by: "a classifier" };
    expect(read({ [path]: PLAIN }, [claim]).files.map(words)).toEqual([decision]);
  });

  test("that 2to3 runs outweighs a classifier in the same folder, whichever comes first", () => {
    const claims: Claim[] = [
      { path: "PKG-INFO", says: "3", by: "a classifier" },
      { path: "setup.cfg", says: "translated", by: "use_2to3" },
    ];
    const kinds = [claims, claims.toReversed()].map((each) => read({ "a.py": OLD }, each).verdict?.kind);
    expect(kinds).toEqual(["python2", "python2"]);
  });

  test("of two projects each is judged alone, and the verdict is that on the larger", () => {
    const { files, verdict } = read({ "lib/setup.py": CLAIMS_3, "lib/x.py": PLAIN, ...oldScripts(3) });
    expect([verdict?.kind, words(files[1]!)]).toEqual(["python2", "both"]);
  });
});
