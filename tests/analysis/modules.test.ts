import { describe, expect, test } from "vitest";
import { outlineImports } from "../../src/analysis/modules/import-outline.js";
import { ProjectLayout } from "../../src/analysis/modules/layout.js";
import { findPackageRoles } from "../../src/analysis/modules/package-roles.js";
import { parse } from "../../src/cst/parse.js";
import { findAll } from "../../src/cst/walk.js";
import { boundFile, boundProject, lastExpression, outlinedFiles, type Sources } from "../support/bound-project.js";

const layoutOf = (paths: string, workingFolder?: string) => new ProjectLayout(paths.split(" "), workingFolder);

describe("a file's place", () => {
  const layout = layoutOf("p/__init__.py p/q/__init__.py p/data/a.py my-tool/__init__.py");

  test.each([
    ["a.py", "a", undefined],
    ["p/__init__.py", "p", "p"],
    ["p/a.py", "p.a", "p"],
    ["./p/q/a.py", "p.q.a", "p.q"],
    ["p/data/a.py", "a", undefined],
    ["my-tool/a.py", "a", undefined],
    ["bin/run", "run", undefined],
    ["<stdin>", "__main__", undefined],
  ])("%s is the module %s, in the package %s", (path, moduleName, packageName) => {
    expect(layout.placeOf(path)).toEqual({ moduleName, packageName });
  });

  test.each([
    ["__init__.py", "/srv/p", "p.a"],
    ["__init__.py", "C:\\work\\p", "p.a"],
    ["__init__.py ../__init__.py", "/srv/p/q", "p.q.a"],
    ["b.py", "/srv/p", "a"],
  ])("beside %s in %s, a.py is %s", (paths, folder, moduleName) => {
    expect(layoutOf(paths, folder).placeOf("a.py").moduleName).toBe(moduleName);
  });

  test("a working folder with no known name can still be a package", () => {
    const found = layoutOf("__init__.py a.py b.py").resolve("a.py", "b", 0, true);
    expect(found).toMatchObject({ path: "b.py", isImplicitlyRelative: true });
  });
});

describe("where an import leads", () => {
  const layout = layoutOf("top.py string.py p/__init__.py p/a.py p/string.py p/q/__init__.py p/q/b.py p/q/c.py");

  test.each([
    ["p/a.py", "string", "p.string", "p/string.py", true],
    ["p/a.py", "q.b", "p.q.b", "p/q/b.py", true],
    ["p/a.py", "q.missing", "p.q.missing", undefined, true],
    ["p/a.py", "top", "top", "top.py", false],
    ["p/a.py", "p.q", "p.q", "p/q/__init__.py", false],
    ["p/a.py", "os.path", "os.path", undefined, false],
    ["p/q/b.py", "a", "a", undefined, false],
    ["top.py", "string", "string", "string.py", false],
  ])("in %s of Python 2, `import %s` finds %s", (importer, spelled, name, path, isImplicitlyRelative) => {
    expect(layout.resolve(importer, spelled, 0, true)).toEqual({ name, path, isImplicitlyRelative });
  });

  test.each([
    ["p/a.py", "string", "string", "string.py"],
    ["p/a.py", "q", "q", undefined],
    ["p/a.py", ".", "p", "p/__init__.py"],
    ["p/q/b.py", ".c", "p.q.c", "p/q/c.py"],
    ["p/q/__init__.py", ".c", "p.q.c", "p/q/c.py"],
    ["p/q/b.py", "..a", "p.a", "p/a.py"],
    ["p/a.py", ".missing", "p.missing", undefined],
    ["p/a.py", "......a", "......a", undefined],
  ])("in %s of Python 3, `from %s` finds %s", (importer, spelled, name, path) => {
    const module = spelled.replace(/^\.*/, "");
    const found = layout.resolve(importer, module, spelled.length - module.length, false);
    expect(found).toEqual({ name, path, isImplicitlyRelative: false });
  });

  test.each([
    ["a package before a module", "m.py m/__init__.py", "a.py", "m", "m/__init__.py"],
    ["a module before a plain folder", "m.py m/x.py", "a.py", "m", "m.py"],
    ["source before what is built from it", "m.pyc m.py m.pyo", "a.py", "m", "m.py"],
    ["Cython source", "m.pyx", "a.py", "m", "m.pyx"],
    ["an extension with the old suffix", "mmodule.so", "a.py", "m", "mmodule.so"],
    ["an extension with a tag", "m.cpython-38.so", "a.py", "m", "m.cpython-38.so"],
    ["no other kind of file", "m.txt m.py.bak m.old.py", "a.py", "m", undefined],
    ["the nearest of two", "m.py tools/m.py", "tools/a.py", "m", "tools/m.py"],
    ["a source folder before another", "docs/m.py src/m.py", "tests/a.py", "m", "src/m.py"],
    ["the shallowest elsewhere", "x/y/m.py z/m.py", "tests/a.py", "m", "z/m.py"],
    ["the library before a namesake elsewhere", "tools/string.py", "a.py", "string", undefined],
    ["a namespace package", "ns/m.py", "a.py", "ns.m", "ns/m.py"],
    ["the library before a namespace package", "xml/dom.py", "a.py", "xml.dom", undefined],
    ["a module above the working folder", "../m.py", "a.py", "m", "../m.py"],
    ["a module beside setup.py, despite an __init__.py", "__init__.py setup.py m.py", "a.py", "m", "m.py"],
    ["its own package, under a stray __init__.py", "__init__.py p/__init__.py p/m.py", "p/a.py", "p.m", "p/m.py"],
  ])("an absolute import finds %s", (_, paths, importer, name, path) => {
    expect(layoutOf(paths).resolve(importer, name, 0, false).path).toBe(path);
  });

  test.each([
    ["p/__init__.py", "a", "p/a.py"],
    ["p/__init__.py", "q", "p/q/__init__.py"],
    ["p/__init__.py", "b", undefined],
    ["p/a.py", "string", undefined],
  ])("%s has the submodule %s at %s", (path, name, expected) => {
    expect(layout.submodule(path, name)).toBe(expected);
  });
});

