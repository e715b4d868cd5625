// How the reason of a fix reaches each report. That every built-in fixer gives one is checked in fixtures.test.ts.
import { describe, expect, it } from "vitest";
import { defineFixer, modernize, py, type Visitors } from "../src/index.js";
import { project } from "./support/command.js";

const SOURCE = "print 1\ndef scale(m):\n    return lambda n, m=m: n * m\n";
const MESSAGE = "`m` is the same through a closure";
const REASON = "no call in the project passes `m` to the lambda at lib/a.py:3, though outside code could";

const fixesOf = (source: string, visit: Visitors) =>
  modernize(source, { path: "a.py", fixers: [defineFixer({ name: "mine", summary: "Mine", visit })] }).fixes;

describe("the reason of a fix", () => {
  it("is in the result of modernize, and absent where there is none", () => {
    const [certain, inferred] = modernize(SOURCE, { path: "lib/a.py" }).fixes;
    expect(certain).not.toHaveProperty("reason");
    expect(inferred).toMatchObject({ confidence: "inferred", message: MESSAGE, reason: REASON });
  });

  it("is in the JSON report, and absent where there is none", () => {
    const { stdout } = project({ "lib/a.py": SOURCE }).unwart("--format", "json");
    const [certain, inferred] = JSON.parse(stdout).files[0].fixes;
    expect(certain).not.toHaveProperty("reason");
    expect(inferred).toMatchObject({ message: MESSAGE, reason: REASON });
  });

  it("follows the message in SARIF", () => {
    const { runs } = JSON.parse(project({ "lib/a.py": SOURCE }).unwart("--format", "sarif").stdout);
    expect(runs[0].results).toMatchObject([
      { message: { text: "Turn print statements into calls" } },
      { message: { text: `${MESSAGE}. Reason: ${REASON}` } },
    ]);
  });

  it("is shown by -i, with no control code", () => {
    const { stderr } = project({ "lib/\x1b[2Ja.py": SOURCE }).feed("y\ny\n", "-i");
    expect(stderr.match(/Reason: .*/g)).toEqual([`Reason: ${REASON.replace("a.py", "\\x1b[2Ja.py")}`]);
  });

  it("is in the finding that --certain makes", () => {
    expect(modernize(SOURCE, { path: "lib/a.py", certain: true }).findings).toMatchObject([
      { message: `${MESSAGE}. Reason: ${REASON}. Not done: it is inferred, and only certain fixes were asked for` },
    ]);
  });

  it("is given for a guessed coding", () => {
    const { stdout } = project({ "a.py": "print 1\n# caf\xe9\n" }).unwart("--format", "json");
    expect(JSON.parse(stdout).files[0].fixes[0]).toMatchObject({
      fixer: "encoding",
      reason: expect.stringMatching(/a\.py:2, are not UTF-8/),
    });
  });

  it("outlasts a later edit of the same fix that gives none", () => {
    const fixes = fixesOf("\nf(a)\n", {
      Call(node, ctx) {
        ctx.replace(node.func, py`g`, { confidence: "inferred", reason: `seen at ${ctx.placeOf(node)}` });
        ctx.addArgument(node, py`b`, { confidence: "certain", reason: undefined });
      },
    });
    expect(fixes).toMatchObject([{ confidence: "inferred", reason: "seen at a.py:2" }]);
  });

  it("can name the place of a range", () => {
    const fixes = fixesOf("a\n# note\n", {
      Name: (node, ctx) => ctx.replace(node, py`b`, { reason: ctx.placeOf({ start: 2, end: 8 }) }),
    });
    expect(fixes).toMatchObject([{ reason: "a.py:2" }]);
  });
});
