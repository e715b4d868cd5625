// How each format shows ranks, and the places of one cause.
import { describe, expect, it } from "vitest";
import { project } from "./support/command.js";
import { REPORTER } from "./support/reporter.js";

const FILES = {
  "reporter.mjs": REPORTER,
  "a.py": 'print reduce(f, x)\nsay("check", "look")\nsay("may-fail", "early", "pool")\nsay("may-fail", "maybe")\n',
  "b[1].py": 'say("will-fail", "gone {0}", "pool")\nsay("will-fail", "gone {0}", "pool")\n',
};

function reportOf(files: Record<string, string>, ...args: string[]) {
  return project(files).unwart("--plugin", "reporter.mjs", "--ignore", "audit", ...args);
}

describe("the terminal", () => {
  it("lists one finding a cause, worst first, and of its other places what differs", () => {
    expect(reportOf(FILES, "-q").stderr.split("\n")).toEqual([
      "b[1].py:1:1: say gone {0} [will fail]",
      "    also a.py:3:1: say early [may fail]",
      "    also b[1].py:2:1",
      "a.py:4:1: say maybe [may fail]",
      "a.py:2:1: say look [check]",
      "",
    ]);
  });

  it("counts the findings by rank", () => {
    const { stderr } = reportOf(FILES);
    expect(stderr).toContain("2 fixes, 3 findings at 5 places.\nFindings: 1 will fail, 1 may fail, 1 to check.\n");
    expect(stderr).toMatch(/will fail +may fail +check\n {2}say +1 +1 +1\n/);
    expect(stderr).toContain("Add --annotate");
    expect(stderr).not.toContain("unwart audit");
  });

  it("says where a place is in the written file", () => {
    const { unwart, read } = project(FILES);
    const { stderr } = unwart("--plugin", "reporter.mjs", "--ignore", "audit", "-w");
    const line = read("a.py").split("\n").indexOf('say("check", "look")') + 1;
    expect(line).toBeGreaterThan(2);
    expect(stderr).toContain(`a.py:2:1: say look [check] (now a.py:${line})\n`);
    expect(stderr).toContain(`also a.py:3:1: say early [may fail] (now a.py:${line + 1})\n    also b[1].py:2:1\n`);
  });

  it.each([
    [12, "    also a.py:12:1"],
    [13, "    and 2 more places: --format json or html lists them all"],
  ])("keeps the list of %i places short", (count, last) => {
    const files = { "reporter.mjs": REPORTER, "a.py": 'say("check", "look", "one")\n'.repeat(count) };
    expect(reportOf(files, "-q").stderr.split("\n").slice(10)).toEqual(["    also a.py:11:1", last, ""]);
  });
});

it("keeps every place in the JSON report", () => {
  const { files, summary } = JSON.parse(reportOf(FILES, "--format", "json").stdout);
  expect(files[0].findings).toMatchObject([
    { rank: "check" },
    { rank: "may-fail", cause: "pool" },
    { rank: "may-fail" },
  ]);
  expect(summary).toMatchObject({ findings: 5, causes: { "will-fail": 1, "may-fail": 1, check: 1 } });
});

it("gives SARIF one warning a cause, with its rank and its other places", () => {
  const { results } = JSON.parse(reportOf(FILES, "--format", "sarif").stdout).runs[0];
  const at = (uri: string, startLine: number) => ({
    physicalLocation: { artifactLocation: { uri }, region: { startLine } },
  });
  expect(results).toMatchObject([
    {
      level: "warning",
      rank: 90,
      properties: { rank: "will-fail" },
      message: { text: "Will fail: gone {{0}}\nalso [a.py:3](1)\nalso [b\\[1\\].py:2](2)" },
      locations: [at("b%5B1%5D.py", 1)],
      relatedLocations: [
        { id: 1, ...at("a.py", 3), message: { text: "May fail: early" } },
        { id: 2, ...at("b%5B1%5D.py", 2) },
      ],
    },
    { level: "warning", rank: 60, message: { text: "May fail: maybe" } },
    { level: "warning", rank: 30, message: { text: "Check: look" } },
    { level: "note" },
    { level: "note" },
  ]);
});

it("gives GitHub one warning a cause", () => {
  expect(reportOf(FILES, "--format", "github").stdout.match(/^::warning.*/gm)).toEqual([
    "::warning file=b[1].py,line=1,col=1,title=unwart say::Will fail: gone {0}%0Aalso a.py:3: early%0Aalso b[1].py:2",
    "::warning file=a.py,line=4,col=1,title=unwart say::May fail: maybe",
    "::warning file=a.py,line=2,col=1,title=unwart say::Check: look",
  ]);
});