describe("an outline", () => {
  const outline = (source: string) => outlineImports(parse(source));

  test("lists every import, and whether it always runs", () => {
    const source = "import a.b, c as d\nfrom ..e import f as g, h\nx = [1]\nif x: from . import i\ndef j(): import k";
    expect(outline(source).imports).toEqual([
      { module: "a.b", level: 0, members: [], isUnconditional: true },
      { module: "c", level: 0, members: [], isUnconditional: true },
      { module: "e", level: 2, members: ["f", "h"], isUnconditional: true },
      { module: "", level: 1, members: ["i"], isUnconditional: false },
      { module: "k", level: 0, members: [], isUnconditional: false },
    ]);
  });

  test.each([
    ["def f(): x = 1\nclass C: y = 1", ["f", "C"]],
    ["a = b = c.d = 1", ["a", "b"]],
    ["from m import a, b as c", ["a", "c"]],
    ["import a\nfrom . import b", []],
    ["a, [b, *c] = d[e] = f", ["a", "b", "c"]],
    ["a: int = 1\nb: int", ["a"]],
    ["async def f(): x = 1", ["f"]],
    ["try: unicode\nexcept NameError as e: unicode = str\nfinally: a = 1", ["unicode", "a"]],
    ["if x:\n  def f(): y = 1\nelse:\n  from m import f, g", ["f", "g"]],
    ["for a in x:\n  with y as b: c = 1", ["a", "b", "c"]],
    ["f(a for a in x)\nlambda: (b := 1)", []],
    ["if __name__ == '__main__': a = 1\nelse: b = 1", ["b"]],
  ])("of %j defines %j", (source, names) => {
    expect(outline(source).defines).toEqual(names);
  });

  test.each([
    ["if __name__ == '__main__': pass", true],
    ["if '__main__' == __name__: pass", true],
    ["if __name__ != '__main__': pass", false],
    ["if __name__ <> '__main__': pass", false],
    ["if __name__ == 'main': pass", false],
    ["if main: pass", false],
  ])("of %j has a test for being run: %s", (source, expected) => {
    expect(outline(source).hasMainTest).toBe(expected);
  });

  test.each([
    ["main()", true],
    ["print 'a'", true],
    ["for a in b: pass", true],
    ["while a: pass", true],
    ["with a: pass", true],
    ["try: main()\nexcept E: pass", true],
    ["try: import a\nexcept E: warn()", false],
    ["'doc'\nx = f()\ndef g(): print 'a'", false],
  ])("of %j acts: %s", (source, expected) => {
    expect(outline(source).acts).toBe(expected);
  });
});

