import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { forksOf, guardedFor } from "../../src/analysis/guards/guarded-code.js";
import { dialectOfMember } from "../../src/analysis/guards/members.js";
import { caughtNames, Probes } from "../../src/analysis/guards/probes.js";
import { combine, compare, itemOf } from "../../src/analysis/guards/values.js";
import { VersionTests } from "../../src/analysis/guards/version-tests.js";
import { parse } from "../../src/cst/parse.js";
import { findAll } from "../../src/cst/walk.js";
import { boundFile, lastExpression, type Sources } from "../support/bound-project.js";
import { python2, python3 } from "../support/pythons.js";

const IMPORTS = "import os, platform, sys\n";

describe("values", () => {
  test.each([
    [2, "<", 3, true],
    [3, "<", 3, false],
    [3, "<=", 3, true],
    [2, ">=", 3, false],
    [3, ">", 2, true],
    [2, "==", 3, false],
    [2, "!=", 3, true],
    [3, "<>", 2, true],
    [3, "<>", 3, false],
    [true, "is", true, true],
    [true, "is not", false, true],
    ["3.10", "<", "3.9", true],
    [[3, 10], "<", [3, 9], false],
    [[3, 0], ">", [3], true],
    [[2, 7], "==", [2, 7], true],
    [2, "in", [2, 3], true],
    [2, "not in", [2, 3], false],
    [[2, 5], "not in", [[2, 6]], true],
    [2, "in", 2, undefined],
    [undefined, "==", 2, undefined],
    [2, "==", undefined, undefined],
    // The dialects order these differently.
    [2, "<", "3", undefined],
    [[2], "<", ["3"], undefined],
  ] as const)("%j %s %j is %s", (left, operator, right, expected) => {
    expect(compare(left, operator, right)).toBe(expected);
  });

  test.each([
    [[true, true], true, true],
    [[false, true], true, false],
    [[false, false], false, false],
    [[undefined, true], true, undefined],
    [[undefined, false], undefined, false],
  ])("of %j, `or` gives %s and `and` gives %s", (truths, or, and) => {
    expect([combine(truths, true), combine(truths, false)]).toEqual([or, and]);
  });

  test.each([
    [[2, 7], 1, 7],
    ["2.7", 0, "2"],
    [[2, 7], 2, undefined],
    [[2, 7], "length", undefined],
    [27, 0, undefined],
  ])("%j at %j is %j", (whole, index, item) => {
    expect(itemOf(whole, index)).toBe(item);
  });
});

describe("members", () => {
  test.each([
    ["sys.maxint", 2],
    ["builtins.unicode", 2],
    ["builtins.dict.iteritems", 2],
    ["urllib.parse", 3],
    ["builtins.int.from_bytes", 3],
    ["sys.maxsize", undefined],
    ["builtins.len", undefined],
    ["compat.unicode", undefined],
  ])("%s belongs to %s", (name, dialect) => {
    expect(dialectOfMember(name)).toBe(dialect);
  });
});

