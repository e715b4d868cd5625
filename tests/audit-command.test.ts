// The audit from end to end: as a command, as a function, and at the end of a conversion.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { auditFiles, defineFixer, type Report } from "../src/index.js";
import { checkFixer } from "../src/testing/index.js";
import { project, root } from "./support/command.js";

const CLEAN = "print(list(range(3)))\n";
/** For the check `missing-builtin`. */
const BUILTIN = "xrange(3)\n";
/** For the check `named-in-string`. No fixer mends it, or reports it. */
const NAMED = '__import__("sgmllib")\n';

/** Each finding of a JSON report, as `path:line name`. */
function placesIn({ stdout }: { stdout: string }) {
  const { files } = JSON.parse(stdout) as Report;
  return files.flatMap(({ path, findings }) => findings.map(({ line, fixer }) => `${path}:${line} ${fixer}`));
}

function audited(files: Record<string, string>, ...args: string[]) {
  return placesIn(project(files).unwart("audit", "--format", "json", ...args));
}

describe("unwart audit", () => {
  it("exits 0 for clean code, 1 for a finding and 2 for a bad file, and writes nothing", () => {
    const given = { "bad.py": "x = (1,\nif\n", "clean.py": CLEAN, "old.py": BUILTIN };
    const { unwart, files } = project(given);
    expect(unwart("audit", "clean.py")).toMatchObject({ status: 0, stdout: "", stderr: "1 file read: 0 findings.\n" });
    expect(unwart("audit", "old.py")).toMatchObject({ status: 1, stdout: "" });
    const { status, stderr } = unwart("audit");
    expect(status).toBe(2);
    expect(stderr).toMatch(/^bad\.py:\d+:\d+: error [^]*\nold\.py:1:1: missing-builtin .* \[will fail\]\n/);
    expect(stderr).toContain("3 files read: 1 finding, 1 error.\nFindings: 1 will fail.\n");
    expect(files()).toEqual(given);
  });

  it("writes nothing whatever the settings say, and reads no trace", () => {
    const settings =
      '[tool.unwart]\nannotate = true\nbackup = true\ntrace = ["gone.json"]\nselect = ["print"]\nignore = ["audit"]\n';
    const given = { "a.py": BUILTIN, "pyproject.toml": settings };
    const { unwart, files } = project(given);
    expect(unwart("audit").status).toBe(1);
    expect(files()).toEqual(given);
  });

  it("prints only the findings with --quiet", () => {
    expect(project({ "a.py": BUILTIN }).unwart("audit", "-q").stderr).toMatch(/^a\.py:1:1: missing-builtin .*\n$/);
  });

  it.each([
    [["--write"], "cannot go with --write"],
    [["--annotate"], "cannot go with --annotate"],
    [["-i"], "cannot go with --interactive"],
    [["--pattern", "f()", "--replacement", "g()"], "cannot go with --pattern"],
    [["-", "a.py"], "- stands alone"],
    [["--select", "mising-builtin"], 'Did you mean "missing-builtin"?'],
    [["--select", "print"], "names no check"],
    [["--target", "3"], "the target must be"],
    [["missing.py"], "missing.py: error cannot read it"],
  ])("refuses %j", (args, message) => {
    expect(project().unwart("audit", ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  it("gives the JSON report, as auditFiles does", async () => {
    const { unwart, at, read } = project({ "a.py": CLEAN + BUILTIN });
    const finding = { fixer: "missing-builtin", line: 2, column: 1, newLine: 2, rank: "will-fail" };
    const report = {
      version: 1,
      files: [{ dialect: 3, changed: false, fixes: [], findings: [finding], error: null }],
      summary: { files: 1, changed: 0, fixes: 0, findings: 1, causes: { "will-fail": 1 }, errors: 0 },
    };
    expect(JSON.parse(unwart("audit", "--format", "json").stdout)).toMatchObject(report);
    expect(await auditFiles([at("a.py")])).toMatchObject(report);
    expect((await auditFiles([at("a.py")], { ignore: ["missing-builtin"] })).summary.findings).toBe(0);
    expect(read("a.py")).toBe(CLEAN + BUILTIN);
  });

  it("shows the rank as the level in SARIF and for GitHub", () => {
    const mayFail = "class Flag:\n    def __nonzero__(self):\n        return False\n";
    const { unwart } = project({ "a.py": `# TODO(unwart): division: look\n${mayFail}${BUILTIN}` });
    const [{ results, tool }] = JSON.parse(unwart("audit", "--format", "sarif").stdout).runs;
    expect(results).toMatchObject([
      { ruleId: "missing-builtin", level: "error", properties: { rank: "will-fail" } },
      { level: "warning", properties: { rank: "may-fail" } },
      { ruleId: "division", level: "note", properties: { rank: "check" } },
    ]);
    expect(tool.driver.rules[results[0].ruleIndex].help.text).toContain("NameError");
    expect(unwart("audit", "--format", "github").stdout.match(/^::\w+/gm)).toEqual([
      "::error",
      "::warning",
      "::notice",
    ]);
    expect(unwart("audit", "--format", "html").stdout).toContain("<title>unwart audit</title>");
  });

  it("reads standard input, as a file of its project", () => {
    const { feed } = project({ "setup.py": "", "p/__init__.py": "", "p/compat.py": "xrange = range\n" });
    expect(feed(BUILTIN, "audit", "-")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^<stdin>:1:1: missing-builtin .*\n$/),
    });
    expect(feed(`from .compat import *\n${BUILTIN}`, "audit", "-", "--stdin-filename", "p/a.py").status).toBe(0);
  });

  it("reads only what the Pythons from the target on will run", () => {
    const files = { "a.py": `import sys\nif sys.version_info < (3, 8):\n    ${BUILTIN}` };
    expect(audited(files, "--target", "3.6")).toEqual(["a.py:3 missing-builtin"]);
    expect(audited(files, "--target", "3.8")).toEqual([]);
  });

  it("gives doubtful findings beside a leftover of Python 2, but not beside a later removal", () => {
    const doubtful = 'def f(x):\n    return hasattr(x, "__iter__")\n';
    expect(audited({ "a.py": BUILTIN + doubtful })).toEqual(["a.py:1 missing-builtin", "a.py:3 iterable-test"]);
    expect(audited({ "a.py": `from collections import Mapping\n${doubtful}` })).toEqual(["a.py:1 missing-import"]);
  });

  it("selects and ignores checks", () => {
    const files = { "a.py": BUILTIN + NAMED };
    expect(audited(files, "--select", "audit")).toEqual(["a.py:1 missing-builtin", "a.py:2 named-in-string"]);
    expect(audited(files, "--select", "named-in-string")).toEqual(["a.py:2 named-in-string"]);
    expect(audited(files, "--ignore", "named-in-string")).toEqual(["a.py:1 missing-builtin"]);
  });

  it("obeys skip comments", () => {
    const comments = ["skip", "skip[audit]", "skip[missing-builtin]", "skip[named-in-string]"];
    const files = {
      "a.py": comments.map((comment) => `xrange(3)  # unwart: ${comment}\n`).join(""),
      "b.py": `# unwart: skip-file\n${BUILTIN}`,
      "c.py": `# unwart: skip-file[audit]\n${BUILTIN}`,
    };
    expect(audited(files)).toEqual(["a.py:4 missing-builtin"]);
  });

  it("wins over a folder of its name, which is ./audit", () => {
    const { unwart } = project({ "audit/a.py": "print 1\n" });
    expect(unwart("audit").stdout).toBe("");
    expect(unwart("./audit").stdout).toContain("+print(1)");
  });

  it("reads a notebook's code cells", () => {
    const cells = [
      { cell_type: "markdown", source: [BUILTIN] },
      { cell_type: "code", source: ["%matplotlib inline\n", BUILTIN] },
    ];
    const notebook = JSON.stringify({ cells, metadata: { kernelspec: { name: "python3" } } }, null, 1);
    const line = notebook.split("\n").findLastIndex((text) => text.includes("xrange")) + 1;
    expect(audited({ "n.ipynb": notebook })).toEqual([`n.ipynb:${line} missing-builtin`]);
  });

  it("has a hook whose command fails on the files that it is given", () => {
    const hooks = readFileSync(join(root, ".pre-commit-hooks.yaml"), "utf8");
    const words = /id: unwart-audit\n[^]*?entry: unwart (.*)/.exec(hooks)![1]!.split(" ");
    const { unwart } = project({ "clean.py": CLEAN, "old.py": BUILTIN });
    expect([unwart(...words, "clean.py").status, unwart(...words, "old.py").status]).toEqual([0, 1]);
  });

  it("has its checks listed and explained", () => {
    const { unwart } = project();
    expect(unwart("fixers").stdout).toMatch(/\naudit\n( {2}.*\n)* {2}missing-builtin +\w/);
    expect(unwart("fixers", "missing-builtin").stdout).toMatch(
      /^missing-builtin: [^]*NameError[^]*skip\[missing-builtin\]/,
    );
  });
});

it.each([[["audit"]], [["--from", "2"]]])("%j gives the same on several threads as on one", (args) => {
  const module = (n: number) =>
    `from m${(n + 1) % 40} import f as g\ndef f(a): return a\n${NAMED}g(${BUILTIN.trim()})\n`;
  const { unwart } = project(Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`m${n}.py`, module(n)])));
  const [one, two] = ["-j1", "-j2"].map((jobs) => unwart(...args, "-q", "--format", "json", jobs));
  expect(two).toEqual(one);
  expect(placesIn(one!)).toContain("m39.py:3 named-in-string");
});

