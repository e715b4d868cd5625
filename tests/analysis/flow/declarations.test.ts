// The readers of docstrings, type comments and pins. The fixtures in reveal/ show what comes of what they read.
import { describe, expect, test } from "vitest";
import { documentedTypes } from "../../../src/analysis/flow/declarations/docstrings.js";
import { findPins } from "../../../src/analysis/flow/declarations/pins.js";
import { commentedTypes } from "../../../src/analysis/flow/declarations/type-comments.js";
import type { Node } from "../../../src/cst/nodes.js";
import { parse } from "../../../src/cst/parse.js";
import { lines, solvedFile } from "../../support/solved-project.js";

function label(node: Node, source: string): string {
  return node.kind === "FunctionDef" ? `${node.name}()` : source.slice(node.start, node.end);
}

describe("docstrings", () => {
  const read = (docstring: string) => documentedTypes(docstring).map(({ name = "result", type }) => `${name}: ${type}`);
  const typeFrom = (words: string) => solvedFile(lines("def f(x):", `  ''':type x: ${words}'''`, "  x")).spellType();

  test.each([
    [":type n: int\n:rtype: float", ["n: int", "result: float"]],
    [":param int n: how many\n:keyword list of int m: sizes", ["n: int", "m: list[int]"]],
    ["@type n: int\n@returntype: float", ["n: int", "result: float"]],
    ["Args:\n  n (int): how many\n  m: untyped\nReturns:\n  float: the mean", ["n: int", "result: float"]],
    ["Keyword Arguments:\n  n (int): how many", ["n: int"]],
    [
      "Parameters\n----------\na, b : int\n  c : float\nReturns\n-------\nfloat\n  The mean.",
      ["a: int", "b: int", "result: float"],
    ],
    ["Returns\n-------\nlow, high : int\nmean : float", ["result: int, int, float"]],
    [":type n: int\r\n:rtype: float\r\n", ["n: int", "result: float"]],
  ])("%j has types", (docstring, types) => {
    expect(read(docstring)).toEqual(types);
  });

  test.each([
    "Returns an int.",
    "The field :type n: int is Sphinx's.",
    ":param n: an int",
    ":param n:\n:raises ValueError error: never",
    "Args:\nn (int): not indented",
    "Args:\n  n (int) has no colon",
    "Args:\n  n: a count\nAttributes:\n  size (int): of the instance",
    "Returns:\n  An int.",
    "Parameters\nn : int",
    "Parameters\n----------\nn\nAttributes\n----------\nsize : int",
    `:type n: ${"int or ".repeat(20)}int`,
  ])("%j has none", (docstring) => {
    expect(read(docstring)).toEqual([]);
  });

  test("a type's offset is that of its line", () => {
    const docstring = "Halves.\n\n    Args:\n        n (int): how many\n    :rtype: float";
    expect(documentedTypes(docstring).map(({ offset }) => docstring.slice(offset).split("\n")[0])).toEqual([
      "        n (int): how many",
      "    :rtype: float",
    ]);
  });

  test.each([
    ["an integer.", "int"],
    ["long", "int"],
    ["Boolean", "bool"],
    [":class:`float`", "float"],
    ["C{int} or C{NoneType}", "int | None"],
    ["float, optional", "float"],
    ["float (default 1)", "float"],
    ["Optional[float]", "float | None"],
    ["byte string", "bytes"],
    ["unicode object", "unicode"],
    ["list of ints", "list[int]"],
    ["list(float)", "list[float]"],
    ["tuple of floats", "tuple[float, ...]"],
    ["(int, float)", "tuple[int, float]"],
    ["dict(str, int)", "dict[Any, int]"],
  ])("%j is %s", (words, type) => {
    expect(typeFrom(words)).toBe(type);
  });

  test.each([
    "str",
    "string",
    "list of str",
    "int or str",
    "bytes or unicode",
    "the number of int rows",
    "int if it is known",
    "numpy.float",
    "Widget",
    "list[int",
    "None",
    "constructor",
  ])("%j says nothing", (words) => {
    expect(typeFrom(words)).toBe("Any");
  });

  test("`str` does not speak against bytes, where `unicode` does", () => {
    const literalFor = (type: string) => {
      const file = solvedFile(lines("def f(x):", `  ':type x: ${type}'`, "data = '\\x89PNG\\0'", "f(data)", "data"));
      return file.spellType();
    };
    expect([literalFor("str"), literalFor("unicode")]).toEqual(["bytes", "text"]);
  });

  test.each([
    ["a parameter that is gone", "def f(x):\n  ':type old: int'\n  x"],
    ["a string that is no docstring", "def f(x):\n  pass\n  ':type x: int'\n  x"],
    ["a class's `:rtype:`", "class A:\n  ':rtype: int'\n  def __init__(self): return load()\nA().__init__()"],
  ])("%s is passed over", (_, source) => {
    expect(solvedFile(source).spellType()).toBe("Any");
  });

  test("the type of a `*rest` is passed over, as it may be of each argument or of them all", () => {
    expect(solvedFile("def f(*x):\n  ':type x: list of bytes'\n  return x[0]\nf(['a'])").spellType()).toBe(
      "list[text]",
    );
  });
});

