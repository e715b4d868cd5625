// The members of Flow, StringFlow, Type and ClassInfo. reasons.test.ts has `explain` and `chainOf`.
import { describe, expect, test } from "vitest";
import type { ClassInfo, Kind } from "../../../src/analysis/flow/model/types.js";
import type { Name } from "../../../src/cst/nodes.js";
import { findAll } from "../../../src/cst/walk.js";
import type { Sources } from "../../support/bound-project.js";
import { lines, solvedFile, solvedProject } from "../../support/solved-project.js";

function typeOfLast(source: string, dialect: 2 | 3 = 2) {
  const { flow, last } = solvedFile(source, {}, dialect);
  return flow.typeOf(last);
}

function classNamed(name: string, source: string, others: Sources = {}, dialect: 2 | 3 = 2): ClassInfo {
  const { flow, tree } = solvedFile(source, others, dialect);
  return flow.classOf(findAll(tree, "ClassDef").find((node) => node.name === name)!);
}

const namesOf = (classes: readonly ClassInfo[]) => classes.map(({ qualifiedName }) => qualifiedName);

describe("Type", () => {
  test.each<[string, 2 | 3, Kind[]]>([
    ["x = 1L\nx", 2, ["int"]],
    ["x = b'a'\nx", 2, ["str"]],
    ["x = u'a'\nx", 2, ["unicode"]],
    ["x = b'a'\nx", 3, ["bytes"]],
    ["x = u'a'\nx", 3, ["str"]],
    ["import outside\noutside.thing", 2, ["unknown"]],
    ["1 if a else b", 2, ["int", "unknown"]],
    ["def f(): raise E\nf()", 2, ["unknown"]],
  ])("kinds of %j in Python %i", (source, dialect, kinds) => {
    expect(typeOfLast(source, dialect).kinds).toEqual(kinds);
  });

  test("`is` needs every source, and `mayBe` one that is known", () => {
    const number = typeOfLast("1 if a else 1.5");
    expect([number.is("int"), number.is("int", "float"), number.mayBe("int"), number.mayBe("str")]).toEqual([
      false,
      true,
      true,
      false,
    ]);
    const partlyKnown = typeOfLast("1 if a else b");
    expect([partlyKnown.is("int"), partlyKnown.mayBe("int"), partlyKnown.mayBe("float")]).toEqual([false, true, false]);
  });

  test.each([
    ["len(a) + 1", "certain"],
    ["def f():\n  def g(n): return n\n  g(1)", "certain"],
    ["def f(n): return n\nf(1)", "inferred"],
    ["def f(n): return n\nf([1])[0] + 1", "inferred"],
    ["def f(n):\n  range(n)\n  n", "inferred"],
    ["def f(a): a.tell()", "inferred"],
    ["x = load()  # type: int\nx", "inferred"],
    ["def f(n):  # unwart: int[n]\n  n", "certain"],
  ])("confidence of %j", (source, confidence) => {
    expect(typeOfLast(source).confidence).toBe(confidence);
  });

  test.each<[string, Kind[], Kind[]]>([
    ["[1]", ["int"], ["int"]],
    ["{1: 1.5}", ["int"], ["float"]],
    ["(1, None)", ["none", "int"], ["none", "int"]],
    ["u'a' * 2", ["unicode"], ["unicode"]],
    ["bytearray(1)", ["int"], ["int"]],
    ["[1] if a else b", ["int", "unknown"], ["int", "unknown"]],
    ["[]", ["unknown"], ["unknown"]],
  ])("elements and values of %s", (source, elements, values) => {
    const type = typeOfLast(source);
    expect([type.elements.kinds, type.values.kinds]).toEqual([elements, values]);
  });

  test.each([
    ["(1, 1.5)", [["int"], ["float"]]],
    ["(1, 1.5) if a else (None, 1.5)", [["none", "int"], ["float"]]],
    ["(1,) if a else (1, 2)", undefined],
    ["(1,) if a else None", undefined],
    ["tuple([1])", undefined],
    ["[1]", undefined],
  ])("items of %s", (source, kinds) => {
    expect(typeOfLast(source).items?.map((item) => item.kinds)).toEqual(kinds);
  });

  test.each([
    ["lambda: 1", ["int"]],
    ["class A:\n  def f(self): return 1.5\nA().f", ["float"]],
    ["(lambda: 1) if a else b", ["int", "unknown"]],
  ])("result of %j", (source, kinds) => {
    expect(typeOfLast(source).result.kinds).toEqual(kinds);
  });

  test("classes are those of instances and classes, each once", () => {
    const { classes } = typeOfLast("import decimal\nclass A: pass\nA if a else A() if b else decimal.Decimal(1)");
    expect(namesOf(classes).sort()).toEqual(["decimal.Decimal", "main.A"]);
  });

  test.each([
    ["open('a')", ["r"]],
    ["open('a', 'wb') if a else open('b', 'wb')", ["wb"]],
    ["mode = 'a+'\nopen('a', mode)", ["a+"]],
    ["open('a', mode)", []],
  ])("fileModes of %j", (source, modes) => {
    expect(typeOfLast(source).fileModes).toEqual(modes);
  });
});

