import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import * as unwart from "../src/index.js";
import * as testing from "../src/testing/index.js";
import { project, root } from "./support/command.js";

const { defineFixer, modernize, modernizeFiles, py } = unwart;
const { checkFixer } = testing;
const rule = (pattern: string, replacement: string, more = {}) =>
  defineFixer({ name: "rule", summary: "A rule", pattern, replacement, ...more });
const visitor = (visit: unwart.Visitors, name = "mine") => defineFixer({ name, summary: "Mine", visit });

it("exports just these names", () => {
  expect(Object.keys(unwart).sort().join(" ")).toBe(
    "FixerError PythonSyntaxError UsageError auditFiles childrenOf defineFixer describeCodec findAll isBuiltinName isExpression isStandardModule isStatement modernize modernizeFiles moduleScope parentOf parse print py python3Order spellsText subtreeOf",
  );
  expect(Object.keys(testing)).toEqual(["checkFixer"]);
});

it("reports what modernize did, by the lines of the original", () => {
  expect(modernize("import sets\nprint reduce(f, x) / y\n")).toMatchObject({
    output: "from functools import reduce\nprint(reduce(f, x) / y)\n",
    changed: true,
    dialect: 2,
    fixes: [
      { fixer: "moved-modules" },
      { fixer: "print", line: 2, column: 1, confidence: "certain" },
      { fixer: "renamed-builtins" },
    ],
    findings: [{ fixer: "division", line: 2, column: 20, newLine: 2 }],
  });
});

it("converts files as the command does", async () => {
  const { folder, read } = project({ "a.py": "print 1\n", "bad.py": "def (\n" });
  const report = await modernizeFiles([folder], { write: true });
  expect(report.summary).toEqual({
    files: 2,
    changed: 1,
    fixes: 1,
    findings: 0,
    causes: { "will-fail": 0, "may-fail": 0, check: 0 },
    errors: 1,
  });
  expect(read("a.py")).toBe("print(1)\n");
});

describe("patterns", () => {
  it.each([
    ["is_empty($X)", "not $X", "is_empty(a or b) + 1", "(not (a or b)) + 1"],
    ["is_empty($X)", "not $X", "is_empty( (is_empty(a)) )  # why", "not not a  # why"],
    ["$X == $X", "True", "a.b == (a.b), a == b", "True, a == b"],
    ["log('x', $$$REST)", "debug($$$REST)", 'log("x", 1, k=2), log("x"), log("y")', 'debug(1, k=2), debug(), log("y")'],
    ["f(k=$V, $$$REST)", "g($V, $$$REST)", "f(k=1, j=2)", "g(1, j=2)"],
    ["os.path.exists($P)", "there($P)", "from os.path import exists as e\ne(p)", "there(p)"],
    ["len($X) == 0", "not $X", "def f(len): return len(a) == 0", "def f(len): return len(a) == 0"],
    ["$X.$NAME.old", "$X.$NAME", "a.b.old", "a.b"],
    ["now()", "time.time()", "x = now()", "import time\n\nx = time.time()"],
    ["$X = $X + $Y", "$X += $Y", "n = n + 1\nm = n + 1", "n += 1\nm = n + 1"],
    ["$T = $V\nreturn $T", "return $V", "def f():\n    t = g()\n    return t", "def f():\n    return g()"],
    ["if $C:\n    $$$BODY", "while $C:\n    $$$BODY", "if a:\n  b  # one\n  c", "while a:\n  b  # one\n  c"],
    ["trace($X)", "", "if a:\n    trace(1)", "if a:\n    pass"],
  ])("%j to %j", (pattern, replacement, before, after) =>
    checkFixer(rule(pattern, replacement), { before: `${before}\n`, after: `${after}\n` }),
  );

  it("reports a replacement that would repeat, drop or reorder an effect", () => {
    checkFixer(rule("double($X)", "$X + $X"), { before: "double(f())\n", findings: ["repeat `f()`"] });
    checkFixer(rule("first($X, $Y)", "$X"), { before: "first(a, f())\n", findings: ["drop `f()`"] });
    checkFixer(rule("flip($X, $Y)", "g($Y, $X)"), { before: "flip(f(), h())\n", findings: ["reorder"] });
  });

  it("asks `where`", () => {
    const where = (captures: unwart.Captures, ctx: unwart.Context) => ctx.typeOf(captures.node("X")).is("list");
    checkFixer(rule("size($X)", "len($X)", { where }), { before: "size([]), size(1)\n", after: "len([]), size(1)\n" });
  });
});

