import { describe, expect, test } from "vitest";
import { bindScopes } from "../../src/analysis/scopes/bind.js";
import type { Scope } from "../../src/analysis/scopes/scope.js";
import { parse } from "../../src/cst/parse.js";
import type { Dialect } from "../../src/cst/tree-index.js";
import { findAll } from "../../src/cst/walk.js";

/** A `$` in the sample stands before the name that a test asks about. */
function bind(sample: string, dialect: Dialect) {
  const tree = parse(sample.replace("$", ""), { dialect });
  const marked = findAll(tree, "Name").find(({ start }) => start === sample.indexOf("$"))!;
  return { tree, marked, scopes: bindScopes(tree, dialect) };
}

/** The name of a def or class, or else the kind. */
function label({ kind, node }: Scope): string {
  return (kind === "function" || kind === "class") && "name" in node ? String(node.name) : kind;
}

function homeOfMarked(sample: string, dialect: Dialect) {
  const { marked, scopes } = bind(sample, dialect);
  const binding = scopes.bindingOf(marked);
  return binding && label(binding.scope);
}

describe("where a name's variable lives", () => {
  test.each([
    ["x = 1\n$x", "module"],
    ["$len", undefined],
    ["def f(x): $x", "f"],
    ["def f(): $x\nx = 1", "module"],
    ["x = 1\ndef f():\n  $x\n  x = 2", "f"],
    ["x = 1\ndef f(): $x += 1", "f"],
    ["x = 1\ndef f():\n  $x\n  del x", "f"],
    ["x = 1\ndef f(): $x.a = x[0] = 2", "module"],
    ["def f():\n  def g(): $x\n  x = 1", "f"],
    ["def f(): x = 1\ndef g(): $x", undefined],
    ["lambda x: $x", "lambda"],
    ["x = 1\nlambda x=$x: x", "module"],
    ["x = 1\n@$x\ndef f(x): pass", "module"],
    ["def f():\n  global x\n  x = 1\n$x", "module"],
    ["def f(x):\n  def g():\n    global x\n    $x", undefined],
    ["x = 1\ndef f(x):\n  def g():\n    global x\n    def h(): $x", "module"],
    ["class C:\n  x = 1\n  $x", "C"],
    ["class C:\n  x = 1\n  def f(self): $x", undefined],
    ["class C:\n  x = 1\n  def f(self, a=$x): pass", "C"],
    ["class C:\n  x = 1\n  class D: $x", undefined],
    ["x = 1\nclass C($x): x = 2", "module"],
    ["def f(x):\n  class C:\n    x = 1\n    def g(self): $x", "f"],
    ["def f(x):\n  class C:\n    global x\n    def g(self): $x", "f"],
    ["($x for x in y)", "comprehension"],
    ["{x for x in y}\n{x: 0 for x in y}\n(x for x in y)\n$x", undefined],
    ["x = []\n(x for x in $x)", "module"],
    ["class C:\n  x = []\n  y = (a for a in $x)", "C"],
    ["class C:\n  x = []\n  y = (a for a in x for b in $x)", undefined],
    ["import a.b\n$a", "module"],
    ["import a.b\n$b", undefined],
    ["import a as b\n$a", undefined],
  ])("in both dialects, %j: %s", (sample, home) => {
    expect([homeOfMarked(sample, 2), homeOfMarked(sample, 3)]).toEqual([home, home]);
  });

  test.each([
    ["[x for x in y]\n$x", "module", undefined],
    ["def f(): return [$x for x in y]", "f", "comprehension"],
    ["class C:\n  x = 1\n  y = [$x for a in b]", "C", undefined],
    // Either may ask for a builtin that only the other has.
    ["$unicode\nunicode = str", undefined, undefined],
    ["$ascii\nascii = repr", undefined, undefined],
  ])("%j: %s in Python 2, and %s in Python 3", (sample, in2, in3) => {
    expect([homeOfMarked(sample, 2), homeOfMarked(sample, 3)]).toEqual([in2, in3]);
  });

  test.each([
    ["def f():\n  def g():\n    nonlocal x\n    $x = 2\n  x = 1", "f"],
    ["def f(x):\n  def g(x):\n    def h():\n      nonlocal x\n      $x = 1", "g"],
    ["def f():\n  [(x := a) for a in b]\n  $x", "f"],
    ["def f(): [[($x := a) for a in b] for c in d]", "f"],
    ["lambda: ($x := 1)", "lambda"],
    ["x = 1\ndef f():\n  x: int\n  $x", "f"],
    ["x = int\ndef f(x: $x): pass", "module"],
    ["x = int\ndef f(x) -> $x: pass", "module"],
    ["x = type\nclass C(metaclass=$x): x = 1", "module"],
    ["async def f(*, x): $x", "f"],
    ["def f[T](a: $T): pass", "type-parameters"],
    ["def f[T](): $T", "type-parameters"],
    ["def f[T](a=$T): pass", undefined],
    ["def f[T](): pass\n$T", undefined],
    ["class C[T](list[$T]): pass", "type-parameters"],
    ["type A[T] = list[$T]", "type-parameters"],
    ["class C:\n  x = int\n  def f[T](self, a: $x): pass", "C"],
    ["class C:\n  x = int\n  def f[T](self): $x", undefined],
    ["class C:\n  x = int\n  type A = $x", "C"],
  ])("in Python 3, %j: %s", (sample, home) => {
    expect(homeOfMarked(sample, 3)).toBe(home);
  });
});

