// Each program must print the same on Python 3, once converted, as it does on Python 2.7.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { filesIn, project, root } from "./support/command.js";
import { python2, python3 } from "./support/pythons.js";

const programs = filesIn(join(root, "tests/programs"));

function compare(files: Record<string, string>, main: string, flags: string[], python: string) {
  const { run, unwart, files: current } = project(files);
  const before = run(python2!, [main]);
  expect(before).toMatchObject({ status: 0, stderr: "" });
  expect(unwart("--write", "--from", "2", ...flags)).toMatchObject({ status: 0 });
  const after = run(python, ["-W", "error::SyntaxWarning", main].slice(python === python2 ? 2 : 0));
  const trimmed = (text: string) => (flags.includes("--exact") ? text : text.replace(/ +$/gm, ""));
  expect({ ...after, stdout: trimmed(after.stdout) }).toEqual({ ...before, stdout: trimmed(before.stdout) });
  const once = current();
  unwart("--write", ...flags);
  expect(current()).toEqual(once);
}

describe.skipIf(!python2 || !python3)("converted programs", () => {
  for (const name of readdirSync(join(root, "tests/programs"))) {
    const files = { "main.py": programs[name]! };

    it(`${name} with --exact and every fixer`, () =>
      compare(files, "main.py", ["--exact", "--select", "all"], python3!));
    if (name.startsWith("exact")) continue;
    it(name, () => compare(files, "main.py", [], python3!));
    it(`${name} still runs on 2.7 with --target 2.7`, () => compare(files, "main.py", ["--target", "2.7"], python2!));
  }
  it("the example", () => compare(filesIn(join(root, "examples/gradebook")), "report.py", [], python3!));
});
