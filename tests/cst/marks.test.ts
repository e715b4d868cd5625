import { describe, expect, test } from "vitest";
import { CONSTRUCTS } from "../../src/cst/constructs.js";
import { parse } from "../../src/cst/parse.js";

const EXAMPLES: Record<keyof typeof CONSTRUCTS, string[]> = {
  print: ["print x", "print 'a', b", "print [x for x in y]", "print []", "print not x"],
  exec: ["exec code", "exec 'x' in a, b"],
  backticks: ["`x`"],
  lessGreater: ["a <> b"],
  oldOctal: ["0777"],
  long: ["1L", "0xffl"],
  rawUnicode: ["ur'a'"],
  nonAsciiBytes: ["b'é'"],
  malformedEscape: ["'C:\\Users'", "'\\N'"],
  mixedStrings: ["b'a' 'b'"],
  raiseComma: ["raise A, b", "raise A, b, c"],
  exceptTarget: ["try: a\nexcept A as b.c: d", "try: a\nexcept A, (b, c): d"],
  tupleParameter: ["def f((a, b)): pass", "lambda (a): a"],
  splitDoubleStar: ["def f(* *k): pass"],
  splitEllipsis: ["a[. . .]"],
  parenthesizedKeyword: ["f((a)=1)"],
  bareComprehensionTuple: ["[a for a in 1, 2]"],
  bareComprehensionLambda: ["[a for a in b if lambda: c]"],
  bareGenerator: ["f(a for a in b,)"],
  keywordAsName: ["as = 1", "with = 1", "f(async=1)", "a.await", "nonlocal = 1", "yield = 1\nyield", "def with(): as"],
  constantAsName: ["True = 1", "a.None", "def f(False=0): pass"],
  inconsistentTabs: ["if a:\n\tb\n        c"],
  controlZ: ["a\n\x1a"],
  lastBackslash: ["a \\\n"],
  likelyPrint: ["print", "print >>f", "print >>f, a", "print (a) + b", "print (a), b", "print -1", "print [a]"],
  likelyExec: ["exec (a) in b"],
  exceptComma: ["try: a\nexcept A, e: b"],
  awaitCall: ["await(a)"],
  printFunction: ["print(a, end='')", "print(*a)", "f = print", "a.print"],
  execFunction: ["f = exec", "x = exec(a)"],
  annotation: ["a: int", "def f(a: int): pass", "def f() -> int: pass"],
  keywordOnly: ["def f(*, a): pass", "lambda *a, b: 0"],
  positionalOnly: ["def f(a, /): pass"],
  commaAfterStar: ["f(*a,)", "def f(**k,): pass"],
  nonlocal: ["nonlocal a"],
  fString: ["f'{a}'", "f'{'a'}'"],
  tString: ["t'{a}'"],
  rawBytes: ["rb'a'"],
  numberUnderscore: ["1_000"],
  nonAsciiName: ["café = 1"],
  starred: ["a, *b = c", "{**a}", "a[*b]"],
  generalUnpacking: ["f(*a, *b)", "f(*a, b)", "f(**a, b=1)"],
  emptyTarget: ["() = a"],
  ellipsis: ["a = ..."],
  classKeyword: ["class A(metaclass=B): pass", "class A(*b): pass"],
  raiseFrom: ["raise a from b"],
  yieldFrom: ["yield from a"],
  generatorReturn: ["def f():\n yield\n return 1"],
  matrixMultiply: ["a @ b", "a @= b"],
  walrus: ["(a := 1)"],
  async: ["async def f(): pass", "await a"],
  match: ["match a:\n case 1: pass"],
  exceptStar: ["try: a\nexcept* A: b"],
  exceptList: ["try: a\nexcept A, B, C: b"],
  typeParameters: ["def f[T](): pass"],
  typeAlias: ["type A = b"],
  decoratorExpression: ["@a[0]\ndef f(): pass"],
  parenthesizedWith: ["with (a as b): pass"],
  likelyParenthesizedWith: ["with (a, b): pass"],
};

describe.each(Object.entries(EXAMPLES))("%s", (name, examples) => {
  const construct = CONSTRUCTS[name as keyof typeof CONSTRUCTS];

  test.each(examples)("is the one mark of %j", (source) => {
    expect(parse(source).index.marks).toEqual([expect.objectContaining(construct)]);
  });

  if (construct.strength !== "only") return;
  test("is refused as the other dialect", () => {
    expect(() => parse(examples[0]!, { dialect: construct.dialect === 2 ? 3 : 2 })).toThrow(/expected Python/);
  });
});

test.each([
  "print(a)",
  "print(a, b)",
  "exec(a, b)",
  "from __future__ import print_function\nprint(a, end='')",
  "a[..., 1]",
  "00, 0o7, 0b1, 09.5, br'a', u'a'",
  "f(*a, b=1, **c)",
  "match(a)",
  "type(a); case = match",
  "try: a\nexcept KeyError, ValueError: b",
  "def f():\n lambda: (yield)\n return 1",
])("nothing in %j tells the dialect", (source) => {
  expect(parse(source).index.marks).toEqual([]);
});

test("a mark is at the first place of its construct", () => {
  expect(parse("a\nb <> c <> d").index.marks.map((mark) => mark.offset)).toEqual([4]);
});