describe("a file's role in its package", () => {
  const SCRIPT = "if __name__ == '__main__': pass";
  const PACKAGE = { "p/__init__.py": "" };

  function roleOfLast(sources: Sources) {
    return findPackageRoles(outlinedFiles(sources), new ProjectLayout(Object.keys(sources))).at(-1)!;
  }

  test.each<[string, string, Sources]>([
    ["a plain module", "member", { ...PACKAGE, "p/a.py": "x = 1" }],
    ["a script outside any package", "member", { "a.py": SCRIPT }],
    ["an __init__.py that can be run", "member", { "p/__init__.py": SCRIPT }],
    ["a script with a relative import", "member", { ...PACKAGE, "p/a.py": `from . import b\n${SCRIPT}` }],
    ["an imported module that acts", "member", { ...PACKAGE, "b.py": "from p import a", "p/a.py": "register()" }],
    ["a script alone", "script", { ...PACKAGE, "p/a.py": SCRIPT }],
    ["a module that acts, and that nothing imports", "script", { ...PACKAGE, "p/a.py": "import os\nmain()" }],
    [
      "what a script imports by way of a sibling",
      "script",
      { ...PACKAGE, "p/a.py": `import b\n${SCRIPT}`, "p/b.py": "import c", "p/c.py": "" },
    ],
    ["a script that is imported too", "either", { ...PACKAGE, "b.py": "import p.a", "p/a.py": SCRIPT }],
    ["a script in a package with code", "either", { "p/__init__.py": "x = 1", "p/a.py": SCRIPT }],
    ["a script in a package that is run", "either", { ...PACKAGE, "p/__main__.py": "main()", "p/a.py": SCRIPT }],
    ["a script in an installed package", "either", { ...PACKAGE, "setup.py": "", "p/a.py": SCRIPT }],
    ["a script in a subpackage", "either", { ...PACKAGE, "p/q/__init__.py": "", "p/q/a.py": SCRIPT }],
    ["a script beside a module that it does not load", "either", { ...PACKAGE, "p/b.py": "", "p/a.py": SCRIPT }],
    ["a module beside a script that does not load it", "either", { ...PACKAGE, "p/a.py": SCRIPT, "p/b.py": "" }],
    ["a test", "either", { "tests/__init__.py": "", "tests/a.py": "" }],
    [
      "a test of a package, beside a runner that imports by name",
      "either",
      { "tests/__init__.py": "x = 1", "tests/run.py": `${SCRIPT}\n__import__(name)`, "tests/a.py": "" },
    ],
    [
      "a test of a package, beside a script that does not",
      "member",
      { "tests/__init__.py": "x = 1", "tests/run.py": SCRIPT, "tests/a.py": "" },
    ],
    ["a test with a relative import", "member", { "tests/__init__.py": "", "tests/a.py": "from .b import c" }],
    ["a module of a package whose name ends so", "member", { "contests/__init__.py": "", "contests/a.py": "" }],
  ])("%s is loaded as: %s", (_, loadedAs, sources) => {
    expect(roleOfLast(sources).loadedAs).toBe(loadedAs);
  });

  test.each([
    ["from a import a", ["a"]],
    ["from a import *", ["a"]],
    ["def a(): pass\nother = 1", ["a"]],
    ["import a", []],
    ["from . import a", []],
    ["from p import a", []],
    ["from os import *", []],
    ["try: from a import a\nexcept ImportError: pass", ["a"]],
    ["a, b = 1, 2", ["a", "b"]],
    ["try: import a\nexcept ImportError: a = None", []],
  ])("an __init__.py with %j hides the siblings %j", (init, hidden) => {
    expect(roleOfLast({ "p/__init__.py": init, "p/a.py": "def a(): pass", "p/b.py": "" }).hiddenSiblings).toEqual(
      hidden,
    );
  });
});