describe("a read in a module or class, before the name is bound there", () => {
  test.each([
    ["open = $open", undefined],
    ["open = 1\n$open", "module"],
    ["$open\ndef open(): pass", undefined],
    ["def open(old=$open): pass", undefined],
    ["class dict($dict): pass", undefined],
    ["for list in $list(a): pass", undefined],
    ["for list in a: $list", "module"],
    ["open: int\n$open", undefined],
    ["open: int = $open", undefined],
    ["$id if (id := f()) else 0", "module"],
    ["from m import *\nx = $x", undefined],
    // A second turn of the loop sees it.
    ["while a:\n  $open\n  open = 1", "module"],
    ["for a in b:\n  $open\n  open = 1", "module"],
    ["for a in $open(b):\n  open = 1", undefined],
    // These may run later.
    ["def f(): $open\nopen = 1", "module"],
    ["g = ($open for a in b)\nopen = 1", "module"],
    ["def f():\n  global open\n  open = 1\nf()\n$open", "module"],
    // These run at once.
    ["[$open for a in b]\nopen = 1", undefined],
    ["class C: $open\nopen = 1", undefined],
    ["class C: open = $open", undefined],
    ["x = 1\nclass C: x = $x", "module"],
    ["x = 1\ndef f(x):\n  class C: x = $x", "module"],
    ["def f(x):\n  class C: x = $x", undefined],
    ["def f():\n  class C: open = $open\nopen = 1", "module"],
  ])("%j: %s", (sample, home) => {
    expect(homeOfMarked(sample, 3)).toBe(home);
  });

  test("a list comprehension of Python 2 binds its variable before its element is read", () => {
    expect(homeOfMarked("[$id for id in a]", 2)).toBe("module");
  });
});

describe("definitions", () => {
  test.each([
    ["x = 1", 2, "assignment"],
    ["a, [b, x] = c", 2, "assignment"],
    ["a, *x = b", 3, "assignment"],
    ["x: int = 1", 3, "assignment"],
    ["(x := 1)", 3, "assignment"],
    ["x = 1\nx += 1\ndel x", 2, "assignment augmented delete"],
    ["def f(*x): pass", 2, "parameter"],
    ["def f(a, (b, x)): pass", 2, "parameter"],
    ["import x.y\nimport y as x\nfrom y import x", 2, "import import import"],
    ["def x(): pass\nclass x: pass", 2, "function class"],
    ["async def x(): pass", 3, "function"],
    ["for a, x in b: pass", 2, "loop"],
    ["async def f():\n  async for x in a: pass", 3, "loop"],
    ["[0 for x in a]", 2, "comprehension"],
    ["with a as (b, x): pass", 2, "with"],
    ["try: a\nexcept E, x: pass", 2, "except"],
    ["try: a\nexcept E as x: pass", 3, "except"],
    ["match a:\n  case [*x]: pass\n  case {**x}: pass\n  case 1 as x: pass", 3, "pattern pattern pattern"],
    ["type x = int", 3, "type"],
    ["def f[x](): pass\ndef g[*x](): pass\ndef h[**x](): pass", 3, "type type type"],
    ["a.x = f(x=1)\nfrom x import y", 2, ""],
  ] as const)("%j in Python %i defines x by: %s", (sample, dialect, kinds) => {
    const definitions = bind(sample, dialect).scopes.all.flatMap(
      ({ bindings }) => bindings.get("x")?.definitions ?? [],
    );
    expect(definitions.map(({ kind }) => kind).join(" ")).toBe(kinds);
  });

  test("wildcards and star imports bind nothing", () => {
    const { scopes } = bind("from m import *\nmatch a:\n  case [*_]: pass\n  case {1: _}: pass", 3);
    expect([...scopes.module.bindings.keys()]).toEqual([]);
  });

  test("a variable has its definitions and reads in source order, with those of inner scopes", () => {
    const sample = "x = 1\ndef f():\n  global x\n  x += 1\ndef g(x): x\nx\nlambda: x\nx = 2";
    const { definitions, references } = bind(sample, 2).scopes.module.bindings.get("x")!;
    const lineOf = ({ start }: { start: number }) => sample.slice(0, start).split("\n").length;
    expect(definitions.map(({ node }) => lineOf(node))).toEqual([1, 4, 8]);
    expect(references.map(lineOf)).toEqual([4, 6, 7]);
  });

  test("the node of a definition leads to its variable", () => {
    const { tree, scopes } = bind("import a as b\ndef f(c): pass", 2);
    const nodes = [...findAll(tree, "alias"), ...findAll(tree, "FunctionDef"), ...findAll(tree, "arg")];
    expect(nodes.map((node) => scopes.bindingOf(node)?.name)).toEqual(["b", "f", "c"]);
  });

  test("the reads that nothing binds are listed by name", () => {
    const { unbound } = bind("len(a)\ndef f(a): return len(a)\nopen = open\nopen", 2).scopes;
    const counts = Object.fromEntries([...unbound].map(([name, reads]) => [name, reads.length]));
    expect(counts).toEqual({ len: 2, a: 1, open: 1 });
  });
});