describe("tests of the version", () => {
  /** The truth of the sample's last line on Python 2, and on Python 3. */
  function truths(sample: string, others?: Sources) {
    const file = boundFile(IMPORTS + sample, others);
    return ([2, 3] as const).map((dialect) => new VersionTests(file).truthOn(dialect, lastExpression(file.tree)));
  }

  const RUNNABLE: [sample: string, on2: boolean, on3: boolean][] = [
    ["sys.version_info[0] == 2", true, false],
    ["sys.version_info >= (3,)", false, true],
    ["sys.version_info > (2, 7)", true, true],
    ["sys.version_info == (2, 7)", false, false],
    ["sys.version_info[:2] in [(2, 6), (2, 7)]", true, false],
    ["sys.version_info[1:] < (8,)", true, false],
    ["(2, 6) <= sys.version_info < (3, 0)", true, false],
    ["sys.version_info.major > 2", false, true],
    ["sys.version_info.minor == 7", true, false],
    ["tuple(sys.version_info) < (3,)", true, false],
    ["sys.version < '3'", true, false],
    ["sys.version.startswith('3')", false, true],
    ["sys.version.split('.')[0] == '2'", true, false],
    ["int(sys.version[0]) >= 3", false, true],
    ["float(sys.version[:3]) < 3.0", true, false],
    ["int(float(sys.version[:3])) == 2", true, false],
    ["sys.version_info[:2] == [2, 7]", false, false],
    ["sys.version_info[:2] != [2, 7]", true, true],
    ["sys.version_info[:2] in ([2, 6], [2, 7])", false, false],
    ["sys.version_info[:2] == tuple([2, 7])", true, false],
    ["sys.version.split('.')[:2] == ['2', '7']", true, false],
    ["sys.version.split('.')[:2] == ('2', '7')", false, false],
    ["sys.version.split('.', 1)[0] == '2'", true, false],
    ["'2.7.18'.split('.', 1)[1] == '7.18'", true, true],
    ["bool(sys.version_info[0]) == True", true, true],
    ["sys.hexversion >= 0x03000000", false, true],
    ["platform.python_version() < '3'", true, false],
    ["platform.python_version_tuple()[0] == '3'", false, true],
    ["str is bytes", true, false],
    ["not bool(str is bytes)", false, true],
    ["b'a' == 'a'", true, false],
    ["SEP = b''\nSEP", false, false],
    ["b'ab'[:1] == b'a'", true, true],
    ["b'ab'[2:]", false, false],
    ["b'a'[0] == 'a'", true, false],
    ["b'a'[0] == 97", false, true],
    ["b'a' < b'b'", true, true],
    ["b'a' in ('a', 'b')", true, false],
    ["b'ab'.startswith(b'a')", true, true],
    ["b'a.b'.split(b'.')[1] == b'b'", true, true],
    ["int(b'3') == 3", true, true],
    ["b'a' == '<bytes>a'", false, false],
    ["str == '<str>'", false, false],
    ["isinstance(u'', (str, bytes))", false, true],
    ["type('') is type(b'')", true, false],
    ["type('') is type(u'')", false, true],
    ["isinstance(u'', str)", false, true],
    ["isinstance(b'', bytes)", true, true],
    ["hasattr(sys, 'maxint')", true, false],
    ["hasattr(os, 'fsencode')", false, true],
    ["hasattr('', 'decode')", true, false],
    ["hasattr(dict, 'iteritems')", true, false],
    ["(2 if str is bytes else 3) == 3", false, true],
    ["str is bytes or sys.version >= '3'", true, true],
    ["sys.version_info[:0]", false, false],
    ["from sys import version_info as v\nv[0] == 3", false, true],
    ["old = sys.version < '3'\nnew = not old\nnew", false, true],
    ["major, minor = sys.version_info[:2]\nminor == 7", true, false],
    ["new = False\nif sys.version >= '3': new = True\nnew", false, true],
    ["if sys.version >= '3': old = 0\nelse: old = 1\nold", true, false],
    ["try:\n  unicode\n  old = True\nexcept NameError:\n  old = False\nold", true, false],
    ["def is_new():\n  'doc'\n  return sys.version >= '3'\nis_new()", false, true],
    // The name says one thing, and the value another.
    ["PY3 = sys.version_info[0] == 2\nPY3", true, false],
  ];

  test.each(RUNNABLE)("%j is %s on 2 and %s on 3", (sample, on2, on3) => {
    expect(truths(sample)).toEqual([on2, on3]);
  });

  test.skipIf(!python2 || !python3)("CPython agrees with that table", () => {
    const program = RUNNABLE.map(([sample]) => sample.replace(/.*$/, "print(bool($&))")).join("\n");
    const [on2, on3] = [python2!, python3!].map((python) =>
      execFileSync(python, ["-c", IMPORTS + program], { encoding: "utf8" }).split(/\s+/),
    );
    expect(RUNNABLE.map(([sample], row) => [sample, on2![row] === "True", on3![row] === "True"])).toEqual(RUNNABLE);
  });

  test.each([
    ["type('') is bytes", false, false],
    ["type('') is type(u'')", true, true],
    ["isinstance('', str)", false, true],
    ["isinstance(b'', str)", true, false],
  ])("under unicode_literals, %j is %s on 2 and %s on 3", (sample, on2, on3) => {
    const file = boundFile(`from __future__ import unicode_literals\n${sample}`);
    const truthOn = (dialect: 2 | 3) => new VersionTests(file).truthOn(dialect, lastExpression(file.tree));
    expect([truthOn(2), truthOn(3)]).toEqual([on2, on3]);
  });

  test.each([
    ["import six\nsix.PY2", true, false],
    ["from requests.compat import is_py3\nis_py3", false, true],
    ["from twisted.python.compat import _PY3\n_PY3", false, true],
    ["import __builtin__\nhasattr(__builtin__, 'xrange')", true, false],
    ["def f():\n  new = sys.version >= '3'\n  new", false, true],
    ["str is bytes and other", undefined, false],
    ["str is bytes or other", true, undefined],
    ["old = False\nif str is bytes: old = ask()\nold", undefined, false],
  ])("%j is %s on 2 and %s on 3", (sample, on2, on3) => {
    expect(truths(sample)).toEqual([on2, on3]);
  });

  test.each([
    "sys.platform == 'win32'",
    "sys.version_info >= wanted",
    "sys.version_info[0] + other == 3",
    "sys.version_info >= (3, wanted)",
    "sys.version_info[place] == 3",
    "sys.version_info[:end] == (3,)",
    "sys.version.startswith(wanted)",
    "sys.version.endswith(wanted)",
    "int(sys.version)",
    "int(sys.version[:3]) == 2",
    "int(sys.version[0], 3) == 2",
    "sys.version_info >= [3]",
    "sys.version.startswith('7', 2)",
    "(str is bytes and 2 or 3) == 3",
    "(str is bytes and 2 or 3) in (3, 4)",
    "other.version_info[0] == 3",
    "other.major == 3",
    "not other",
    "1 if other else 0",
    "check(sys.version_info)",
    "hasattr(other, 'decode')",
    "hasattr(sys, 'frozen')",
    "hasattr(sys, name)",
    "isinstance(other, str)",
    "def f(sys): sys.version_info[0] == 3",
    "def f(PY3): PY3",
    "def f(check): check()",
    "PY3 = ask()\nPY3",
    "import numpy3\nnumpy3.happy3",
    "a = b\nb = a\na",
    "def f(): return f()\nf()",
    "old = str is bytes\nif other: old = False\nold",
    "old = str is bytes\nfor a in b: old = False\nold",
    "old = str is bytes\ndef f():\n  global old\n  old = False\nold",
    "old = str is bytes\nold |= other\nold",
    "try:\n  f()\n  old = True\nexcept NameError:\n  old = False\nold",
    "def f():\n  if other: return True\n  return str is bytes\nf()",
    "def f(): return str is bytes\nif other: f = g\nf()",
  ])("the version does not decide %j", (sample) => {
    const file = boundFile(IMPORTS + sample);
    expect(new VersionTests(file).mayTell(lastExpression(file.tree))).toBe(false);
  });

  test.each([
    ["from compat import NEW\nNEW", false, true],
    ["import compat\ncompat.NEW", false, true],
    ["from compat import *\nNEW", false, true],
    ["from again import NEW\nNEW", false, true],
    ["import compat\ncompat.is_old()", true, false],
    ["from compat import PY3\nPY3", undefined, undefined],
  ])("with a module of flags, %j is %s on 2 and %s on 3", (sample, on2, on3) => {
    const others = {
      "compat.py": "import sys\nNEW = sys.version >= '3'\nPY3 = ask()\ndef is_old(): return not NEW",
      "again.py": "from compat import NEW",
    };
    expect(truths(sample, others)).toEqual([on2, on3]);
  });

  test.each([
    ["sys.version_info >= (3,)", 3, 2],
    ["sys.version_info < (2, 6)", 2, undefined],
    ["sys.version_info >= (3, 8)", 3, undefined],
    ["sys.version_info >= (3, 3)", 3, 2],
    ["sys.version_info[1] == 7", undefined, undefined],
    ["str is bytes and other", 2, undefined],
    ["str is bytes or other", undefined, 3],
  ])("%s is true only on %s, and false only on %s", (sample, whenTrue, whenFalse) => {
    const file = boundFile(IMPORTS + sample);
    const where = (outcome: boolean) => new VersionTests(file).dialectWhere(lastExpression(file.tree), outcome);
    expect([where(true), where(false)]).toEqual([whenTrue, whenFalse]);
  });
});

