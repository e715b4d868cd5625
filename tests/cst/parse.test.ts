import { describe, expect, test } from "vitest";
import type { Node } from "../../src/cst/nodes.js";
import { parse, type ParseOptions } from "../../src/cst/parse.js";
import { print } from "../../src/cst/print.js";
import { childrenOf, findAll } from "../../src/cst/walk.js";
import { treeFault } from "../support/tree-fault.js";

/** The kinds and nesting of the last statement, with leaves as they are written. */
function outline(source: string, options?: ParseOptions): string {
  const tree = parse(source, options);
  expect(treeFault(tree)).toBeUndefined();
  function show(node: Node): string {
    if (node.kind === "Name") return node.id;
    if (node.kind === "Constant") return `<${node.raw}>`;
    const children = childrenOf(tree, node).map(show);
    return node.kind === "Expr" ? children[0]! : `${node.kind}(${children.join(" ")})`;
  }
  return show(tree.body.at(-1)!);
}

describe("nesting", () => {
  test.each([
    ["a - b - c * d", "BinOp(BinOp(a b) BinOp(c d))"],
    ["-a ** -b ** c", "UnaryOp(BinOp(a UnaryOp(BinOp(b c))))"],
    ["not a < b < c and d or e", "BoolOp(BoolOp(UnaryOp(Compare(a b c)) d) e)"],
    ["a if b else lambda: c if d else e", "IfExp(a b Lambda(arguments() IfExp(c d e)))"],
    ["f(a, k=b, *c)", "Call(f a keyword(b) Starred(c))"],
    ["a[b:c, ::d]", "Subscript(a Tuple(Slice(b c) Slice(d)))"],
    ["1if a else-1", "IfExp(<1> a UnaryOp(<1>))"],
    ["f'a{b!r:>{c}}' 'd'", "JoinedStr(<a> FormattedValue(b JoinedStr(<>> FormattedValue(c))) <'d'>)"],
    ["t'{a}'", "TemplateStr(Interpolation(a))"],
    ["def f((a, b), c=d): e", "FunctionDef(arguments(arg(Tuple(a b)) arg(d)) e)"],
    ["if a: b\nelif c: d\nelse: e", "If(a b If(c d e))"],
    ["if a:\n\tif b:\n         c\n        d", "If(a If(b c) d)"],
    ["match a:\n case [b, *_] if c: d", "Match(a match_case(MatchSequence(MatchAs() MatchStar()) c d))"],
  ])("%j", (source, expected) => expect(outline(source)).toBe(expected));
});

describe("what can be read in two ways", () => {
  test.each([
    ["print(a, b)", "Call(print a b)", "Print(Tuple(a b))", "Call(print a b)"],
    ["print (a) + b", "Print(BinOp(a b))", "Print(BinOp(a b))", "BinOp(Call(print a) b)"],
    ["print >>f, a", "Print(f a)", "Print(f a)", "Tuple(BinOp(print f) a)"],
    ["print", "Print()", "Print()", "print"],
    ["exec(a)", "Call(exec a)", "Exec(a)", "Call(exec a)"],
    [
      "try: a\nexcept A, e: b",
      "Try(a ExceptHandler(A e b))",
      "Try(a ExceptHandler(A e b))",
      "Try(a ExceptHandler(Tuple(A e) b))",
    ],
  ])("%j", (source, unasked, as2, as3) => {
    expect([outline(source), outline(source, { dialect: 2 }), outline(source, { dialect: 3 })]).toEqual([
      unasked,
      as2,
      as3,
    ]);
  });

  test("follows the rest of the file", () => {
    expect(outline("f''\nprint (a) + b")).toBe("BinOp(Call(print a) b)");
    expect(outline("f''\ntry: a\nexcept A, KeyError: b")).toBe("Try(a ExceptHandler(Tuple(A KeyError) b))");
    expect(outline("from __future__ import print_function\nprint (a), b")).toBe("Tuple(Call(print a) b)");
    expect(outline("f(True)")).toBe("Call(f <True>)");
    expect(outline("def g(): True = 1\nf(True)")).toBe("Call(f True)");
  });
});

test.each<[string, unknown]>([
  ["0777", 511],
  ["0xFFL", 255],
  ["1_0.5e1", 105],
  ["9007199254740993", 9007199254740993n],
  ["'a\\n' # 'c'\n \"\\x41\\101\"", "a\nAA"],
  ["ur'\\u0041\\n'", "A\\n"],
  ["b'\\u0041'", "\\u0041"],
  ["'''a\r\nb\\\r\nc'''", "a\nbc"],
])("the value of %j", (source, value) => {
  expect(findAll(parse(`(${source})`), "Constant")[0]!.value).toBe(value);
});

test("grouping parentheses are counted, and lie outside the range", () => {
  expect(findAll(parse("((a, b))"), "Tuple")[0]).toMatchObject({ start: 2, end: 6, parens: 2 });
});

describe("errors", () => {
  test("give the path, the place, the line and a caret", () => {
    expect(() => parse("a = 1\nif a\n  b\n", { path: "x.py" })).toThrow(
      "x.py:2:5: expected ':', found the end of the line\nif a\n    ^",
    );
  });

  test.each([
    ["f(a,\nb = 1\nc = 2", "1:2: expected ')' to close this '('"],
    ["(a]", "1:3: expected ')', found ']'"],
    ["a = 'b\n", "1:5: expected ' to close this string"],
    ["if a:\n    b\n  c", "3:3: expected the indentation of an enclosing block"],
    ["if a:\nb", "2:1: expected an indented block"],
    ["f() = 1", "1:1: expected a name, an attribute"],
    ["a = 089", "1:6: expected an octal digit"],
    ["a\u00a0= 1", "1:2: the character U+00A0"],
    ["a\0", "1:2: source cannot contain a NUL"],
    ["from __future__ import print_function\nprint a", "2:7: expected '(', since the file imports print_function"],
    ["(".repeat(100_000), "1:201: brackets are nested more than 200 deep"],
    [`${"-".repeat(100_000)}a`, "nested more than 500 deep"],
    [`${"lambda: ".repeat(100_000)}a`, "nested more than 500 deep"],
    ["f'{".repeat(100_000), "nested more than 200 deep"],
    [Array.from({ length: 200 }, (_, depth) => `${" ".repeat(depth)}if a:`).join("\n"), "nested more than 100 deep"],
  ])("case %#", (source, message) => expect(() => parse(source)).toThrow(message));
});

test.each([
  ["a literal of 100,000 items", `a = [${"1, ".repeat(100_000)}]`, 100_004],
  ["5,000 elifs", `if a: b\n${"elif a: b\n".repeat(5000)}`, 20_005],
  ["a chain of 20,000 terms", `a${" + a".repeat(19_999)}`, 40_001],
  ["a chain of 20,000 calls", `a${".b()".repeat(20_000)}`, 40_003],
  ["a line of 5 MB", `a = '${"x".repeat(5_000_000)}'`, 4],
])("%s is read whole", (_, source, nodeCount) => {
  const tree = parse(source);
  expect(tree.index.nodes.length).toBe(nodeCount);
  expect(print(tree) === source).toBe(true);
});
