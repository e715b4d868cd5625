import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { project, root } from "./support/command.js";
import { python2 } from "./support/pythons.js";

const FILES = {
  "src/shares.py":
    "def share(a, b):\n    return a / b\ndef either(a):\n    a[0] /= 2\ndef unused(a):\n    return a / 2\n",
  "src/main.py": `"""Doc."""
import json, sys, shares
print __doc__, __name__, __file__, sys.argv, shares.__file__.endswith("shares.py")
for n in json.loads("[7, 8]"):
    print shares.share(n, 2), "secret"
for n in json.loads("[[7], [7.0]]"):
    shares.either(n)
    print n
if sys.argv[1:] == ["fail"]:
    [].pop()
`,
};

describe.skipIf(!python2)("unwart trace", () => {
  const traced = (files = FILES, ...args: string[]) => {
    const made = project(files);
    return {
      ...made,
      result: made.unwart("trace", "-q", "-o", "t.json", "src", "--", python2!, "src/main.py", ...args),
    };
  };

  it.each([[[]], [["fail"]]])("runs the program as without it: %j", (args) => {
    const { result, run, files } = traced(FILES, ...args);
    expect(result).toEqual(run(python2!, ["src/main.py", ...args]));
    expect(Object.keys(files())).toEqual(["src/main.py", "src/shares.py", "t.json"]);
    expect(files()["t.json"]).toContain('"int int":2');
    expect(files()["t.json"]).not.toContain("secret");
  });

  it("settles what ran, on a copy elsewhere, and leaves the rest", () => {
    const copy = project({
      "main.py": FILES["src/main.py"],
      "shares.py": FILES["src/shares.py"].replaceAll("\n", "\r\n"),
      "t.json": traced().read("t.json"),
    });
    const { stdout, stderr } = copy.unwart("--trace", "t.json", "--trace", "t.json", "--format", "json");
    const { fixes, findings } = JSON.parse(stdout).files[1];
    expect(fixes).toMatchObject([
      { line: 2, confidence: "inferred", message: expect.stringContaining("int / int, all 4 times") },
    ]);
    expect(findings).toMatchObject([{ line: 4, message: expect.stringContaining("float / int") }, { line: 6 }]);
    expect(stderr).toContain("The trace saw 2 of 3 divisions");
  });

  it("sets aside the evidence for a file that has changed", () => {
    const { write, unwart } = traced();
    write("src/shares.py", `\n${FILES["src/shares.py"]}`);
    const { stdout, stderr } = unwart("--trace", "t.json");
    expect(stderr).toContain("shares.py has changed since it was traced");
    expect(stdout).not.toContain("//");
  });

  it("follows -m, children and threads, keeps the user's sitecustomize, and passes a signal on", () => {
    const { run, read } = project({
      "site/sitecustomize.py": "print 'site'\n",
      "src/child.py":
        "import os, threading\nt = threading.Thread(target=lambda: 1.0 / 2); t.start(); t.join()\nos.kill(os.getpid(), 15)\n",
    });
    const args = [
      join(root, "bin/unwart.js"),
      "trace",
      "-o",
      "t.json",
      "src",
      "--",
      "sh",
      "-c",
      'cd src; exec "$0" -u -m child',
      python2!,
    ];
    expect(run(process.execPath, args, "", { PYTHONPATH: "../site" })).toMatchObject({
      stdout: "site\n",
      signal: "SIGTERM",
    });
    expect(read("t.json")).toContain('"float int":1');
  });

  it("drops a default that a run never passed, and keeps one that it did", () => {
    const main =
      "import functools\ndef f(m):\n    functools.partial(lambda a, m=m: a * m, 2)()\n    functools.partial(lambda a, m=m: a + m, 2)(m)\nprint f(3)\n";
    expect(
      traced({ "src/main.py": main } as typeof FILES)
        .unwart("--trace", "t.json")
        .stdout.match(/^\+.*lambda.*/gm),
    ).toEqual(["+    functools.partial(lambda a: a * m, 2)()"]);
  });

  it("gives a key to a sort that met unlike items", () => {
    const main = 'import json\nrows = json.loads("[1, null]")\nrows.sort()\nsorted(json.loads("[2, 1]"))\nprint rows\n';
    const { stdout } = traced({ "src/main.py": main } as typeof FILES).unwart("--trace", "t.json");
    expect(stdout.match(/^\+.*sort.*/gm)).toEqual(["+rows.sort(key=none_first)"]);
  });

  it("reads a log of -Qwarnall", () => {
    const { run, write, unwart } = project(FILES);
    write("log", run(python2!, ["-Qwarnall", "src/main.py"]).stderr);
    expect(unwart("--trace", "log").stdout.match(/^\+.*\/\/.*/gm)).toEqual(["+    return a // b"]);
  });
});

it("reads a trace of version 1", () => {
  const { unwart } = project({
    "a.py": "def f(a):\n    print a / 2\n",
    "t.json": readFileSync(join(root, "tests/stored/trace-1.json"), "latin1"),
  });
  expect(unwart("--trace", "t.json").stdout).toContain("a // 2");
});

it.each([
  [["trace", "-o", "t", ".", "--", "no-such-python"], "there is no such command"],
  [["trace", "-o", "t", ".", "--", "true"], "started no Python 2.7"],
  [["trace", "."], "the form is"],
  [["--trace", "cut.json"], "damaged or cut short"],
  [["--trace", "later.json"], "version 9"],
])("says what is wrong with %j", (args, message) => {
  const { unwart } = project({
    "cut.json": '{"format": "unw',
    "later.json": '{"format": "unwart-trace", "version": 9}',
  });
  expect(unwart(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
