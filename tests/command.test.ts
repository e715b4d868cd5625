import { describe, expect, it } from "vitest";
import { project, unwartBin } from "./support/command.js";

const OLD = "print 'a'\n";
const NEW = "print('a')\n";
const OPEN = "def f(a):\n    print a / 2\n";

describe("the command", () => {
  it("shows a diff, findings and a summary, and changes nothing", () => {
    const { unwart, files } = project({ "a.py": OLD, "b.py": OPEN });
    const { stdout, stderr, status } = unwart();
    expect(status).toBe(0);
    expect(stdout).toContain("--- a/a.py\n+++ b/a.py\n@@ -1 +1 @@\n-print 'a'\n+print('a')\n");
    expect(stderr).toMatch(/^b\.py:2:13: division `a` is unknown/);
    expect(stderr).toContain("2 of 2 files would change: 2 fixes, 1 finding.");
    expect(stderr).toContain("To apply the changes: unwart --write");
    expect(files()).toEqual({ "a.py": OLD, "b.py": OPEN });
  });

  it("exits 1 from --check only while something is due", () => {
    const { unwart } = project({ "a.py": OLD });
    expect([unwart("--check").status, unwart("-w").status, unwart("--check").status]).toEqual([1, 0, 0]);
  });

  it("names a bad file, leaves it, and converts the others", () => {
    const { unwart, files } = project({ "a.py": OLD, "bad.py": "x = (1,\nif\n" });
    const { stderr, status } = unwart("-w", "-j", "2");
    expect(status).toBe(2);
    expect(stderr).toMatch(/bad\.py:\d+:\d+: error .*\n.*\n.*\^/);
    expect(files()).toEqual({ "a.py": NEW, "bad.py": "x = (1,\nif\n" });
  });

  it("gives the JSON report", () => {
    expect(JSON.parse(project({ "p/b.py": OPEN }).unwart("--format", "json").stdout)).toEqual({
      version: 1,
      files: [
        {
          path: "p/b.py",
          dialect: 2,
          changed: true,
          fixes: [{ fixer: "print", line: 2, column: 5, confidence: "certain", message: expect.any(String) }],
          findings: [
            {
              fixer: "division",
              line: 2,
              column: 13,
              newLine: 2,
              message: expect.any(String),
              rank: "check",
              cause: expect.any(String),
            },
          ],
          error: null,
        },
      ],
      summary: {
        files: 1,
        changed: 1,
        fixes: 1,
        findings: 1,
        causes: { "will-fail": 0, "may-fail": 0, check: 1 },
        errors: 0,
      },
    });
  });

  it("filters standard input, with or without a last newline, as a file of its project", () => {
    const { feed } = project({ "setup.py": "", "p/__init__.py": "", "p/b.py": "" });
    expect(feed("print 1", "-").stdout).toBe("print(1)");
    expect(feed("import b\nc = `b`\n", "-", "--stdin-filename", "p/a.py").stdout).toBe(
      "from . import b\nc = repr(b)\n",
    );
  });

  it.each([
    [["--wirte"], 'no option --wirte. Did you mean "--write"?'],
    [["--select", "divison"], 'Did you mean "division"?'],
    [["--select", "audit"], "checks run alone as: unwart audit --select audit"],
    [["--format", "jsn"], 'Did you mean "json"?'],
    [["--target", "3"], "the target must be"],
    [["--check", "-w"], "cannot go with"],
    [["--pattern", "f("], "go together"],
    [["--plugin", "none.js"], "cannot load the plugin none.js"],
    [["missing.py"], "missing.py: error cannot read it: no such file"],
  ])("refuses %j", (args, message) => {
    expect(project().unwart(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  it("turns inferred fixes into findings with --certain", () => {
    const { stdout, stderr } = project().feed(
      "def half(n):\n    return n / 2\nprint half(5), 5 / 2\n",
      "-",
      "--certain",
    );
    expect(stdout).toBe("def half(n):\n    return n / 2\nprint(half(5), 5 // 2)\n");
    expect(stderr).toContain("<stdin>:2:14: division");
  });

  it("annotates once, and counts the comment as a finding", () => {
    const { unwart, read } = project({ "b.py": OPEN });
    unwart("-w", "--annotate");
    const annotated = read("b.py");
    expect(annotated).toMatch(/^def f\(a\):\n {4}# TODO\(unwart\): division: .*\n {4}print\(a \/ 2\)\n$/);
    expect(unwart("--check").status).toBe(1);
    unwart("-w", "--annotate");
    expect(read("b.py")).toBe(annotated);
  });

  it("obeys skip comments", () => {
    const { unwart, files } = project({
      "a.py": "print 1 / 2  # unwart: skip[division]\nxrange(1)  # unwart: skip\n",
      "b.py": "# unwart: skip-file\nxrange(1)\n",
    });
    unwart("-w", "--target", "3.12");
    expect(files()["a.py"]).toMatch(/print\(1 \/ 2\) {2}# unwart: skip\[division\]\nxrange\(1\)/);
    expect(files()["b.py"]).toBe("# unwart: skip-file\nxrange(1)\n");
  });

  it("runs one pattern, and nothing else", () => {
    expect(
      project().feed("print is_empty(a)\n", "-", "--pattern", "is_empty($X)", "--replacement", "not $X").stdout,
    ).toBe("print not a\n");
  });

  it("lists and explains fixers, shows a tree, and helps", () => {
    const { unwart } = project({
      "a.py": "f(1)\n",
      "mine.mjs": 'export default { name: "mine", summary: "My own", visit: {} };',
    });
    expect(unwart("fixers", "--plugin", "mine.mjs").stdout).toMatch(/lambda-defaults[^]*mine +My own/);
    expect(unwart("fixers", "division").stdout).toContain("rows[len(rows) // 2]");
    expect(unwart("tree", "a.py").stdout).toContain('    value: Call  @1:1\n      func: Name id="f"  @1:1\n');
    expect(unwart("--help").stdout).toContain("Examples:");
    expect(unwart("--version").stdout).toMatch(/^unwart \d/);
  });

  it("completes options and fixers in bash", () => {
    const script = `eval "$("$0" "$1" completion)"; COMP_WORDS=(unwart --select print,divi); COMP_CWORD=2; _unwart; echo $COMPREPLY`;
    expect(project().run("bash", ["-c", script, process.execPath, unwartBin]).stdout).toBe("print,division\n");
  });

  it("colours only when asked or on a terminal, and lets no control code through", () => {
    const { unwart } = project({ "a\x1b[2J.py": "def f(a):\n    print a / 2  # \x1b]0;title\x07\n" });
    expect(unwart().stderr).not.toContain("\x1b");
    const { stdout, stderr } = unwart("--color", "always");
    expect(stdout).toContain("\x1b[7m(\x1b[27m");
    expect((stdout + stderr).replaceAll("\x1b[", "ESC").replace(/ESC\d+m/g, "")).not.toMatch(/ESC|[^\n -~]/);
  });

  it("ends quietly on a closed pipe", () => {
    const { run } = project({ "a.py": OLD.repeat(20_000) });
    expect(run("bash", ["-c", 'set -o pipefail; "$0" "$1" -q | head -1', process.execPath, unwartBin])).toMatchObject({
      status: 0,
      stderr: "",
    });
  });
});

describe("threads", () => {
  const files = Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [
      `m${n}.py`,
      `from m${(n + 1) % 40} import f as g\ndef f(a): return a / ${n}\nprint g(1), old(${n})\n`,
    ]),
  );

  it("give the same output for any -j, with plugins too", () => {
    const { unwart } = project({
      ...files,
      "p.mjs": 'export default { name: "p", summary: "", pattern: "old($X)", replacement: "new($X)" };',
    });
    const [one, three] = ["1", "3"].map((jobs) => unwart("-q", "-j", jobs, "--plugin", "p.mjs"));
    expect(three).toEqual(one);
    expect(one!.stdout).toContain("new(39)");
  });

  it("lose one file when a worker dies", () => {
    const plugin = `import { isMainThread } from "node:worker_threads";
      export default { name: "p", summary: "", visit: { Module() {
        if (isMainThread) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100); else process.exit(1);
      } } };`;
    const { summary, files: results } = JSON.parse(
      project({ ...files, "p.mjs": plugin }).unwart("-j", "2", "--plugin", "p.mjs", "--format", "json").stdout,
    );
    expect(summary).toMatchObject({ errors: 1, changed: 39 });
    expect(JSON.stringify(results)).toContain("the thread that was converting it died");
  });
});

describe("settings", () => {
  it("come from the nearest pyproject.toml, and flags win", () => {
    const { unwart } = project({
      "pyproject.toml": '[tool.unwart]\nselect = ["not-equal"]\nexclude = ["old/"]\n',
      "p/a.py": "print 1 <> 2\n",
      "old/b.py": "1 <> 2\n",
    });
    expect(unwart().stdout).toMatch(/^--- a\/p\/a\.py[^]*\+print 1 != 2\n$/);
    expect(unwart("--select", "print", "p").stdout).toContain("+print(1 <> 2)");
  });

  it("name an unknown key, and load no plugin", () => {
    expect(project({ "pyproject.toml": "[tool.unwart]\ntargt = '3.9'\n" }).unwart()).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no setting "targt". Did you mean "target"?'),
    });
    expect(project({ "pyproject.toml": "[tool.unwart]\nplugin = ['x.js']\n" }).unwart().stderr).toContain("--plugin");
  });

  it("take the target from requires-python", () => {
    const source = "from __future__ import generator_stop\n";
    const changes = (requirement: string) =>
      project({ "pyproject.toml": `[project]\nrequires-python = "${requirement}"\n`, "a.py": source }).unwart("--check")
        .status;
    expect([changes(">=3.6"), changes(">=3.7")]).toEqual([0, 1]);
  });

  it("skip what git ignores, what is excluded, and environments by their contents", () => {
    const names = ["build/a.py", "gen_b.py", "tools/lib/c.py", "venv/d.py"];
    const { unwart } = project({
      ".gitignore": "build/\n",
      "tools/pyvenv.cfg": "",
      ...Object.fromEntries(names.map((name) => [name, OLD])),
    });
    expect(unwart("--exclude", "gen_*").stdout.match(/^\+\+\+ .*/gm)).toEqual(["+++ b/venv/d.py"]);
  });
});

describe("a port in steps", () => {
  const files = {
    "setup.py": "",
    "a/one.py": "from __future__ import division\nprint 1, 7 / 2\n",
    "b/two.py": "print 7 / 2, xrange(1)\n",
  };

  it.each([[["--select", "print"]], [["--select", "division"]], [["a"]]])(
    "%j and then all ends as one run does",
    (first) => {
      const [whole, stepped] = [project(files), project(files)];
      whole.unwart("-w");
      stepped.unwart("-w", ...first);
      stepped.unwart("-w");
      expect(stepped.files()).toEqual(whole.files());
    },
  );

  it("is careful with a file of a half-ported project", () => {
    const { unwart, read } = project({ "a.py": OLD, "b.py": "f'{1}'\n", "c.py": "x = 7 / 2, d.has_key(1)\n" });
    expect(unwart("-w").stderr).toContain("c.py:1:7: division");
    expect(read("c.py")).toBe("x = 7 / 2, 1 in d\n");
  });
});

describe("review", () => {
  it("asks fix by fix, and at an open division", () => {
    const { feed, read } = project({ "a.py": "def f(a):\n    return `a`, `1`, a / 2, 1 <> 2, 3 <> 4\n" });
    const { stderr } = feed("y\n?\nn\nf\na\n", "-i");
    expect(stderr).toContain("floor, true or later?");
    expect(read("a.py")).toBe("def f(a):\n    return repr(a), `1`, a // 2, 1 != 2, 3 != 4\n");
  });

  it("takes dependent fixes together, and quits at the end of input", () => {
    const { feed, read } = project({ "a.py": "import Queue\nQueue.Queue(Queue.x)\nxrange(1)\n" });
    feed("y\n", "-i");
    expect(read("a.py")).toBe("import queue\nqueue.Queue(queue.x)\nxrange(1)\n");
  });

  it("writes SARIF with rules and locations", () => {
    const { version, runs } = JSON.parse(project({ "a b.py": OPEN }).unwart("--format", "sarif").stdout);
    const [{ ruleIndex, level, locations }] = runs[0].results;
    expect([version, runs[0].tool.driver.rules[ruleIndex].id, level]).toEqual(["2.1.0", "division", "warning"]);
    expect(locations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: "a%20b.py" },
      region: { startLine: 2, startColumn: 13 },
    });
  });

  it("escapes GitHub's annotations", () => {
    expect(project({ "a,b:\n%.py": OLD }).unwart("--format", "github").stdout).toBe(
      "::notice file=a%2Cb%3A%0A%25.py,line=1,col=1,title=unwart print::Turn print statements into calls\n",
    );
  });
});