describe("the end of a conversion", () => {
  const OLD = `print reduce(max, [1])\n${NAMED}`;
  const converted = (...args: string[]) => placesIn(project({ "a.py": OLD }).unwart("--format", "json", ...args));

  it.each([[[]], [["--select", "default,idioms"]]])("is audited with %j", (args) => {
    expect(converted(...args)).toEqual(["a.py:2 named-in-string"]);
  });

  it.each([
    [["--ignore", "audit"]],
    [["--ignore", "named-in-string"]],
    [["--select", "print"]],
    [["--pattern", "max", "--replacement", "min"]],
    [["--target", "2.7"]],
  ])("is not audited with %j", (args) => {
    expect(converted(...args)).toEqual([]);
  });

  const READS = 'def load(stream):\n    print "%s: %s" % (__name__, stream.read())\n';
  const GUARD = `import struct\ndef put(x):\n    if type(x) is not unicode:\n        raise TypeError\n    print len(x)\nput(struct.pack("B", 1))\n`;

  // What these checks say depends on what the original was, or on what the conversion wrote.
  it.each([
    ["a name that Python 2 lacked too", "print missing\n", []],
    ["a file that is opened elsewhere", `${READS}load(open("a", "rb"))\n`, ["a.py:2 decoded-data"]],
    ["a file that is read on the spot", 'print u"%s" % open("a", "rb").read()\n', []],
    ["digits", 'import binascii, os\nprint "id " + binascii.hexlify(os.urandom(4))\n', []],
    ["escapes", 'print "a\\n".encode("string_escape")\n', []],
    ["a test for unicode", GUARD, []],
  ])("judges %s", (_, source, expected) => {
    expect(placesIn(project({ "a.py": source }).unwart("--format", "json"))).toEqual(expected);
  });

  it("is not audited under checkFixer", () => {
    const idle = defineFixer({ name: "idle", summary: "Do nothing", visit: {} });
    const options = { select: ["default", "idle"], from: 2 } as const;
    expect(() => checkFixer(idle, { before: NAMED, options })).not.toThrow();
  });

  it("leaves Python 3 code to the command, even under --check", () => {
    const { unwart } = project({ "a.py": `print(f"{1}")\n${NAMED}` });
    expect(unwart("--check", "-q")).toMatchObject({ status: 0, stderr: "" });
    expect(unwart("audit").status).toBe(1);
  });

  it("gives the line of the original, and that of the result, where the command finds it again", () => {
    const { unwart, read } = project({ "a.py": OLD });
    const { stdout, stderr } = unwart("-w", "--format", "json");
    const newLine = read("a.py").split("\n").indexOf(NAMED.trim()) + 1;
    expect(newLine).toBeGreaterThan(2);
    expect(JSON.parse(stdout).files[0].findings).toMatchObject([{ line: 2, newLine }]);
    expect(stderr).toContain(`(now a.py:${newLine})`);
    expect(stderr).toContain("`unwart audit` runs the audit's checks again");
    expect(stderr).not.toContain("shown again");
    expect(placesIn(unwart("audit", "--format", "json"))).toEqual([`a.py:${newLine} named-in-string`]);
  });

  it("annotates once, and a second run is idle", () => {
    const { unwart, read } = project({ "a.py": OLD });
    const { stdout } = unwart("-w", "--annotate", "--format", "json");
    const annotated = read("a.py");
    const lines = annotated.split("\n");
    expect(lines.slice(-3)).toEqual([expect.stringMatching(/^# TODO\(unwart\): named-in-string: /), NAMED.trim(), ""]);
    expect(JSON.parse(stdout).files[0].findings).toMatchObject([
      { line: 2, newLine: lines.length - 1, rank: "will-fail" },
    ]);
    for (const args of [[], ["--from", "2"]]) {
      expect(placesIn(unwart("-w", "--annotate", "--format", "json", ...args))).toHaveLength(1);
      expect(read("a.py")).toBe(annotated);
    }
    expect(placesIn(unwart("audit", "--format", "json"))).toEqual([`a.py:${lines.length - 1} named-in-string`]);
  });
});