describe("the context", () => {
  it("resolves names through imports and shadowing", () => {
    const seen: (string | undefined)[] = [];
    const before = {
      "p/__init__.py": "",
      "p/a.py": "import os.path as q\nfrom .b import f\nq.join(); f(); len()\ndef g(f): f()\n",
      "p/b.py": "",
    };
    checkFixer(visitor({ Call: (node, ctx) => void seen.push(ctx.qualifiedName(node.func)) }), { before });
    expect(seen.slice(0, 4)).toEqual(["os.path.join", "p.b.f", "builtins.len", undefined]);
  });

  it("inserts in the file's own style, with fresh names and another spelling for a shadowed import", () => {
    const fixer = visitor({
      Return(node, ctx) {
        if (node.value?.kind !== "Call") return;
        const name = ctx.freshName("result");
        ctx.insertBefore(node, py`${name} = ${node.value}\n${ctx.importName("log", "note")}(${name})`);
        ctx.replace(node.value, py`${name}`);
      },
    });
    const { output } = modernize("def f(note, result):\r\n\treturn g()\r\n", { fixers: [fixer] });
    expect(output).toBe(
      "import log\r\n\r\n\r\ndef f(note, result):\r\n\tresult_ = g()\r\n\tlog.note(result_)\r\n\treturn result_\r\n",
    );
  });
});

describe("facts about Python", () => {
  it.each([
    ["UTF8", "utf-8", undefined],
    ["us-ascii", "ascii", undefined],
    ["ISO_8859-1", "latin-1", undefined],
    ["zip", undefined, "zlib"],
    ["cp1252", undefined, undefined],
    ["constructor", undefined, undefined],
  ])("the codec %s", (name, encoding, byteCodec) =>
    expect(unwart.describeCodec(name)).toMatchObject({ encoding, byteCodec }),
  );

  it("tell builtins by dialect, modules of either, and text from other bytes", () => {
    expect([unwart.isBuiltinName("xrange", 2), unwart.isBuiltinName("xrange", 3)]).toEqual([true, false]);
    expect(["os", "urllib2", "asyncio", "six"].map(unwart.isStandardModule)).toEqual([true, true, true, false]);
    expect(["caf\xc3\xa9", "caf\xe9", "a\0"].map(unwart.spellsText)).toEqual([true, false, false]);
  });

  it("give the variables of any tree", () => {
    const tree = unwart.parse("total = [n for n in rows]\n");
    expect([...unwart.moduleScope(tree, 2).bindings.keys()].sort()).toEqual(["n", "total"]);
    expect([...unwart.moduleScope(tree, 3).bindings.keys()]).toEqual(["total"]);
  });

  it("give Python 3's order of a classic diamond, and none for bases that it refuses", () => {
    const orders: (string | undefined)[] = [];
    const fixer = visitor({
      ClassDef(node, ctx) {
        const order = unwart.python3Order(ctx.flow.classOf(node));
        orders.push(order?.map(({ qualifiedName }) => qualifiedName.at(-1)).join(""));
      },
    });
    const source = "class A: pass\nclass B(A): pass\nclass C(A): pass\nclass D(B, C): pass\nclass E(A, B): pass\n";
    modernize(source, { from: 2, fixers: [fixer], select: ["mine"] });
    expect(orders).toEqual(["A", "BA", "CA", "DBCA", undefined]);
  });
});

