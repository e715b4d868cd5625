// What a user is told of why a value has its type.
import { describe, expect, test } from "vitest";
import type { Step } from "../../../src/analysis/flow/model/types.js";
import { findAll } from "../../../src/cst/walk.js";
import { lines, solvedFile } from "../../support/solved-project.js";

/** The imports take line 1, so a sample begins on line 2. */
const solved = (...source: string[]) => solvedFile(lines("import bz2, logging, os, struct, sys, zlib", source));
const spelled = (steps: readonly Step[]) =>
  steps.map(({ path, line, description }) => `${path}:${line} ${description}`);

describe("why a value has its kind", () => {
  test.each([
    ["x = 1\nx", "is an int: from a literal at main.py:2"],
    ["x = None\nx", "is None: from a literal at main.py:2"],
    ["n = len(a)\nx = -n + 1\nx", "is an int: from `len()` at main.py:2"],
    ["n = len(a)\nhalf = 0.5\nx = n * half\nx", "is a float: from a literal at main.py:3"],
    ["x = sys.maxint\nx", "is an int: from `.maxint` at main.py:2"],
    ["x = load()\nx", "is unknown: from `load()` at main.py:2"],
    ["x = load()()\nx", "is unknown: from a call at main.py:2"],
    ["x = load()[0]\nx", "is unknown: from an item at main.py:2"],
    ["def f(x):\n  x", "is unknown: no call in the project passes `x` at main.py:2"],
    ["def f(x):\n  range(x)\n  x", "is an int: the value at main.py:2 is used as one"],
    ["x = load()  # unwart: float\nx", "is a float: by the pin at main.py:2"],
    ["def f(x):\n  # type: (int) -> None\n  x", "is an int: by the type hint at main.py:3"],
    ["def f(x):\n  '''Halves.\n\n  :type x: int\n  '''\n  x", "is an int: by the docstring at main.py:5"],
    [
      "def f(x=None):  # unwart: int[x]\n  x",
      "is None (from a literal at main.py:2) or an int (by the pin at main.py:2)",
    ],
    ["class A:\n  def f(x):\n    x", "is an instance: the method's own `x` at main.py:3"],
    ["def f(*x):\n  x", "is a tuple: gathered by `x` at main.py:2"],
    ["x = []\nx", "is a list: made at main.py:2"],
    ["x = a < b\nx", "is a bool: from a literal or test at main.py:2"],
    // What the project shows is a better reason than a hint that agrees.
    ["n = len(a)\nx = n  # type: int\nx", "is an int: from `len()` at main.py:2"],
    ["x = 1\nif a: x = 1.5\nx", "is an int (from a literal at main.py:2) or a float (from a literal at main.py:3)"],
    ["x = a < b\nif a: x = 1\nx", "is an int: from a literal at main.py:3"],
    [
      "x = None\nif a: x = 1\nif b: x = 1.5\nif c: x = 1j\nif d: x = load()\nx",
      "is an int (from a literal at main.py:3) or a float (from a literal at main.py:4) or " +
        "a complex (from a literal at main.py:5) or unknown or None",
    ],
    [
      "n = 1\nif a: n = 1.5\nx = 2 * n\nx",
      "is an int (from a literal at main.py:2) or a float (from a literal at main.py:3)",
    ],
  ])("%j", (source, reason) => {
    const { flow, last } = solved(source);
    expect(flow.explain(last)).toBe(`\`x\` ${reason}`);
  });

  test("a `str` of Python 3", () => {
    const { flow, last } = solvedFile("x = 'a'\nx", {}, 3);
    expect(flow.explain(last)).toBe("`x` is a str: from a literal at main.py:1");
  });

  test("a parameter is quoted without its default", () => {
    const { flow, tree } = solved("def f(scale=1.5): pass");
    expect(flow.explain(findAll(tree, "arg")[0]!)).toBe("`scale` is a float: from a literal at main.py:2");
  });

  test("a long expression is quoted on one line, and cut short", () => {
    const { flow, last } = solved("len(first_argument +", "    second_argument + third_argument)");
    expect(flow.explain(last)).toBe("`len(first_argument + second_argument ...` is an int: from `len()` at main.py:2");
  });

  test("the chain goes back through files to where the value is made", () => {
    const { flow, last } = solvedFile(lines("import stats", "box = stats.Box()", "box.size / 2"), {
      "stats.py": lines(
        "def count(rows):",
        "  return len(rows)",
        "class Box:",
        "  def __init__(self):",
        "    self.size = count([])",
      ),
    });
    expect(spelled(flow.chainOf(last))).toEqual([
      "main.py:3 read as `.size`",
      "stats.py:5 the call of `count()`",
      "stats.py:1 the result of `count()`",
      "stats.py:2 the call of `len()`",
    ]);
  });

  test("the chain names parameters, globals, items and operators", () => {
    const file = solved("ROWS = [1]", "first = ROWS[0]", "def f(n):", "  return n + 1", "def g():", "  f(first)");
    expect(spelled(file.flow.chainOf(file.node("n + 1")))).toEqual([
      "main.py:5 the operator `+`",
      "main.py:4 the parameter `n`",
      "main.py:7 the variable `first`",
      "main.py:3 an item",
      "main.py:2 a literal",
    ]);
  });

  test("a value that feeds itself has a chain that ends", () => {
    const { flow, last } = solved("x = 0", "while a:", "  x = -x", "x");
    expect(spelled(flow.chainOf(last)).at(-1)).toBe("main.py:2 a literal");
  });
});

