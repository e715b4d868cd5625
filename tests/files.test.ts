import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, chownSync, existsSync, linkSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decodeSource } from "../src/source/decode.js";
import { modernize, parse } from "../src/index.js";
import { project, unwartBin } from "./support/command.js";

const OLD = "print 1\n";
const NEW = "print(1)\n";
const coded = (line: string, bytes: string): [string, string] => [
  `${line}\nprint '${bytes}'  # ${bytes}\n`,
  `${line}\nprint('${bytes}')  # ${bytes}\n`,
];

const FORMS: Record<string, [before: string, after: string]> = {
  "crlf.py": ["import os\r\nprint reduce\r\n", "import os\r\nfrom functools import reduce\r\nprint(reduce)\r\n"],
  "cr.py": ["a = 1\rprint a\r", "a = 1\rprint(a)\r"],
  "mixed.py": ["print 1\r\nprint 2\nprint 3\r", "print(1)\r\nprint(2)\nprint(3)\r"],
  "unended.py": ["print 1", "print(1)"],
  "bom.py": ["\xef\xbb\xbfprint reduce\n", "\xef\xbb\xbffrom functools import reduce\n\nprint(reduce)\n"],
  "latin1.py": coded("# -*- coding: latin-1 -*-", "caf\xe9"),
  "cp1252.py": coded("# vim: set fileencoding=cp1252 :", "\x93q\x94"),
  "koi8.py": coded("# coding=KOI8-R", "\xd0\xd2\xc9"),
  "sjis.py": coded("# coding: sjis", "\x95\x5c\x87\x90"),
  "eucjp.py": coded("# coding: euc-jp", "\xa4\xa2\x8f\xb0\xa1"),
  "gbk.py": coded("# coding: gbk", "\xd6\xd0"),
  "big5.py": coded("# coding: big5", "\xb3\x5c"),
  "undeclared.py": ["print '\xe9'\n", "# -*- coding: latin-1 -*-\nprint('\xe9')\n"],
  "control-z.py": ["print 1\n\x1a", NEW],
  "form-feed.py": ["a = 1\n\f\nprint a\n", "a = 1\n\f\nprint(a)\n"],
  "tabs.py": ["if 1:\n\tprint 1\n", "if 1:\n\tprint(1)\n"],
  "empty.py": ["", ""],
  "comment.py": ["# only", "# only"],
  "with space.py": [OLD, NEW],
  "café \"'.py": [OLD, NEW],
  "-dash.py": [OLD, NEW],
  "UPPER.PY": [OLD, NEW],
  "window.pyw": [OLD, NEW],
  script: [`#!/usr/bin/env python\n${OLD}`, `#!/usr/bin/env python\n${NEW}`],
  "notes.txt": [OLD, OLD],
};
const [before, after] = [0, 1].map((side) =>
  Object.fromEntries(Object.entries(FORMS).map(([path, texts]) => [path, texts[side]!])),
);

describe("files as people keep them", () => {
  it("convert, and keep their form", () => {
    const { unwart, files } = project(before);
    expect(unwart("-w").stderr).toMatch(/^undeclared\.py:1:8: encoding .*latin-1/);
    expect(files()).toEqual(after);
  });

  it.each([
    ["git", "apply", "--whitespace=nowarn"],
    ["patch", "-p1", "--binary"],
  ])("give a diff that %s applies", (program, ...args) => {
    const { unwart, run, files, folder } = project(before);
    expect(run(program, args, unwart(folder).stdout).status).toBe(0);
    expect(files()).toEqual(after);
  });

  it.each([
    ["\xff\xfep\0r\0", "UTF-16"],
    ["a = 1\0\n", "NUL byte"],
    ["# coding: klingon\n", "klingon"],
    [`x = ${"(".repeat(5000)}`, "nest"],
    ["#".repeat(10_000_001), "larger than the limit"],
  ])("are refused with the cause: %#", (bytes, cause) => {
    const { unwart, read } = project({ "a.py": bytes });
    expect(unwart("-w")).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    expect(read("a.py") === bytes).toBe(true);
  });

  it.each([
    ["a long literal", `x = [${"1L, ".repeat(100_000)}]\n`, "1, 1, ]"],
    ["many elifs", `if x: pass\n${"elif x <> 1: print 2\n".repeat(5000)}`, "elif x != 1: print(2)\n"],
    ["a long sum", `print ${"1 / 2 + ".repeat(20_000)}1\n`, "1 // 2 + 1)"],
    ["a long line", `print '${"a".repeat(5_000_000)}'\n`, "aa')"],
  ])("convert with %s", (_, text, ending) => {
    const { unwart, read } = project({ "a.py": text });
    expect(unwart("-wq").status).toBe(0);
    expect(read("a.py").slice(-40)).toContain(ending);
  });
});