describe("mistakes", () => {
  it.each([
    [() => rule("f(", "g"), /pattern that is not Python/],
    [() => rule("f($X)", "g($Y)"), /has \$Y in its replacement, but not in its pattern/],
    [() => visitor({ Cal() {} } as unwart.Visitors), /no kind of node. Did you mean "Call"/],
    [() => modernize("", { fixers: [visitor({}, "print")] }), /two fixers are named "print"/],
    [() => modernize("", { select: ["pirnt"] }), /Did you mean "print"/],
    [
      () => modernize("a\n", { fixers: [visitor({ Name: () => JSON.parse("") })] }),
      /<source>:1:1: the fixer "mine" failed/,
    ],
    [
      () => modernize("a = 1\n", { fixers: [visitor({ Name: (node, ctx) => ctx.editText(node, "(") })] }),
      /the fixer "mine" wrote invalid code/,
    ],
    [
      () =>
        modernize("f(1)\n", {
          fixers: [rule("f($X)", "g"), visitor({ Call: (node, ctx) => ctx.replace(node, py`h`) })],
        }),
      /"rule" and "mine" are in conflict/,
    ],
    [() => checkFixer(rule("a", "b"), { before: "a\n" }), /not converted as expected/],
    [() => checkFixer(rule("f($X)", "f($X + 1)"), { before: "f(1)\n", after: "f(1 + 1)\n" }), /a second run changed/],
  ])("%#", (act, message) => expect(act).toThrow(message));
});

describe("the example fixers", () => {
  it.each([
    [
      "renamed-api.js",
      "from net import get\nget(url, secs=3)\n",
      "from net.http import fetch\nfetch(url, timeout=3)\n",
    ],
    [
      "f-strings.ts",
      '"%s has %r" % (name, my.pet), "%s" % maybe_tuple\n',
      'f"{name} has {my.pet!r}", "%s" % maybe_tuple\n',
    ],
    ["pathlib.mjs", 'import os\nopen(os.path.join(a, b), "w")\n', 'import pathlib\nopen(pathlib.Path(a) / b, "w")\n'],
  ])("%s", (file, before, after) => {
    const { feed } = project({ [file]: readFileSync(join(root, "examples/fixers", file), "latin1") });
    expect(feed(before, "--plugin", file, "-")).toMatchObject({ status: 0, stdout: after });
  });
});

describe("the docs", () => {
  const tutorial = readFileSync(join(root, "docs/writing-fixers.md"), "utf8");
  it.each([...tutorial.matchAll(/```js\n([^]*?)```/g)].map(([, code], index) => [index + 1, code!]))(
    "example %i of the tutorial runs",
    (_, code) => {
      execFileSync(process.execPath, ["--input-type=module"], { cwd: root, input: code });
    },
  );

  it("show a true before and after", () => {
    const readme = readFileSync(join(root, "README.md"), "utf8");
    const [before, after] = [...readme.matchAll(/```python\n([^]*?)```/g)].map(([, code]) => code!);
    expect(modernize(before!).output).toBe(after);
  });

  it("have a current reference of the fixers", () => {
    expect(
      execFileSync(process.execPath, ["scripts/fixer-reference.js", "--print"], { cwd: root, encoding: "utf8" }),
    ).toBe(readFileSync(join(root, "docs/fixers.md"), "utf8"));
  });
});

describe("what proves Python 2", () => {
  it.each([
    ["import urllib\nurllib.quote(name)\n", "import urllib.parse\nurllib.parse.quote(name)\n"],
    ["from itertools import izip\nfor pair in izip(a, b): pass\n", "for pair in zip(a, b): pass\n"],
    [
      "try:\n    from cStringIO import StringIO\nexcept ImportError:\n    from StringIO import StringIO\nStringIO()\n",
      "from io import StringIO\nStringIO()\n",
    ],
  ])("%j", (source, expected) => {
    expect(modernize(source).output).toBe(expected);
  });

  it("is not a fallback for Python 3", () => {
    const source = "try:\n    from itertools import izip\nexcept ImportError:\n    izip = zip\nfirst = d.keys()[0]\n";
    expect(modernize(source).output).toBe(source);
  });
});
