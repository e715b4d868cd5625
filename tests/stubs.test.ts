// The user's own stubs, through the command and the API.
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { project, root } from "./support/command.js";

const DEVICE = "def count() -> int: ...\ndef ratio() -> float: ...\ndef send(data: bytes) -> None: ...\n";
const BEFORE = 'import device\nprint device.count() / 2, device.ratio() / 2\ndevice.send("go")\n';
const AFTER = 'import device\nprint(device.count() // 2, device.ratio() / 2)\ndevice.send(b"go")\n';

it("knows nothing of a library without its stub", () => {
  const { unwart } = project({ "src/a.py": BEFORE, "typings/device.pyi": DEVICE });
  expect(JSON.parse(unwart("--format", "json", "src").stdout).summary.findings).toBe(2);
});

it.each([
  ["a module's stub", { "lib/device.pyi": DEVICE }],
  ["a package's stub", { "lib/device/__init__.pyi": "from ._core import *\n", "lib/device/_core.pyi": DEVICE }],
  ["a package of stubs", { "lib/device-stubs/__init__.pyi": DEVICE, "lib/device/__init__.pyi": "" }],
  ["a typed package", { "lib/device/py.typed": "", "lib/device/__init__.py": DEVICE.replaceAll("...", "pass") }],
])("reads %s under --stubs", (_, files) => {
  const { unwart, read } = project({ "src/a.py": BEFORE, ...files });
  expect(unwart("--stubs", "lib", "--write", "--quiet", "src")).toMatchObject({ status: 0, stderr: "" });
  expect(read("src/a.py")).toBe(AFTER);
});

it("leaves a package alone that does not say it is typed", () => {
  const { unwart } = project({ "src/a.py": BEFORE, "lib/device/__init__.py": DEVICE });
  expect(unwart("--stubs", "lib", "src").stdout).not.toContain("//");
});

it("takes a module from the first folder that has it, before the bundled stubs", () => {
  const { unwart, read } = project({
    "src/a.py": "import requests, other\nprint requests.get() / 2, other.size / 2\n",
    "one/requests.pyi": "def get() -> int: ...\n",
    "two/requests.pyi": "def get() -> float: ...\n",
    "two/other.pyi": "size: int\n",
  });
  unwart("--stubs", "one", "--stubs", "two", "--write", "src");
  expect(read("src/a.py")).toContain("requests.get() // 2, other.size // 2");
});

it("takes the folders from the settings, counted from where those are", () => {
  const { unwart, read } = project({
    "app/pyproject.toml": '[tool.unwart]\nstubs = ["typings"]\n',
    "app/a.py": BEFORE,
    "app/typings/device.pyi": DEVICE,
  });
  unwart("--write", "app");
  expect(read("app/a.py")).toBe(AFTER);
});

it("uses them on several threads, in the audit and in an explanation", () => {
  const { unwart, write } = project({ "src/a.py": BEFORE, "src/b.py": BEFORE, "lib/device.pyi": DEVICE });
  expect(unwart("--stubs", "lib", "--jobs", "2", "src").stdout.match(/count\(\) \/\/ 2/g)).toHaveLength(2);
  expect(unwart("explain", "src/a.py:2", "--stubs", "lib").stdout).toContain("`device.count()` is an int");
  write("new/c.py", 'import device\ndevice.send("go")\n');
  expect(unwart("audit", "new").status).toBe(0);
  expect(unwart("audit", "new", "--stubs", "lib")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("`device.send()` needs bytes"),
  });
});

it("uses them in modernizeFiles", () => {
  const { run, read } = project({ "src/a.py": BEFORE, "lib/device.pyi": DEVICE });
  const script = `const { modernizeFiles } = await import(${JSON.stringify(pathToFileURL(`${root}dist/index.js`))});
    await modernizeFiles(["src"], { stubs: ["lib"], write: true });`;
  expect(run(process.execPath, ["--input-type=module", "-e", script]).status).toBe(0);
  expect(read("src/a.py")).toBe(AFTER);
});

it("reads the stub of an extension module beside the code", () => {
  const { unwart, read } = project({ "a.py": BEFORE, "device.pyi": DEVICE });
  unwart("--write", ".");
  expect(read("a.py")).toBe(AFTER);
});

it("reads that of an extension module in a package, however it is imported", () => {
  const { unwart, read } = project({
    "pkg/__init__.py": "",
    "pkg/device.pyi": DEVICE,
    "pkg/a.py": "import device\ndef half():\n    print device.count() / 2\n",
    "b.py": "import pkg.device\nfrom pkg.device import count\nprint pkg.device.count() / 2, count() / 2\n",
  });
  unwart("--write", ".");
  expect(read("pkg/a.py")).toBe("from . import device\ndef half():\n    print(device.count() // 2)\n");
  expect(read("b.py")).toContain("pkg.device.count() // 2, count() // 2");
});

it("lets the stub of a module with source stand in for what the project does not show", () => {
  const { unwart, read } = project({
    "shapes.py": `import unseen
def half(n):
    print n / 2
def width():
    return unseen.width()
def scale():
    return 1.5
class Box:
    def __init__(self):
        self.size = unseen.size()
    def split(self, parts, other):
        return self.size / parts, other.depth() / 2
    def depth(self):
        return 3
`,
    "shapes.pyi": `def half(n: int) -> None: ...
def width() -> int: ...
def scale() -> int: ...
class Box:
    size: int
    def split(self, parts: int, other: Box) -> object: ...
`,
    "a.py": "import shapes\nprint shapes.width() / 2, shapes.scale() / 2\n",
  });
  expect(unwart("explain", "shapes.py:3").stdout).toContain("by its stub at shapes.py:2");
  unwart("--write", ".");
  expect(read("shapes.py")).toContain("print(n // 2)");
  expect(read("shapes.py")).toContain("self.size // parts, other.depth() // 2");
  expect(read("a.py")).toContain("shapes.width() // 2, shapes.scale() / 2");
});

it.each([
  ["that does not parse", "def count( -> int: ...\n", /^warning: lib\/device\.pyi:1:\d+: this stub is left out: \w/],
  ["that is no UTF-8", "x: int\n# \xff\xfe\0\n\0", /^warning: lib\/device\.pyi[:\d]*: this stub is left out: \w/],
])("warns of a stub %s, and goes on", (_, text, warning) => {
  const { unwart } = project({ "src/a.py": BEFORE, "lib/device.pyi": text });
  const { status, stdout, stderr } = unwart("--stubs", "lib", "--format", "json", "--quiet", "src");
  expect(status).toBe(0);
  expect(stderr).toMatch(warning);
  expect(JSON.parse(stdout)).toMatchObject({
    summary: { changed: 1 },
    warnings: [expect.stringContaining("device.pyi")],
  });
});

it("refuses a folder that is not there", () => {
  expect(project({ "a.py": BEFORE }).unwart("--stubs", "nowhere", ".")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot read the stubs in nowhere: no such file or directory"),
  });
});
