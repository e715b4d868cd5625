// In tests/audit/CHECK/, a case is NAME.py or a folder NAME/. The check runs alone on it, as under `unwart audit`.
// `# will-fail: WORDS`, `# may-fail: WORDS` or `# check: WORDS` expects a finding of that rank on its line, and there
// must be no other. A NAME that ends in `.converted` is read as the result of a conversion. NAME.options.json adds options.
// Every check needs a case with a finding, and a near miss: a case with none.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ProjectLayout } from "../src/analysis/modules/layout.js";
import type { Check } from "../src/audit/check.js";
import { CHECKS, isAuditedText } from "../src/audit/index.js";
import { AS_IT_IS, Auditor } from "../src/convert/auditor.js";
import { auditProject } from "../src/convert/project.js";
import { BUILT_IN_FIXERS } from "../src/fixers/index.js";
import { filesIn, root } from "./support/command.js";

const cases = join(root, "tests/audit");

function read(folder: string, name: string) {
  const location = join(folder, name);
  const files = statSync(location).isDirectory()
    ? Object.keys(filesIn(location)).map((path) => [path, join(location, path)] as const)
    : [[name.replace(/^.*(?=\.\w+$)/, "example"), location] as const];
  return files.map(([path, at]) => ({ path, text: readFileSync(at, "utf8") }));
}

function expectedIn({ path, text }: { path: string; text: string }) {
  return text.split("\n").flatMap((line, index) =>
    [...line.matchAll(/# (will-fail|may-fail|check): ((?:(?! {2}# ).)*)/g)].map(([, rank, words]) => ({
      place: `${path}:${index + 1}`,
      rank,
      message: expect.stringContaining(words!),
    })),
  );
}

function findingsOf(check: Check, folder: string, name: string) {
  const stem = name.replace(/\.(?!converted$)\w+$/, "");
  const optionsFile = join(folder, `${stem}.options.json`);
  const options = existsSync(optionsFile) ? JSON.parse(readFileSync(optionsFile, "utf8")) : {};
  const files = read(folder, name);
  const code = files.filter(({ path }) => /\.(py|ipynb)$/.test(path));
  const outcomes = code.map(() => ({ ...AS_IT_IS, wasPython2: stem.endsWith(".converted") }));
  const found = auditProject(code, [check], options, outcomes);
  const reader = new Auditor([check], options, new ProjectLayout([]), () => undefined, new Map());
  return files.flatMap((file) =>
    (found[code.indexOf(file)] ?? (isAuditedText(file.path) ? reader.auditText(file) : [])).map(
      ({ line, rank, message }) => ({ place: `${file.path}:${line}`, rank, message }),
    ),
  );
}

describe.each(CHECKS)("$name", (check) => {
  const folder = join(cases, check.name);
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => !name.endsWith(".options.json")) : [];
  const expected = (name: string) => read(folder, name).flatMap(expectedIn);

  it("has a case with a finding, and a near miss", () => {
    expect(new Set(names.map((name) => expected(name).length > 0))).toEqual(new Set([true, false]));
  });

  it("overlaps only fixers and groups that exist", () => {
    const known = ["syntax", "encoding", ...BUILT_IN_FIXERS.flatMap(({ name, group }) => [name, group])];
    expect(known).toEqual(expect.arrayContaining([...(check.overlaps ?? [])]));
    expect(known).not.toContain(check.name);
  });

  for (const name of names) it(name, () => expect(findingsOf(check, folder, name)).toEqual(expected(name)));
});

it("has no cases for a check that does not exist", () => {
  expect(CHECKS.map(({ name }) => name)).toEqual(expect.arrayContaining(existsSync(cases) ? readdirSync(cases) : []));
});