describe("ClassInfo", () => {
  const diamond = (top: string) =>
    lines(`class A${top}:`, "  def f(self): pass", "class B(A): pass", "class C(A): f = 1", "class D(B, C): pass");

  test("qualifiedName and path", () => {
    const info = classNamed("B", "from pkg.base import A\nclass Outer:\n  class B(A): pass", {
      "pkg/__init__.py": "",
      "pkg/base.py": "class A(object): pass",
    });
    expect(info.order.map(({ qualifiedName, path }) => [qualifiedName, path])).toEqual([
      ["main.Outer.B", "main.py"],
      ["pkg.base.A", "pkg/base.py"],
      ["builtins.object", undefined],
    ]);
  });

  test("bases and subclasses are the direct ones", () => {
    expect(namesOf(classNamed("D", diamond("")).bases)).toEqual(["main.B", "main.C"]);
    expect(namesOf(classNamed("A", diamond("")).subclasses)).toEqual(["main.B", "main.C"]);
  });

  test("order and find go depth first in a classic class, and by C3 in any other", () => {
    const [classic, modern] = [classNamed("D", diamond("")), classNamed("D", diamond("(object)"))];
    expect(namesOf(classic.order)).toEqual(["main.D", "main.B", "main.A", "main.C"]);
    expect(namesOf(modern.order)).toEqual(["main.D", "main.B", "main.C", "main.A", "builtins.object"]);
    expect([classic.find("f")?.qualifiedName, modern.find("f")?.qualifiedName]).toEqual(["main.A", "main.C"]);
    expect(modern.find("g")).toBeUndefined();
  });

  test("defines looks at its own body alone", () => {
    expect(["A", "B", "C"].map((name) => classNamed(name, diamond("")).defines("f"))).toEqual([true, false, true]);
  });

  test("inherits knows itself, and the library's exceptions", () => {
    const info = classNamed("A", "class A(IOError): pass");
    const names = ["main.A", "builtins.EnvironmentError", "builtins.BaseException", "builtins.ValueError"];
    expect(names.map((name) => info.inherits(name))).toEqual([true, true, true, false]);
  });

  test.each([
    ["class A(dict): pass", false],
    ["import outside\nclass A(outside.Base): pass", true],
    ["class B(make()): pass\nclass A(B): pass", true],
  ])("hasUnknownBase of %j", (source, expected) => {
    expect(classNamed("A", source).hasUnknownBase).toBe(expected);
  });

  test.each<[string, 2 | 3, boolean]>([
    ["class A: pass", 2, true],
    ["import UserDict\nclass A(UserDict.UserDict): pass", 2, true],
    ["class B: pass\nclass A(B, object): pass", 2, false],
    ["class A: __metaclass__ = type", 2, false],
    ["__metaclass__ = type\nclass A: pass", 2, false],
    ["class A: pass", 3, false],
  ])("isClassic of %j in Python %i", (source, dialect, expected) => {
    expect(classNamed("A", source, {}, dialect).isClassic).toBe(expected);
  });

  test.each([
    ["raise A", true],
    ["error = A()\nraise error", true],
    ["try: f()\nexcept (KeyError, A): pass", true],
    ["raise KeyError, A()", false],
  ])("isRaised after %j", (source, expected) => {
    expect(classNamed("A", `class A: pass\n${source}`).isRaised).toBe(expected);
  });

  test.each([
    ["next(A())", true],
    ["class B:\n  def __iter__(self): return A()", true],
    ["class B(A): pass\nnext(B())", true],
    ["A().next()", false],
  ])("isIterator after %j", (source, expected) => {
    expect(classNamed("A", `class A:\n  def next(self): pass\n${source}`).isIterator).toBe(expected);
  });

  test("missedMethods are those that a classic class is asked for and lacks", () => {
    const source = (base: string) =>
      lines(`class A${base}:`, "  def __neg__(self): pass", "a = A()", "len(a), a[0], a[1], -a");
    expect(classNamed("A", source("")).missedMethods.toSorted()).toEqual(["__getitem__", "__len__"]);
    expect(classNamed("A", source("(object)")).missedMethods).toEqual([]);
  });

  test("isBytes holds for all the classes below the one that names `str`", () => {
    const source = lines(
      "class A(str): pass",
      "class B(A): pass",
      "class C(str): pass",
      "B(b'a') + b'b' + b'c'",
      "C('a')",
    );
    expect(["A", "B", "C"].map((name) => classNamed(name, source).isBytes)).toEqual([true, true, false]);
  });
});

