// No order of partial runs may change what a program does without a finding.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { modernizeFiles } from "../src/index.js";
import { project } from "./support/command.js";
import { python2, python3 } from "./support/pythons.js";

/** Each does something that a second conversion, or a missing one, would change. */
const MODULES: Record<string, string> = {
  "one/true_half.py": "from __future__ import division\ndef half(xs): return len(xs) / 2\nprint half([1])\n",
  "one/floor_half.py": "def half(xs): return len(xs) / 2\nprint half([1, 2, 3]), 7 / 2.0\n",
  "one/asks.py": "answer = raw_input()\nprint answer * 2\n",
  "one/plain.py": "import sys\ndef third(n): return n / 3\nsys.stdout.write('%s\\n' % third(10))\n",
  "two/rounds.py": "print round(2.5), oct(8), (1, 2)\n",
  "two/packs.py": "import struct\nrecord = 'A' + struct.pack('>H', 258)\nprint len(record), ord(record[2])\n",
  "two/lists.py": "table = {1: 2}\nprint(table.keys()[0] + len(map(abs, xrange(5))) / 2)\n",
  "two/endless.py":
    "from __future__ import division\nimport itertools\nhalves = itertools.imap(lambda n: n / 2, itertools.count(1))\nprint halves.next()\n",
  "three/text.py": "from __future__ import division, unicode_literals\nprint len('\\u00e9'), 3 / 4\n",
  "three/pair.py": "from __future__ import print_function\nfor n in xrange(1): print(n, 5 / 2)\n",
  "three/user.py": "from one import plain\nprint plain.third(7)\n",
};
const PATHS = Object.keys(MODULES);
const FOLDERS = ["one", "two", "three"];
const FIXERS = "print division future-imports renamed-builtins input rounding moved-names dict-methods next".split(" ");

const DRIVER = `
import json, runpy, sys
class Sink(object):
    def __init__(self): self.text = ""
    def write(self, text): self.text += text
    def flush(self): pass
class Source(object):
    def readline(self): return "1+1\\n"
sys.path.insert(0, "")
outputs, real = {}, sys.stdout
for path in sys.argv[1:]:
    sys.stdin, sys.stdout = Source(), Sink()
    try: runpy.run_path(path)
    except Exception as error: sys.stdout.write(repr(error))
    outputs[path] = sys.stdout.text
real.write(json.dumps(outputs))
`;

const step = fc.record({
  paths: fc.oneof(fc.constant(["."]), fc.subarray(FOLDERS, { minLength: 1 }), fc.subarray(PATHS, { minLength: 1 })),
  select: fc.option(fc.subarray(FIXERS, { minLength: 1, maxLength: 3 }), { nil: undefined, freq: 2 }),
});
const history = fc.record({
  steps: fc.array(step, { minLength: 1, maxLength: 4 }),
  late: fc.subarray(PATHS.filter((path) => path !== "one/plain.py")),
  absence: fc.constantFrom("missing", "UTF-16", "excluded"),
  lateFor: fc.integer({ min: 1, max: 4 }),
});

describe.skipIf(!python2 || !python3)("partial runs, and then a whole one", () => {
  it("leave each program as it behaved, or with a finding", { timeout: 600_000 }, async () => {
    const outputsOf = (made: ReturnType<typeof project>, python: string) =>
      JSON.parse(made.run(python, ["-c", DRIVER, ...PATHS]).stdout);
    const base = { ".git/HEAD": "", "one/__init__.py": "", "two/__init__.py": "", "three/__init__.py": "" };
    const expected = outputsOf(project({ ...base, ...MODULES }), python2!);
    expect(JSON.stringify(expected)).not.toContain("Error");
    const tally = { same: 0, other: 0 };

    const check = fc.asyncProperty(history, async ({ steps, late, absence, lateFor }) => {
      const made = project(base);
      for (const path of PATHS) {
        if (!late.includes(path) || absence === "excluded") made.write(path, MODULES[path]);
        else if (absence === "UTF-16")
          made.write(path, Buffer.from(`\ufeff${MODULES[path]}`, "utf16le").toString("latin1"));
      }
      const reported = new Set<string>();
      const whole = { paths: ["."], select: undefined };
      for (const [index, { paths, select }] of [...steps, whole, whole].entries()) {
        const arrival = Math.min(lateFor, steps.length);
        if (index === arrival && absence !== "excluded") for (const path of late) made.write(path, MODULES[path]);
        const absent = index < arrival ? late : [];
        const named = paths.filter((path) => !absent.includes(path)).map(made.at);
        if (named.length === 0) continue;
        const exclude = absence === "excluded" ? absent.map((path) => path.split("/")[1]) : [];
        const { files } = await modernizeFiles(named, { write: true, select, exclude, jobs: 1 });
        for (const file of files)
          if (file.findings.length > 0) reported.add(PATHS.find((path) => file.path.endsWith(path))!);
      }
      if (reported.has("one/plain.py")) reported.add("three/user.py");
      const actual = outputsOf(made, python3!);
      for (const path of PATHS) {
        tally[actual[path] === expected[path] ? "same" : "other"]++;
        if (!reported.has(path)) expect([path, actual[path]], made.read(path)).toEqual([path, expected[path]]);
      }
    });
    await fc.assert(check, { seed: 2, numRuns: Number(process.env.UNWART_RUNS ?? 4) * 15 });
    // Findings alone would satisfy the property.
    expect(tally.same).toBeGreaterThan(tally.other * 9);
  });
});