describe("type comments", () => {
  const read = (source: string) =>
    commentedTypes(parse(source)).map(
      ({ target, type }) => `${label(target, source)}: ${type?.kind === "Name" ? type.id : type?.kind}`,
    );

  test.each([
    ["x = f()  # type: int", ["x: int"]],
    ["x = f()  #type:int # and a remark", ["x: int"]],
    ["a.b = f(1,\n  2)  # type: int", ["a.b: int"]],
    ["a = 1; b = f()  # type: int", ["b: int"]],
    ["for x in f():  # type: int\n  y = x", ["x: int"]],
    ["with f() as x:  # type: int\n  pass", ["x: int"]],
    ["def f(a, *b):  # type: (int, *float) -> bool\n  pass", ["a: int", "*b: float", "f(): bool"]],
    ["@deco\ndef f(a):\n  # type: (int) -> bool\n  'Doc.'", ["a: int", "f(): bool"]],
    ["class A:\n  def f(self, a):\n    # type: (int) -> bool\n    pass", ["a: int", "f(): bool"]],
    ["def f(a,  # type: int\n  b,  # type: float\n):\n  pass", ["a: int", "b: float"]],
  ])("%j has types", (source, types) => {
    expect(read(source)).toEqual(types);
  });

  test.each([
    "x = f()  # type: ignore",
    "x = f()  # type: ignore[assignment]",
    "x = f()  # type:   ignore",
    "x = f()  # the type: int",
    "x = '# type: int'",
    "# type: int\nx = f()",
    "f()  # type: int",
    "with f() as a, g() as b:  # type: int\n  pass",
    "x = f()  # type: (int) -> int",
    "def f(a):\n  pass\n  # type: (int) -> int\n  pass",
    "def f(a):\n  # type: int -> int\n  pass",
    "def f(a): pass\n# type: (int) -> int",
  ])("%j has none", (source) => {
    expect(read(source)).toEqual([]);
  });

  test.each([
    "def f(a, b):\n  # type: (int) -> bool\n  pass",
    "def f(a):\n  # type: (int, int) -> bool\n  pass",
    "class A:\n  def f(self, a, b):\n    # type: (int) -> bool\n    pass",
    "def f(a):\n  # type: (a number) -> bool\n  pass",
  ])("%j has gone stale, and gives no parameter a type", (source) => {
    expect(read(source)).toEqual(["f(): bool"]);
  });

  test.each([
    "the kind of int",
    "Any",
    "AnyStr",
    "Union[bytes, Text]",
    "Callable[[], int]",
    "List[Widget]",
    "other.Text",
    "int + int",
  ])("%j says nothing", (type) => {
    expect(solvedFile(`x = load()  # type: ${type}\nx`).spellType()).toBe("Any");
  });

  test("a class of the module hides the name from `typing`", () => {
    expect(solvedFile("class Text: pass\nx = load()  # type: Text\nx").spellType()).toBe("main.Text");
    expect(solvedFile("class List: pass\nx = load()  # type: List[int]\nx").spellType()).toBe("main.List");
  });
});

describe("pins", () => {
  const read = (source: string) =>
    findPins(parse(source)).map(({ type, targets }) => [type, ...targets.map((node) => label(node, source))].join(" "));

  test.each([
    ["x = f()  # unwart: bytes", ["bytes x"]],
    ["x = f()  #unwart:text", ["text x"]],
    ["x = f()  # noqa # unwart: int, since the text of the float says so", ["int x"]],
    ["a = b.c = f()  # unwart: int", ["int a b.c"]],
    ["a, [b, c] = f()  # unwart: int", ["int a b c"]],
    ["a = 1; b = f(); g()  # unwart: int", ["int b"]],
    ["x += f()  # unwart: float", ["float x"]],
    ["x = f(1,  # unwart: int\n  2)", ["int x"]],
    ["for x in f():  # unwart: int\n  y = x", ["int x"]],
    ["with f() as a, g():  # unwart: bytes\n  pass", ["bytes a"]],
    ["def f():\n  return g()  # unwart: int", ["int return g()"]],
    ["def f():\n  yield g()  # unwart: int", ["int yield g()"]],
    ["@deco\ndef f(a):  # unwart: int\n  pass", ["int f()"]],
    ["def f(a, b,  # unwart: int\n  c): pass", ["int b"]],
    ["def f(a, b, c):  # unwart: int[a, b], bytes [c]\n  pass", ["int a", "int b", "bytes c"]],
    ["print a.b / c  # unwart: float[a.b]", ["float a.b"]],
  ])("%j stands on its value", (source, pins) => {
    expect(read(source)).toEqual(pins);
  });

  test("a name that its line binds is pinned there, and not where it is read", () => {
    expect(findPins(parse("x = x / x  # unwart: int[x]"))[0]!.targets.map(({ start }) => start)).toEqual([0]);
  });

  test.each([
    "# unwart: int\nx = f()",
    "f()  # unwart: int",
    "def f():\n  return  # unwart: int",
    "x = f()  # unwart: int[y]",
    "x = f()\ny = 1  # unwart: int[x]",
    "f().x = 1  # unwart: int[x]",
  ])("%j stands on nothing", (source) => {
    expect(read(source)).toEqual(["int"]);
  });

  test.each([
    "x = '# unwart: bytes'",
    "x = f()  # unwart: bytes-literals",
    "x = f()  # unwart: integer",
    "x = f()  # unwart: skip",
    "x = f()  # unwart bytes",
    "x = f()  # tell unwart: bytes",
  ])("%j is no pin", (source) => {
    expect(read(source)).toEqual([]);
  });
});

test.each([
  ["a pin over a type comment", "def f(x):  # unwart: int[x]\n  # type: (float) -> None\n  x"],
  ["a type comment over a docstring", "def f(x):\n  # type: (int) -> None\n  ':type x: float'\n  x"],
  ["a docstring over a comment that says nothing", "def f(x):\n  # type: (Any) -> None\n  ':type x: int'\n  x"],
  [
    "a constructor's docstring over its class's",
    "class A:\n  ':type x: float'\n  def __init__(self, x):\n    ':type x: int'\n    x",
  ],
])("of two declarations, %s", (_, source) => {
  expect(solvedFile(source).spellType()).toBe("int");
});