describe("why a string is bytes or text", () => {
  test.each([
    ["x = 'a'", "text, because nothing needs the value at main.py:2 as bytes"],
    ["x = 'a'\nstruct.unpack('i', x)", "bytes, because it reaches `struct.unpack` at main.py:3"],
    ["x = 'a'\nsock.sendall(x)", "bytes, because it reaches `.sendall()` at main.py:3"],
    ["x = os.urandom(4)", "bytes, because it comes from `os.urandom` at main.py:2"],
    ["x = b'a'", "bytes, because it comes from a `b` literal at main.py:2"],
    ["x = '\\x89PNG\\0'", "bytes, because it comes from a literal with escapes that look binary at main.py:2"],
    ["x = 'a'\nx == os.urandom(4)", "bytes, because it meets a value that comes from `os.urandom` at main.py:3"],
    ["x = 'a'\nx == bytearray(1)", "bytes, because it is compared with a bytearray or Python 3's bytes at main.py:3"],
    ["x = 'a'\nbytearray(1) + x", "bytes, because it is joined to a bytearray or Python 3's bytes at main.py:3"],
    ["x = open('a', 'rb')", "bytes, because it passes through a file that is opened as binary at main.py:2"],
    [
      "f = open('a', 'wb')\nx = 'a'\nf.write(x)",
      "bytes, because it passes through a file that is opened as binary at main.py:2",
    ],
    ["x = '\\x89PNG\\0'\nlogging.info(x)", "text, because it reaches `logging.info` at main.py:3"],
    ["x = 'a'  # unwart: bytes", "bytes, because it is pinned at main.py:2"],
    ["y = 'a'  # unwart: bytes\nx = y[1:]", "bytes, because it is pinned at main.py:2"],
    ["def f(x):\n  # type: (bytes) -> None\n  pass", "bytes, because it is declared so by the type hint at main.py:3"],
    ["def f(x):\n  ':type x: bytes'", "bytes, because it is declared so by the docstring at main.py:3"],
    // A firm need is a better reason than a mere sign, though that is nearer.
    ["x = '\\xff\\xfe'\nzlib.crc32(x[1:])", "bytes, because it reaches `zlib.crc32` at main.py:3"],
  ])("%j", (source, reason) => {
    const file = solved(source);
    expect(file.flow.strings.explain(file.node("x"))).toBe(reason);
  });

  test("a class is explained by the string that its instances are", () => {
    const { flow, tree } = solved("class Token(str): pass", "zlib.crc32(Token('a'))");
    expect(flow.strings.explain(findAll(tree, "ClassDef")[0]!, "bytes")).toBe(
      "bytes, because it reaches `zlib.crc32` at main.py:3",
    );
  });

  test("`type` picks among the strings of a container", () => {
    const { flow, last } = solved("name = 'a'", "data = os.urandom(4)", "(name, data)");
    expect(flow.strings.explain(last, "bytes")).toBe("bytes, because it comes from `os.urandom` at main.py:3");
    expect(flow.strings.explain(last, "text")).toMatch(/^text, because nothing needs/);
    expect(spelled(flow.strings.chainOf(last, "bytes"))).toEqual(["main.py:3 the call of `os.urandom`"]);
    expect(flow.strings.chainOf(last, "text")).toEqual([]);
  });

  test("the chain goes through files to the nearest need", () => {
    const file = solvedFile(lines("import codec", "codec.parse('a')"), {
      "codec.py": lines(
        "import struct, zlib",
        "def parse(data):",
        "  head = data[:4]",
        "  zlib.crc32(head[1:][1:][1:])",
        "  struct.unpack('i', head)",
      ),
    });
    const literal = file.node("'a'");
    expect(file.flow.strings.explain(literal)).toBe("bytes, because it reaches `struct.unpack` at codec.py:5");
    expect(spelled(file.flow.strings.chainOf(literal))).toEqual([
      "main.py:2 the call of `.parse()`",
      "codec.py:2 the parameter `data`",
      "codec.py:3 a slice",
      "codec.py:5 the call of `struct.unpack`",
    ]);
  });
});

