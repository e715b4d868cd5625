// In tests/fixtures/FIXER/, a case is NAME.before.py with NAME.after.py, or NAME.unchanged.py, or the folders NAME.before
// and NAME.after (with only the files that change). NAME.options.json adds options. `# finding: WORDS` expects one there.
// `# finding: [may-fail] WORDS` states its rank too.
// Every fixer needs a case in which it acts, and a near miss: an unchanged case that expects no finding.
// Every inferred fix needs a reason that names a `path:line`.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import type { ConversionOptions } from "../src/convert/options.js";
import { convertProject } from "../src/convert/project.js";
import { BUILT_IN_FIXERS } from "../src/fixers/index.js";
import { checkFixer } from "../src/testing/index.js";
import { filesIn, root } from "./support/command.js";

const fixtures = join(root, "tests/fixtures");

const FINISH_THE_WORK_OF_OTHERS = [
  "shebang",
  "exec-locals",
  "import-fallbacks",
  "evaluated-code",
  "code-templates",
  "pins",
];

function read(location: string) {
  if (!existsSync(location)) return {};
  return statSync(location).isDirectory() ? filesIn(location) : { "example.py": readFileSync(location, "utf8") };
}

function findingsIn(files: Record<string, string>) {
  return Object.values(files).flatMap((text) =>
    text.split("\n").flatMap((line, index) =>
      [...line.matchAll(/# finding: (?:\[([a-z-]+)\] )?(.*)/g)].map(([, rank, message]) => ({
        line: index + 1,
        message,
        rank,
      })),
    ),
  );
}

/** The inferred fixes that give no reason, or one that names no `path:line` in these files. */
function unexplainedFixes(files: Record<string, string>, options: ConversionOptions) {
  const sources = Object.entries(files).map(([path, text]) => ({ path, text }));
  const namesPlace = (reason = "") =>
    [...reason.matchAll(/([\w./-]+):[1-9]/g)].some(([, path]) => Object.hasOwn(files, path!));
  return convertProject(sources, options)
    .flatMap(({ fixes }) => fixes)
    .filter(({ confidence }) => confidence === "inferred")
    .filter(({ reason }) => !namesPlace(reason));
}

describe.each(BUILT_IN_FIXERS)("$name", ({ name, example, explanation }) => {
  const folder = join(fixtures, name);
  const cases = existsSync(folder)
    ? readdirSync(folder).filter((file) => /\.(before|unchanged)(\.py)?$/.test(file))
    : [];

  const isNearMiss = (file: string) => file.includes(".unchanged") && findingsIn(read(join(folder, file))).length === 0;
  const showsWork = (file: string) =>
    findingsIn(read(join(folder, file))).length > 0 ||
    (file.includes(".before") && existsSync(join(folder, file.replace(".before", ".after"))));

  it("explains itself", () => expect(explanation).toBeTruthy());

  it("has a fixture with a change or a finding", () => expect(cases.filter(showsWork)).not.toEqual([]));

  it("has a near miss, with no change and no finding", () => expect(cases.filter(isNearMiss)).not.toEqual([]));

  if (example)
    it("does as its example says", () => {
      const select = FINISH_THE_WORK_OF_OTHERS.includes(name) ? "default" : name;
      checkFixer(select, { ...example, options: { from: 2 } });
      expect(unexplainedFixes({ "example.py": example.before }, { from: 2, select: [select] })).toEqual([]);
    });

  for (const file of cases) {
    it(file, () => {
      const optionsFile = join(folder, file.replace(/\.(before|unchanged).*/, ".options.json"));
      const { select = name, ...options } = existsSync(optionsFile)
        ? JSON.parse(readFileSync(optionsFile, "utf8"))
        : {};
      const before = read(join(folder, file));
      const after = read(join(folder, file.replace(".before", ".after")));
      checkFixer(select, { before, after, findings: findingsIn(before), options: { from: 2, ...options } });
      expect(unexplainedFixes(before, { from: 2, ...options, select: [select].flat() })).toEqual([]);
    });
  }
});

it("has no fixtures for a fixer that does not exist", () => {
  expect(BUILT_IN_FIXERS.map(({ name }) => name)).toEqual(expect.arrayContaining(readdirSync(fixtures)));
});