describe("Flow", () => {
  test("typeOf gives what a name, a parameter, a def or a class is bound to", () => {
    const file = solvedFile(lines("x = 1", "def f(n): pass", "class A: pass", "f(1.5)"));
    const nodes = [file.node("x"), file.node("n"), file.tree.body[1]!, file.tree.body[2]!];
    expect(nodes.map((node) => file.flow.typeOf(node).kinds)).toEqual([["int"], ["float"], ["function"], ["class"]]);
  });

  test.each([
    ["pass", []],
    ["for a in x: pass", ["iterated"]],
    ["list(x); list(x)", ["iterated", "reiterated"]],
    ["while a: list(x)", ["iterated", "reiterated"]],
    ["next(x)", ["advanced"]],
    ["len(x)", ["measured"]],
    ["1 in x", ["measured"]],
    ["if x: pass", ["truth-tested"]],
    ["x[0]", ["indexed"]],
    ["del x[0]", ["indexed", "mutated"]],
    ["x + 1", ["operated"]],
    ["print x", ["shown"]],
    ["hash(x)", ["hashed", "stored"]],
    ["x < 1", ["operated", "ordered"]],
    ["range(x)", ["integer"]],
    ["a.b = x", ["stored"]],
    ["(x, 1)", ["stored"]],
    ["return x", ["returned"]],
    ["a(x)", ["escaped"]],
    ["locals()", ["escaped"]],
    ["exec a in x", ["escaped"]],
    ["if x is not None: measure(x)", ["measured"]],
  ])("usesOf a value before `%s`", (code, uses) => {
    const file = solvedFile(lines("def measure(y): len(y)", "def f(a):", "  x = load()", `  ${code}`));
    expect([...file.flow.usesOf(file.node("load()"))]).toEqual(uses);
  });

  test("maySee follows the ways through the code", () => {
    const file = solvedFile(lines("def f(a):", "  x = 1", "  x = 2", "  if a: x = 3", "  if x: x", "  x = 4"));
    const name = (index: number) => file.node("x", index) as Name;
    expect([0, 1, 2, 5].map((index) => file.flow.maySee(name(4), name(index)))).toEqual([false, true, true, false]);
  });

  describe("callsOf", () => {
    const callsOfF = (source: string) => {
      const { flow, tree } = solvedFile(source);
      return flow.callsOf(findAll(tree, "FunctionDef").find(({ name }) => /^_?f$/.test(name))!);
    };

    test.each([
      ["f(1)", [true, false, false]],
      ["f(1, c=3)", [true, false, true]],
      ["f(*rest)", [true, true, true]],
      ["f(1, **named)", [true, true, true]],
      ["f", [false, false, false]],
    ])("reaches, after %s", (call, expected) => {
      const calls = callsOfF(`def f(a, b=0, c=0): pass\n${call}`);
      expect([0, 1, 2].map((index) => calls.reaches(index))).toEqual(expected);
    });

    test.each([
      ["def f(): pass", true, false],
      ["def g():\n  def f(): pass\n  f()", false, false],
      ["def _g():\n  def f(): pass\n  return f", true, false],
      ["def g():\n  def f(): pass\n  outside(f)", false, true],
      ["def g():\n  def f(): pass\n  f.func_defaults", false, true],
      ["def g():\n  @outside\n  def f(): pass", false, true],
    ])("isExposed and escapes, in %j", (source, isExposed, escapes) => {
      expect(callsOfF(source)).toMatchObject({ isExposed, escapes });
    });

    test("a lambda", () => {
      const { flow, tree } = solvedFile("map(lambda a, b=1: a, [1])");
      const calls = flow.callsOf(findAll(tree, "Lambda")[0]!);
      expect([calls.reaches(0), calls.reaches(1), calls.isExposed, calls.escapes]).toEqual([true, false, false, false]);
    });
  });

  test.each([
    ["for k in d.keys(): print d[k]", false],
    ["for k in d.keys(): del d[k]", true],
    ["for k in d.keys(): d.pop(k)", true],
    ["for k in d.keys(): d[k + 1] = 1", true],
    ["for k in d.keys(): d[k] = 1", false],
    ["for k, v in d.items(): d[k] = v", false],
    ["for k, v in d.items(): d[v] = k", true],
    ["for k in d.keys(): other[k] = 1", false],
    ["for k in d.keys(): indirectly(d)", true],
  ])("mayResize in `%s`", (loop, expected) => {
    const file = solvedFile(
      lines("def empty(t): t.clear()", "def indirectly(t): empty(t)", "d = {1: 2}", "other = {}", loop),
    );
    expect(file.flow.mayResize(file.node("d", 1), findAll(file.tree, "For")[0]!.body)).toBe(expected);
  });

  test("classesDefining, hasAttribute and isNextNamedInString look at the whole project", () => {
    const { flow } = solvedFile("class A:\n  size = 1\nclass B(A): pass", {
      "other.py": lines("class C:", "  def size(self): self.written = self.read", "getattr(x, 'next')"),
    });
    expect(namesOf(flow.classesDefining("size")).sort()).toEqual(["main.A", "other.C"]);
    expect(flow.classesDefining("written")).toEqual([]);
    expect([flow.hasAttribute("read", "read"), flow.hasAttribute("read", "assigned")]).toEqual([true, false]);
    expect([flow.hasAttribute("written", "read"), flow.hasAttribute("written", "assigned")]).toEqual([false, true]);
    expect([flow.isNextNamedInString, solvedFile("x.next(); y = 'nexus'").flow.isNextNamedInString]).toEqual([
      true,
      false,
    ]);
  });

  test("isUsedElsewhere", () => {
    const { flow } = solvedFile("imported = dotted = starred = own = 1\nprint own", {
      "a.py": "from main import imported",
      "b.py": "import main\nmain.dotted",
      "c.py": "from main import *\nstarred",
    });
    const names = ["imported", "dotted", "starred", "own", "missing"];
    expect(names.filter((name) => flow.isUsedElsewhere(name))).toEqual(["imported", "dotted", "starred"]);
  });

  test.each([
    ["from compat import glue\nalias = glue\nalias", "os.path.join"],
    ["import cPickle\ncPickle.dumps", "pickle.dumps"],
    ["len", "builtins.len"],
    ["len if a else abs", undefined],
    ["import compat\ncompat", undefined],
  ])("externalName of %j", (source, name) => {
    const { flow, last } = solvedFile(source, { "compat.py": "from os.path import join as glue" });
    expect(flow.externalName(last)).toBe(name);
  });

  test.each([
    ["[1][x]", true],
    ["'ab'[:x + 1]", true],
    ["'-' * x", true],
    ["x & 1", true],
    ["def f(n): range(n)\nf(-x)", true],
    ["class A:\n  def __len__(self): return x", true],
    ["{}[x]", false],
    ["print x", false],
  ])("mustBeInteger before %j", (code, expected) => {
    const file = solvedFile(`x = a / b\n${code}`);
    expect(file.flow.mustBeInteger(file.node("a / b"))).toBe(expected);
  });

  test.each([
    ["x = 0\nfor a in b: x += 0.5\nx", true],
    ["x = 1\nfor a in b: x += 0.5\nx", false],
    ["x = 0\nfor a in b: x += 1\nx", false],
    ["x = 0 if a else len(b)\nx", false],
  ])("isIntegerOnlyAsZero of %j", (source, expected) => {
    const { flow, last } = solvedFile(source);
    expect(flow.isIntegerOnlyAsZero(last)).toBe(expected);
  });

  test.each([
    ["raise StopIteration", true],
    ["raise StopIteration()", true],
    ["return it.next()", true],
    ["return next(it)", true],
    ["return next(it, None)", false],
    ["try: return it.next()\n  except StopIteration: pass", false],
    ["yield it.next()", false],
    ["raise ValueError", false],
  ])("mayStop for a function that does %j", (body, expected) => {
    const { flow, tree } = solvedFile(`def f(it):\n  ${body}\nf(x)`);
    expect(flow.mayStop(findAll(tree, "Call").at(-1)!)).toBe(expected);
  });

  test.each([
    ["'a\\n'", "yes"],
    ["'a'", "no"],
    ["1", "no"],
    ["unknown", "maybe"],
    ["'a\\n' if a else 'b'", "maybe"],
    ["unknown + '\\n'", "yes"],
    ["'\\n' * 2", "yes"],
    ["'%d\\n' % 1", "yes"],
    ["'%d: %s' % (1, line)", "yes"],
    ["'%s.' % line", "no"],
    ["'{0}\\n'.format(1)", "yes"],
    ["line", "yes"],
    ["line.upper()", "yes"],
    ["line.rstrip()", "no"],
    ["line[1:]", "yes"],
    ["line[:-1]", "no"],
    ["open('a').read(4)", "maybe"],
    ["line.splitlines(True)[0]", "yes"],
    ["line.splitlines()[0]", "no"],
    ["''.join([line])", "yes"],
  ])("endsLine of %s", (value, expected) => {
    const { flow, last } = solvedFile(lines("line = open('a').readline()", `x = ${value}`, "x"));
    expect(flow.endsLine(last)).toBe(expected);
  });

  test.each([
    ["x = 1L", "yes"],
    ["x = long(a)", "yes"],
    ["x = 100000000000000000000000", "yes"],
    ["x = 1", "no"],
    ["x = 1L\nx = -x * 2", "yes"],
    ["x = 1L\nwhile a: x = x + 1", "yes"],
    ["x = 2\nx = x * x", "maybe"],
    ["x = 1 if a else 1L", "maybe"],
    ["x = a", "maybe"],
  ])("isLong after %j", (source, expected) => {
    const { flow, last } = solvedFile(`${source}\nx`);
    expect(flow.isLong(last)).toBe(expected);
  });

  test.each([
    ["re.compile(x)", "yes"],
    ["re.match('^%s%s' % (x, a) + '$', a)", "yes"],
    ["re.match(a, x)", "no"],
    ["print x", "no"],
    ["a(x)", "maybe"],
    ["return x", "maybe"],
  ])("becomesPattern before `%s`", (code, expected) => {
    const file = solvedFile(lines("import re", "def f(a):", "  x = 'p'", `  ${code}`));
    expect(file.flow.becomesPattern(file.node("'p'"))).toBe(expected);
  });

  test("pins are in order, each with its range", () => {
    const source = lines("def f(a, b):  # unwart: int[a, b] as measured", "  return a / b  # unwart: float");
    const pins = solvedFile(source).flow.pins.map(({ type, name, start, end }) => [
      type,
      name,
      source.slice(start, end),
    ]);
    expect(pins).toEqual([
      ["int", "a", "# unwart: int[a, b]"],
      ["int", "b", "# unwart: int[a, b]"],
      ["float", undefined, "# unwart: float"],
    ]);
  });

  test("a pin's paths are those that its value comes from or goes to", () => {
    const { flow } = solvedFile(
      lines("import source, sink, apart", "x = source.get() + 1  # unwart: int", "sink.put(-x)", "apart.f(1)"),
      {
        "source.py": "def get(): return 1",
        "sink.py": "def put(n): pass",
        "apart.py": "def f(n): pass",
      },
    );
    expect(flow.pins[0]!.paths.toSorted()).toEqual(["main.py", "sink.py", "source.py"]);
  });

  test("pinOn is the pin on that very value", () => {
    const file = solvedFile(
      lines("x = a / b  # unwart: int", "y = c / d + 1  # unwart: float", "y /= 2  # unwart: float"),
    );
    const { flow } = file;
    expect(flow.pinOn(file.node("a / b"))).toBe(flow.pins[0]);
    expect(flow.pinOn(file.node("c / d"))).toBeUndefined();
    expect(flow.pinOn(file.tree.body[2]!)).toBe(flow.pins[2]);
  });
});