describe("qualified names", () => {
  test.each([
    ["len", "builtins.len"],
    ["dict.fromkeys", "builtins.dict.fromkeys"],
    ["import __builtin__\n__builtin__.open", "builtins.open"],
    ["from __builtin__ import open as o\no", "builtins.open"],
    ["import os\nos.path.join", "os.path.join"],
    ["import os.path\nos.getcwd", "os.getcwd"],
    ["import os.path as p\np.join", "os.path.join"],
    ["from os.path import join as j\nj", "os.path.join"],
    ["import os, os.path\nos", "os"],
    ["def f():\n  import os\n  os.sep", "os.sep"],
    ["import os\ndef f(): os.sep\ndel os", "os.sep"],
    ["def len(): pass\nlen", "main.len"],
    ["class C: pass\nC.x", "main.C.x"],
    ["unknown.x", "unknown.x"],
    ["from os import *\ngetcwd", "os.getcwd"],
    ["from os import *\ndef f(): getcwd", "os.getcwd"],
    ["from os import *\nlen", "builtins.len"],
    ["from os import *\n__file__", "__file__"],
    ["def f():\n  from os import *\ngetcwd", "getcwd"],
    ["from future_builtins import *\nmap", "future_builtins.map"],
    ["from future_builtins import *\nrange", "builtins.range"],
    ["try: import zlib\nexcept ImportError: zlib = None\nzlib.crc32", "zlib.crc32"],
    // No Python that is still in use runs these fallbacks, or gets through them.
    ["try: sorted\nexcept NameError:\n  def sorted(a): pass\nsorted", "builtins.sorted"],
    ["try: basestring\nexcept NameError: basestring = (str, unicode)\nbasestring", "builtins.basestring"],
    ["try: basestring\nexcept NameError: basestring = types.StringTypes\nbasestring", "builtins.basestring"],
    // These do run.
    ["try: basestring\nexcept NameError: basestring = str\nbasestring", "main.basestring"],
    ["try: cmp\nexcept NameError:\n  def cmp(a, b): pass\ncmp", "main.cmp"],
    ["try: f()\nexcept KeyError: sorted = g\nsorted", "main.sorted"],
  ])("%j is %s", (source, name) => {
    const { tree, names } = boundFile(source);
    expect(names.qualifiedName(lastExpression(tree))).toBe(name);
    expect(names.qualifiedNames(lastExpression(tree))).toEqual([name]);
  });

  test.each([
    ["import os\ndef f(os): os.path", []],
    ["f().a.b", []],
    ["1", []],
    ["try: import a as m\nexcept ImportError: import m\nm", ["a", "m"]],
    ["try: import a as m\nexcept ImportError: import m\nm.f", ["a.f", "m.f"]],
    ["try: import zlib\nexcept ImportError: zlib = None\nzlib", ["zlib"]],
    ["import os\nos = Fake()\nos.sep", ["os.sep"]],
    ["from a import *\nfrom b import *\nf", ["a.f", "b.f"]],
  ])("%j has no one name, and may be %j", (source, candidates) => {
    const { tree, names } = boundFile(source);
    expect(names.qualifiedName(lastExpression(tree))).toBeUndefined();
    expect(names.qualifiedNames(lastExpression(tree))).toEqual(candidates);
  });

  test.each([
    ["xrange", "builtins.xrange", "xrange"],
    ["from builtins import range\nrange", "future.builtins.range", "builtins.range"],
    ["from builtins import *\ninput", "future.builtins.input", "builtins.input"],
    ["import string\nstring.f", "p.string.f", "string.f"],
    ["import q.b\nq", "p.q", "q"],
    ["from __future__ import absolute_import\nimport string\nstring.f", "string.f", "string.f"],
    ["from . import string\nstring.f", "p.string.f", "p.string.f"],
    ["from .q.b import f\nf", "p.q.b.f", "p.q.b.f"],
    ["from ... import f\nf", "...f", "...f"],
    ["x = 1\nx", "p.a.x", "p.a.x"],
  ])("in a package, %j is %s in Python 2 and %s in Python 3", (source, in2, in3) => {
    const sources = { "p/__init__.py": "", "p/string.py": "", "p/q/__init__.py": "", "p/q/b.py": "", "p/a.py": source };
    const found = ([2, 3] as const).map((dialect) => {
      const { tree, names } = boundProject(sources, dialect).fileAt("p/a.py")!;
      return names.qualifiedName(lastExpression(tree));
    });
    expect(found).toEqual([in2, in3]);
  });

  test("each link of a chain has its name, whichever is asked for first", () => {
    const { tree, names } = boundFile("import a as m\nm.b.c.d");
    const [d, c, b] = findAll(tree, "Attribute");
    expect([c, d, b].map((link) => names.qualifiedName(link!))).toEqual(["a.b.c", "a.b.c.d", "a.b"]);
  });

  test("each name of an import leads to its module, and those of a `from` to the statement's", () => {
    const { tree, names } = boundFile("import os, a\nfrom b import a", { "a.py": "", "b.py": "" });
    const nodes = [...findAll(tree, "alias"), ...findAll(tree, "ImportFrom")];
    expect(nodes.map((node) => names.importedModule(node).path)).toEqual([undefined, "a.py", "b.py", "b.py"]);
  });
});

describe("a variable of another module", () => {
  const { names } = boundFile("own = 1", {
    "p/__init__.py": "from .a import x as renamed\nfrom os import sep",
    "p/a.py": "x = 1\ndef f(): local = 1",
    "b.py": "from p import renamed",
    "changed.py": "from p.a import x\nx = 2",
    "ping.py": "from pong import x",
    "pong.py": "from ping import x",
  });

  test.each([
    ["p.a.x", "p.a x"],
    ["p.renamed", "p.a x"],
    ["b.renamed", "p.a x"],
    ["changed.x", "changed x"],
    ["p.a.local", undefined],
    ["p.sep", undefined],
    ["ping.x", undefined],
    ["main.own", undefined],
    ["builtins.len", undefined],
    ["b", undefined],
  ])("%s is found as %s", (name, expected) => {
    const found = names.globalNamed(name);
    expect(found && `${found.file.names.moduleName} ${found.binding.name}`).toBe(expected);
  });
});