describe("Python in other files", () => {
  it("converts a notebook's code cells and kernel, and keeps the rest", () => {
    const notebook = (source: string[], kernel: string) => {
      const cells = [
        { cell_type: "markdown", source: ["print 1"] },
        { cell_type: "code", outputs: [{ text: ["print 1"] }], source },
        { cell_type: "code", source: ["%%bash\n", "print 1"] },
      ];
      return `${JSON.stringify({ cells, metadata: { kernelspec: { name: kernel } } }, null, 1)}\n`;
    };
    const { unwart, read } = project({
      "n.ipynb": notebook(["%matplotlib inline\n", "!ls\n", "print reduce(f, 'x')"], "python2"),
    });
    unwart("-w");
    expect(read("n.ipynb")).toBe(
      notebook(
        ["from functools import reduce\n", "\n", "%matplotlib inline\n", "!ls\n", "print(reduce(f, 'x'))"],
        "python3",
      ),
    );
  });

  it("converts the doctests of a text file that is named", () => {
    const { unwart, read } = project({ "a.md": "print 1\n\n```\n>>> print 7 / 2\n3\n>>> 2L\n2L\n```\n" });
    unwart("-w", "a.md");
    expect(read("a.md")).toBe("print 1\n\n```\n>>> print(7 // 2)\n3\n>>> 2\n2\n```\n");
  });
});