describe("why a string is converted", () => {
  test.each([
    [
      "x = os.read(0, 1)\nprint x",
      "bytes, because it comes from `os.read` at main.py:2; then text, because it is printed or shown at main.py:3",
    ],
    [
      "x = raw_input()\nzlib.crc32(x)",
      "text, because it comes from `raw_input()` at main.py:2; then bytes, because it reaches `zlib.crc32` at main.py:3",
    ],
    [
      "x = 'a'\nu'b' + x + u'c' + x\nzlib.crc32(x)",
      "text, because it is joined to `unicode` at main.py:3; then bytes, because it reaches `zlib.crc32` at main.py:4",
    ],
    [
      "x = b'a'  # unwart: text",
      "bytes, because it comes from a `b` literal at main.py:2; then text, because it is pinned at main.py:2",
    ],
    [
      "def f(a):\n  x = '%s' % (a or 1)\n  zlib.crc32(x); zlib.crc32(x)",
      "text, because it is formatted with values that may not be bytes at main.py:3; then bytes, because it reaches `zlib.crc32` at main.py:4",
    ],
    [
      "x = u'a'.encode('utf-8'); len(x)\nprint x",
      "bytes, because it is the result of an `encode`, and has its length taken at main.py:2; then text, because it is printed or shown at main.py:3",
    ],
  ])("%j", (source, reason) => {
    expect(solved(source).flow.strings.conversions.map((conversion) => conversion.reason)).toEqual([reason]);
  });

  test("there is a chain to each side", () => {
    const { flow } = solved("def show(s):", "  print s", "x = os.read(0, 1)", "show(x)");
    const { before, after } = flow.strings.conversions[0]!.chains;
    expect(spelled(before)).toEqual(["main.py:4 the call of `os.read`"]);
    expect(spelled(after)).toEqual([
      "main.py:5 the call of `show()`",
      "main.py:2 the parameter `s`",
      "main.py:3 shown as text",
    ]);
  });
});

describe("why a pin cannot be carried out", () => {
  const NOTHING = "this pin matches nothing:";
  const NO_CONVERSION = "and no conversion can be written between them. Convert the value by hand, or change a pin";

  test.each([
    ["x = load()  # unwart: bytes", [undefined]],
    ["x = os.read(0, 1)  # unwart: text", [undefined]],
    ["x = load()  # unwart: int\ny = x  # unwart: int", [undefined, undefined]],
    ["x = load()  # unwart: bytes\ny = x  # unwart: text", [undefined, undefined]],
    [
      "print x  # unwart: text",
      [
        `${NOTHING} its line assigns and returns no value. Put it at the end of a line that does, or name a variable of the line: \`# unwart: text[name]\``,
      ],
    ],
    ["x = y  # unwart: int[z]", [`${NOTHING} its line has no parameter or variable \`z\``]],
    [
      "x = len(a)  # unwart: bytes",
      [`${NOTHING} it finds no Python 2 \`str\`. The value is an int: from \`len()\` at main.py:2`],
    ],
    [
      "x = 1.5  # unwart: int[x]",
      [`${NOTHING} it finds no number that could be int. \`x\` is a float: from a literal at main.py:2`],
    ],
    [
      "x = load()  # unwart: int\ny = x  # unwart: float",
      [
        undefined,
        "the pin at main.py:3 says float, but the pin at main.py:2 says int of the same value. Change one of them",
      ],
    ],
    [
      "f = bz2.BZ2File('a')\nfor x in f: pass  # unwart: text",
      [
        `the pin at main.py:3 says text, but it must be bytes, because it comes from \`bz2.BZ2File\` at main.py:2, ${NO_CONVERSION}`,
      ],
    ],
    [
      "x = load()  # unwart: bytes\nx += 'a'  # unwart: text",
      [
        `the pin at main.py:2 says bytes, but the pin at main.py:3 says text, ${NO_CONVERSION}`,
        `the pin at main.py:3 says text, but the pin at main.py:2 says bytes, ${NO_CONVERSION}`,
      ],
    ],
  ])("%j", (source, problems) => {
    expect(solved(source).flow.pins.map(({ problem }) => problem)).toEqual(problems);
  });

  test("in a file that is read as Python 3", () => {
    expect(solvedFile("x = 'a'  # unwart: bytes", {}, 3).flow.pins[0]!.problem).toBe(
      `${NOTHING} it finds no Python 2 \`str\`. The value is a str: from a literal at main.py:1, and the file is read as Python 3`,
    );
  });
});
