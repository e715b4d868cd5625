// The files in tests/stored were written, or obeyed, by the first release of their format. They never change: a new
// version of a format gets a file of its own. The stored trace is also read in trace.test.ts.
import { existsSync, linkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { filesIn, project, root } from "./support/command.js";

const stored = filesIn(join(root, "tests/stored"));
const storedFolder = (name: string) => filesIn(join(root, "tests/stored", name));

it("still gives every field of a JSON report of version 1", () => {
  // Fields may be added, and a message may be worded anew.
  const wanted = JSON.parse(stored["report-1.json"]!, (key, value) =>
    key === "message" ? expect.stringMatching(/\w/) : value,
  );
  const { stdout } = project(storedFolder("report-1")).unwart("--format", "json");
  expect(JSON.parse(stdout)).toMatchObject(wanted);
});

describe("a journal of version 1", () => {
  const before = (name: string) => `name = raw_input()\nprint "${name}", 7 / 2\n`;
  const after = (name: string) => `name = input()\nprint("${name}", 7 // 2)\n`;
  const all = (text: (name: string) => string) => ({
    "pkg/torn.py": text("torn"),
    "waiting.py": text("waiting"),
    "written.py": text("written"),
  });

  /** Stopped with one file written, one not begun, and one with a second hard link half overwritten. */
  function interrupted() {
    const made = project({
      ".unwart-journal": stored["journal-1.json"]!,
      "pkg/torn.py": after("torn").slice(0, 20) + before("torn").slice(20),
      "waiting.py": before("waiting"),
      "written.py": after("written"),
    });
    linkSync(made.at("pkg/torn.py"), project().at("link"));
    return made;
  }

  it("lets the same command finish the job", () => {
    const { unwart, files } = interrupted();
    expect(unwart("--write").status).toBe(0);
    expect(files()).toEqual(all(after));
  });

  it("gives the old contents back to a run that changes nothing", () => {
    const { unwart, files } = interrupted();
    expect(unwart("--write", "--select", "backticks").status).toBe(0);
    expect(files()).toEqual(all(before));
  });
});

describe("[tool.unwart]", () => {
  const settings = { "pyproject.toml": stored["settings.toml"]!, "trace-1.json": stored["trace-1.json"]! };

  it("has the effect of each key", () => {
    const { unwart, read, at } = project({
      ...settings,
      "a.py": "def f(a):\n    print a / 2\n",
      "idioms.py": "x = set([1, 2])\nwhile 1:\n    pass\n",
      "unknown.py": "def ratio(a, b):\n    return a / b\n",
      "vendor/old.py": "print 1\n",
    });
    expect(unwart("--write").status).toBe(0);
    expect(read("a.py"), "target").toContain("from __future__ import print_function");
    expect(read("idioms.py"), "select").toContain("{1, 2}");
    expect(read("idioms.py"), "ignore").toContain("while 1:");
    expect(read("vendor/old.py"), "exclude").toBe("print 1\n");
    expect(read("a.py"), "certain").toContain("print(a / 2)");
    expect(read("a.py"), "annotate and trace").toMatch(/# TODO\(unwart\): division: .*\btrace\b/);
    expect(read("unknown.py"), "exact").toContain("old_div(a, b)");
    expect(existsSync(at("a.py.bak")), "backup").toBe(true);
  });

  it("takes code that proves no dialect for what `from` says", () => {
    const { unwart, read } = project({ ...settings, "either.py": "x = 7 / 2\n" });
    unwart("--write");
    expect(read("either.py")).toBe("x = 7 // 2\n");
  });
});

it("spares what skip comments have always spared", () => {
  const { unwart, files } = project(storedFolder("skip-comments.before"));
  const { stdout } = unwart("--write", "--from", "2", "--format", "json");
  expect(files()).toEqual(storedFolder("skip-comments.after"));
  expect(JSON.parse(stdout).summary).toMatchObject({ findings: 0, errors: 0 });
});

it("carries out pins as they have always been written", () => {
  const { unwart, files } = project(storedFolder("pins.before"));
  const { stdout } = unwart("--write", "--from", "2", "--format", "json");
  expect(files()).toEqual(storedFolder("pins.after"));
  expect(JSON.parse(stdout).summary).toMatchObject({ findings: 0, errors: 0 });
});