describe("writing", () => {
  it("keeps mode and owner, and touches no unchanged file", () => {
    const { unwart, at } = project({ "a.py": OLD, "b.py": "b = 1\n" });
    chmodSync(at("a.py"), 0o751);
    if (process.getuid?.() === 0) chownSync(at("a.py"), 1234, 1234);
    const [{ mode, uid }, { ino, mtimeMs }] = [statSync(at("a.py")), statSync(at("b.py"))];
    unwart("-w");
    expect(statSync(at("a.py"))).toMatchObject({ mode, uid, size: NEW.length });
    expect(statSync(at("b.py"))).toMatchObject({ ino, mtimeMs });
  });

  it("keeps links, ends loops, and follows none out of the folder", () => {
    const { unwart, at, read } = project({ "in/a.py": "raw_input()\n", "in/h.py": OLD, "out/b.py": OLD });
    symlinkSync("a.py", at("in/link.py"));
    symlinkSync("../out/b.py", at("in/away.py"));
    symlinkSync(".", at("in/loop"));
    symlinkSync("self.py", at("in/self.py"));
    linkSync(at("in/h.py"), at("in/hard.py"));
    expect(unwart("-w", "in").status).toBe(0);
    expect([lstatSync(at("in/link.py")).isSymbolicLink(), statSync(at("in/h.py")).nlink]).toEqual([true, 2]);
    expect(["in/link.py", "in/hard.py", "out/b.py"].map(read)).toEqual(["input()\n", NEW, OLD]);
  });

  it("never overwrites an earlier backup", () => {
    const { unwart, files } = project({ "a.py": OLD, "a.py.bak": "earlier" });
    unwart("-w", "--backup");
    expect(files()).toEqual({ "a.py": NEW, "a.py.bak": "earlier", "a.py.bak.1": OLD });
  });

  it("leaves a read-only file, and one that changed since it was read", () => {
    const plugin = `import { writeFileSync } from "node:fs";
      export default { name: "p", summary: "", visit: { Module: () => writeFileSync("b.py", "edited = 1\\n") } };`;
    const { unwart, at, read } = project({ "a.py": OLD, "b.py": OLD, "p.mjs": plugin });
    chmodSync(at("a.py"), 0o444);
    expect(unwart("-w", "--plugin", "p.mjs").stderr).toMatch(/a\.py: .*read-only\nb\.py: .*changed since it was read/);
    expect([read("a.py"), read("b.py")]).toEqual([OLD, "edited = 1\n"]);
  });

  it("leaves a file whole when there is no room for it", () => {
    const text = OLD.repeat(1000);
    const { run, files } = project({ "a.py": text });
    const { status, stderr } = run("bash", [
      "-c",
      'trap "" XFSZ; ulimit -f 1; "$0" "$1" -w',
      process.execPath,
      unwartBin,
    ]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("cannot write it")]);
    expect(files()).toEqual({ "a.py": text });
  });

  it.each(["SIGKILL", "SIGINT"] as const)("can be repeated after %s", async (signal) => {
    const old = (n: number) => (n % 2 ? "x = 7 / 2\n" : "print raw_input(), input()\n");
    const sources = Object.fromEntries(Array.from({ length: 600 }, (_, n) => [`m${n}.py`, old(n)]));
    const [whole, cut] = [project(sources), project(sources)];
    whole.unwart("-w");
    const child = spawn(process.execPath, [unwartBin, "-w"], { cwd: cut.folder, stdio: "ignore" });
    const exit = once(child, "exit");
    while (cut.read("m0.py") === old(0)) await sleep(1);
    child.kill(signal);
    await exit;
    if (signal === "SIGINT") expect(Object.keys(cut.files()).filter((path) => path.endsWith(".tmp"))).toEqual([]);
    cut.unwart("-w");
    expect(cut.files()).toEqual(whole.files());
    expect(existsSync(cut.at(".unwart-journal"))).toBe(false);
  });
});

describe("hunting", () => {
  it("gives a tree or a located error for any bytes", () => {
    const pieces = fc.constantFrom(
      ...'print |(|)|\'|"""|\\|\n|\r|\t| |#|:|if |\xff|\xef\xbb\xbf|f\'{|}|0|`|# coding: sjis\n'.split("|"),
    );
    const property = fc.property(fc.array(fc.oneof(pieces, fc.string({ maxLength: 2 }))), (parts) => {
      try {
        return parse(decodeSource(Buffer.from(parts.join(""), "latin1")).text).kind === "Module";
      } catch (error) {
        return /^(PythonSyntax|Encoding)Error$/.test((error as Error).name);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 5000 });
  });

  it("keeps comments, and is idle the second time", () => {
    const lines = [
      "print (~a,~ b~), c",
      "x = d.has_key(~k~)",
      "apply(~f,~ (~a,~)~)",
      "y = filter(~lambda v:~ v,~ z~)",
      "raise E, (~1,~ 2~)",
      "exec (~c~) in g",
      "s.sort(~lambda a, b:~ cmp(~a.x,~ b.x)~)",
      "from itertools import (~izip,~ count~)",
      "import string; string.join(~a,~ b~)",
      "def f((a,~ b)~): pass",
      "t = `(~1~)`",
    ];
    const gaps = fc.array(fc.constantFrom("", " ", "\n", "  # note\n  "), { minLength: 30, maxLength: 30 });
    const property = fc.property(
      fc.array(fc.constantFrom(...lines), { minLength: 1, maxLength: 3 }),
      gaps,
      (chosen, trivia) => {
        let count = 0;
        const text = `${chosen.join("  # end\n")}\n`
          .replace(/~/g, () => trivia[count++]!)
          .replace(/# \w+/g, () => `# c${count++}.`);
        const { output } = modernize(text, { from: 2 });
        expect(output.match(/# c\d+\./g)?.sort()).toEqual(text.match(/# c\d+\./g)?.sort());
        expect(modernize(output).output).toBe(output);
      },
    );
    fc.assert(property, { seed: 7, numRuns: 1500 });
  });
});