describe("probes", () => {
  function probeOf(source: string, others?: Sources) {
    const file = boundFile(IMPORTS + source, others);
    return new Probes(file).probeOf(findAll(file.tree, "Try")[0]!);
  }

  test.each([
    ["except:", ["BaseException"]],
    ["except A as e:", ["A"]],
    ["except A, B:", ["A"]],
    ["except (A, m.B, C):", ["A", "C"]],
  ])("`%s` catches %j", (clause, names) => {
    expect(caughtNames(findAll(parse(`try: a\n${clause} b`), "ExceptHandler")[0]!)).toEqual(names);
  });

  test.each([
    ["try: import Queue\nexcept ImportError: import queue", 2],
    ["try: import queue\nexcept ImportError: import Queue", 3],
    ["try: import json, http.client\nexcept (OSError, ImportError): import httplib", 3],
    ["try: from urllib.parse import quote\nexcept Exception: from urllib import quote", 3],
    ["try: from itertools import izip\nexcept ImportError: izip = zip", 2],
    ["try: from itertools import izip as zip\nexcept ImportError: pass", 2],
    ["try: from shlex import quote\nexcept ImportError:\n  def quote(a): pass", 3],
    ["try: unicode\nexcept NameError: unicode = str", 2],
    ["try: Missing = FileNotFoundError\nexcept NameError: Missing = IOError", 3],
    ["try: a = unicode(b)\nexcept NameError: a = str(b)", 2],
    ["try: reload(sys)\nexcept NameError: pass", 2],
    ["try: f = reduce\nexcept NameError: from functools import reduce as f", 2],
    ["try: kinds = (int, long)\nexcept: kinds = (int,)", 2],
    ["try: most = sys.maxint\nexcept: most = sys.maxsize", 2],
    ["try: a = os.getcwdu()\nexcept AttributeError: a = os.getcwd()", 2],
    ["try: f = sys.intern\nexcept AttributeError: f = intern", 3],
    ["try: a = d.iteritems()\nexcept AttributeError: a = d.items()", 2],
    ["try: a = f.func_code\nexcept AttributeError: a = f.__code__", 2],
  ])("%j succeeds on %i", (source, dialect) => {
    expect(probeOf(source)?.dialect).toBe(dialect);
  });

  test.each([
    "try: import json\nexcept ImportError: import simplejson",
    "try: import cStringIO\nexcept ImportError: import StringIO",
    "try: import Tkinter\nexcept ImportError: Tkinter = None",
    "try: import Tkinter\nexcept ImportError: pass",
    "try: import Tkinter\nexcept ImportError: sys.exit(1)",
    "try: import Queue\nexcept KeyError: import queue",
    "try: unicode\nfinally: pass",
    "try: other\nexcept NameError: other = str",
    "def f(unicode):\n  try: unicode\n  except NameError: str",
    "try: a = long(b)\nexcept: a = 0",
    "try: a = long(b)\nexcept ValueError: a = int(c)",
    "try: a = eval(raw_input())\nexcept NameError: a = str()",
    "try: a = unicode(b)\nexcept NameError: a = unicode(c)",
    "try: a = unicode(b)\nexcept NameError: raise Exception('no b')",
    "try:\n  for a in xrange(b): f(a)\nexcept NameError: pass",
    "try: a; b; c; d; e; f; unicode\nexcept NameError: str",
    "try: a = d.iteritems()\nexcept AttributeError: a = d",
    "try: a = sys.frozen\nexcept AttributeError: a = False",
    "try:\n  if a.b: f(sys.maxint)\nexcept AttributeError: pass",
  ])("%j is no probe", (source) => {
    expect(probeOf(source)).toBeUndefined();
  });

  test("a module of the project is there in both dialects, whatever its name", () => {
    const source = "try: import commands\nexcept ImportError: import subprocess";
    expect(probeOf(source)?.dialect).toBe(2);
    expect(probeOf(source, { "commands.py": "" })).toBeUndefined();
  });

  test.each([
    ["try: FileNotFoundError\nexcept NameError: FileNotFoundError = IOError", 3],
    ["try: ConnectionError = ConnectionError\nexcept NameError:\n  class ConnectionError(Exception): pass", 3],
    ["try: unicode\nexcept NameError: unicode = str", 2],
    ["ConnectionError = mine\ntry: ConnectionError\nexcept NameError: ConnectionError = IOError", undefined],
  ])("%j succeeds on %s, in whichever dialect it is bound", (source, dialect) => {
    const files = ([2, 3] as const).map((boundAs) => boundFile(source, {}, boundAs));
    expect(files.map((file) => forksOf(file)[0]?.probe?.dialect)).toEqual([dialect, dialect]);
  });

  test("the fallback is the clause that catches the failure", () => {
    const { fallback } = probeOf("try: unicode\nexcept KeyError: a\nexcept NameError: str")!;
    expect(caughtNames(fallback)).toEqual(["NameError"]);
  });
});