describe("a traced run", () => {
  function traced(source: string, at: string, kinds: Kind[]) {
    const values = new Map([[source.indexOf(at), kinds]]);
    const observations = { values, operands: new Map(), divisionsByLine: new Map(), passed: new Map() };
    return solvedProject({ "main.py": source }, { "main.py": observations })["main.py"]!;
  }

  test("stands in for an unknown argument", () => {
    const file = traced("def f(x): x", "x", ["float"]);
    expect([file.spellType(), file.flow.typeOf(file.last).confidence]).toEqual(["float", "inferred"]);
    expect(file.flow.explain(file.last)).toBe("`x` is a float: seen in the trace at main.py:1");
  });

  test("stands in for an unknown result", () => {
    expect(traced("def f(): return load()\nf()", "def", ["int"]).spellType()).toBe("int");
  });

  test("adds to what the project shows", () => {
    expect(traced("def f(x): return x\nf(1)", "x", ["float"]).spellType()).toBe("int | float");
  });

  test("is not taken for a container, whose contents it does not have", () => {
    expect(traced("def f(x): x", "x", ["list"]).spellType()).toBe("Any");
  });
});

describe("StringFlow", () => {
  const solved = (...source: string[]) => {
    const file = solvedFile(lines("import io, os, struct, sys, zlib, StringIO", source));
    return Object.assign(file, { strings: file.flow.strings });
  };

  test("isBytes is after the conversion of a result, and makesBytes before it", () => {
    const file = solved("zlib.crc32('a')", "zlib.crc32(chr(1))", "x = os.getcwd()", "zlib.crc32(x)", "print 'b'");
    const answers = ["'a'", "chr(1)", "os.getcwd()", "'b'"].map((text) => [
      file.strings.makesBytes(file.node(text)),
      file.strings.isBytes(file.node(text)),
    ]);
    expect(answers).toEqual([
      [true, true],
      [true, true],
      [false, true],
      [false, false],
    ]);
  });

  test("makesBytes of a format whose result is converted", () => {
    const file = solved("zlib.crc32('%d' % 1)", "x = '%s' % 1", "zlib.crc32(x); zlib.crc32(x)");
    expect(file.strings.makesBytes(file.node("'%d' % 1"))).toBe(true);
    expect([file.strings.makesBytes(file.node("'%s' % 1")), file.strings.isBytes(file.node("x"))]).toEqual([
      false,
      true,
    ]);
  });

  test.each([
    ["if isinstance(x, str): x.decode('utf-8')", true],
    ["if isinstance(x, str): print x", false],
    ["x.decode('utf-8')", false],
  ])("narrowsToBytes in `%s`", (code, expected) => {
    const file = solved("def f(x):", `  ${code}`, "f('a')");
    expect(file.strings.narrowsToBytes(file.node("x", 1))).toBe(expected);
  });

  test.each([
    ["[b'a', None]", true],
    ["(b'a', 1)", true],
    ["(b'a', 'b')", false],
    ["[1]", false],
    ["open('a', 'rb')", false],
  ])("holdsBytes of %s", (value, expected) => {
    const { strings, last } = solved(value);
    expect(strings.holdsBytes(last)).toBe(expected);
  });

  test.each([
    ["open('a', 'rb')", true],
    ["open('a')", false],
    ["StringIO.StringIO(b'a' + b'b')", true],
    ["StringIO.StringIO()", false],
    ["def f(): return open('a')\nf()", undefined],
    ["len(a)", undefined],
  ])("carriesBytes of %j", (source, expected) => {
    const { strings, last } = solved(source);
    expect(strings.carriesBytes(last)).toBe(expected);
  });

  test.each([
    ["io.BytesIO()", true, false],
    ["io.BytesIO() if a else None", true, false],
    ["io.BytesIO() if a else b", false, false],
    ["io.BytesIO() if a else sys.stderr", false, true],
    ["open('a')", false, true],
    ["b'a'", false, false],
  ])("takesBytes and readsText of %s", (value, takesBytes, readsText) => {
    const { strings, last } = solved(value);
    expect([strings.takesBytes(last), strings.readsText(last)]).toEqual([takesBytes, readsText]);
  });

  test.each([
    ["'a'", "utf-8"],
    ["'\\xff\\xfe'", "latin-1"],
    ["'caf\\xc3\\xa9'", "utf-8"],
    ["r'\\xff\\xfe'", "utf-8"],
    ["'\\xe9'", "latin-1"],
  ])("encodingOf %s, and of the text file that it is written to", (literal, encoding) => {
    const file = solved(`open('a', 'w').write(${literal})`);
    const nodes = [file.node(literal), file.node("open('a', 'w')")];
    expect(nodes.map((node) => file.strings.encodingOf(node))).toEqual([encoding, encoding]);
  });

  test.each([
    ["x = os.read(0, 1)\nprint x", "os.read(0, 1)", { to: "text", isResult: true, isString: false, isEncoded: false }],
    [
      "x = os.getcwd()\nprint x\nzlib.crc32(x)",
      "x",
      { to: "bytes", isResult: false, isString: true, isEncoded: false },
    ],
    ["x = open('a').read()  # unwart: text\nx.decode('koi8-r')", "x", { to: "bytes", isEncoded: true }],
    ["x = open('a').read()  # unwart: text\nx.decode('utf-8')", "x", { to: "bytes", isEncoded: false }],
  ])("conversions in %j", (source, text, expected) => {
    const file = solved(source);
    expect(file.strings.conversions).toMatchObject([expected]);
    expect(file.strings.conversions[0]!.node).toBe(file.node(text));
  });

  test("a value is converted where it is assigned to an attribute", () => {
    const file = solved(
      "class A:",
      "  def f(self):",
      "    x = os.read(0, 1)",
      "    zlib.crc32(x)",
      "    self.name = x",
      "    print self.name, self.name",
    );
    expect(file.strings.conversions.map(({ node }) => node)).toEqual([file.node("x")]);
  });

  test("a call with several callees is converted once for them all", () => {
    const file = solved(
      "def f(s): zlib.crc32(s); zlib.crc32(s)",
      "def g(s): zlib.adler32(s); zlib.adler32(s)",
      "x = os.getcwd()",
      "print x",
      "(f if a else g)(x)",
    );
    expect(file.conversions).toEqual(["encode x as utf-8"]);
  });

  test("each file has only its own conversions", () => {
    const files = solvedProject({
      "a.py": "import os\nprint os.read(0, 1)",
      "b.py": "import os\nos.read(0, 2)",
      "c.py": "import os\nprint os.read(0, 3)",
    });
    expect(Object.values(files).map((file) => file.conversions)).toEqual([
      ["decode os.read(0, 1) as utf-8"],
      [],
      ["decode os.read(0, 3) as utf-8"],
    ]);
  });
});