describe("scopes", () => {
  const NESTED = "class C:\n  def f(self, a=$b): return [lambda: 0 for c in d]\ndef g(): pass";
  const outline = (scope: Scope): string => `${label(scope)}(${scope.children.map(outline).join(" ")})`;

  test.each([
    [2, "module(C(f(lambda())) g())"],
    [3, "module(C(f(comprehension(lambda()))) g())"],
  ] as const)("in Python %i they nest as %s", (dialect, expected) => {
    expect(outline(bind(NESTED, dialect).scopes.module)).toBe(expected);
  });

  test("a def and its defaults lie outside the scope that it opens", () => {
    const { tree, marked, scopes } = bind(NESTED, 2);
    const method = findAll(tree, "FunctionDef")[0]!;
    const around = [method, marked, method.body[0]!].map((node) => label(scopes.scopeOf(node)));
    expect(around).toEqual(["C", "C", "f"]);
    expect(scopes.scopeInside(method)).toBe(scopes.scopeOf(method.body[0]!));
    expect(scopes.scopeInside(findAll(tree, "ListComp")[0]!)).toBeUndefined();
  });

  test("a generic def opens its own scope, within that of its type parameters", () => {
    const { tree, scopes } = bind("def f[T](): pass", 3);
    const inside = scopes.scopeInside(tree.body[0]!)!;
    expect([inside.kind, inside.parent?.kind]).toEqual(["function", "type-parameters"]);
  });

  test.each([
    ["isGenerator", "def f(): yield", 2, ["f"]],
    ["isGenerator", "def f(): yield from a", 3, ["f"]],
    ["isGenerator", "def f():\n  def g(): yield", 2, ["g"]],
    ["isGenerator", "def f():\n  def g(a=(yield)): pass", 3, ["f"]],
    ["isGenerator", "def f(): return (a for a in b)", 2, []],
    ["hasStarImport", "from m import *\ndef f(): pass", 2, ["module"]],
    ["hasStarImport", "def f():\n  from m import *", 2, ["f"]],
    ["hasStarImport", "from m import a", 2, []],
    ["usesReflection", "def f(): locals()\ndef g(): vars()\ndef h(): dir()", 2, ["f", "g", "h"]],
    ["usesReflection", "def f(): eval(a)\ndef g(): execfile(a)", 2, ["f", "g"]],
    ["usesReflection", "def f(): eval(a, None)\ndef g(): vars(*a)", 2, ["f", "g"]],
    ["usesReflection", "def f(): exec a", 2, ["f"]],
    ["usesReflection", "def f(): exec(a)", 3, ["f"]],
    ["usesReflection", "def f(): return lambda: locals()", 2, ["lambda"]],
    ["usesReflection", "def f(): vars(a), dir(a), eval(a, {}), globals()", 2, []],
    ["usesReflection", "def f(): exec a in b\ndef g(): exec (a, b)", 2, []],
    ["usesReflection", "def f(locals): locals()", 2, []],
    ["usesReflection", "def f(): a.locals(), isinstance(a, dir)", 2, []],
  ] as const)("%s of %j in Python %i holds for %j", (flag, sample, dialect, expected) => {
    const flagged = bind(sample, dialect).scopes.all.filter((scope) => scope[flag]);
    expect(flagged.map(label)).toEqual(expected);
  });
});