describe("guarded code", () => {
  const FLAGS = "from six import PY2, PY3\n";
  /** These names in a sample say which one dialect runs the place where they stand. */
  const EXPECTED = new Map([
    ["only2", 2],
    ["only3", 3],
    ["ordinary", undefined],
  ]);

  test.each([
    "ordinary\nif PY2: only2\nelse: only3\nordinary",
    "if other: ordinary\nelif PY3: only3\nelse: only2",
    "if PY2 and other: only2\nelse: ordinary",
    "if PY3 or other: ordinary\nelse: only2",
    "if True: ordinary\nelse: ordinary",
    "if PY2:\n  def f():\n    if other: only2",
    "only3 if PY3 else only2",
    "ordinary and PY2 and only2 and only2",
    "PY2 or only3",
    "def f():\n  if PY3: return only3\n  only2\nordinary",
    "def f():\n  if other:\n    if PY3: return\n    only2\n  ordinary",
    "for a in b:\n  if PY2: continue\n  only3\nordinary",
    "while a:\n  if PY3: break\n  only2",
    "def f(t):\n  if PY3: t.skipTest('old')\n  only2",
    "def f():\n  if PY2: raise SkipTest\n  only3",
    "def f():\n  if PY3: log()\n  ordinary",
    "if PY3: raise RuntimeError('not ported')\nordinary",
    "@unittest.skipIf(PY3, ordinary)\ndef f(): only2",
    "@skipUnless(PY3, '')\nclass C: only3",
    "@pytest.mark.skipif(PY2, reason='')\ndef f(): only3",
    "@other(PY2)\n@skipIf(other, '')\n@plain\ndef f(): ordinary",
    "try: unicode; only2\nexcept NameError: only3\nelse: only2\nfinally: ordinary",
    "try: import queue; only3\nexcept ImportError: import Queue; only2",
    "try: ordinary\nexcept NameError: ordinary",
    "def f(): only2\nif PY2: f()",
    "def g(): only2\ndef f(): g(), f()\nif PY2: f()",
    "class C:\n  ordinary\n  def f(self): only2\nif PY2: C()",
    "def f(): ordinary\nif PY2: f()\nf()",
    "def f(): ordinary\nif PY2: only2",
    "@register\ndef f(): ordinary\nif PY2: f()",
    // Python 3 gets as far as the name that it lacks.
    "try:\n  if PY3: only3\n  import Queue\nexcept ImportError: import queue",
    // Python 3 cannot parse this one, so all of it has yet to be ported.
    "def f(): print ordinary\nif PY2: f()",
  ])("%j", (sample) => {
    const file = boundFile(FLAGS + sample);
    const places = findAll(file.tree, "Name").filter(({ id }) => EXPECTED.has(id));
    expect(places).not.toEqual([]);
    expect(places.map((place) => guardedFor(file, place))).toEqual(places.map(({ id }) => EXPECTED.get(id)));
  });

  test("forks come in source order, each with its test or its probe", () => {
    const file = boundFile(`${FLAGS}if other: a\nif not PY2: a\ntry: unicode\nexcept NameError: str\na if PY3 else b`);
    expect(forksOf(file).map(({ node, test, probe }) => [node.kind, test?.kind, probe?.dialect])).toEqual([
      ["If", "UnaryOp", undefined],
      ["Try", undefined, 2],
      ["IfExp", "Name", undefined],
    ]);
  });

  test("the dialects do not part again where only one of them comes", () => {
    expect(forksOf(boundFile(`${FLAGS}if PY2:\n  if PY3: a`))).toHaveLength(1);
  });
});
