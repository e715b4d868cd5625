import { describe, expect, it } from "vitest";
import { project } from "./support/command.js";

const FILES = {
  "wire.py": 'import codec\nMAGIC = "HDR"\nprint codec.decode(MAGIC + "\\0\\7")\n',
  "codec.py": 'import struct\n\ndef decode(blob):\n    return struct.unpack(">3sH", blob)[1] + 0L\n',
};

const explain = (code: string, line: number, ...flags: string[]) =>
  project({ "a.py": code }).unwart("explain", `a.py:${line}`, ...flags).stdout;

it("gives the values, the decision, the chain across files and the fix, and writes nothing", () => {
  const { unwart, files } = project(FILES);
  const { stdout, status } = unwart("explain", "wire.py:2");
  expect(status).toBe(0);
  expect(stdout).toBe(`wire.py:2 is read as Python 2, since it has a print statement at wire.py:3.

    MAGIC = "HDR"

becomes

    MAGIC = b"HDR"

Values
  \`MAGIC\` is a str: from a literal at wire.py:2
  \`"HDR"\` is a str: from a literal at wire.py:2

Decisions
  \`MAGIC\` is bytes, because it reaches \`struct.unpack\` at codec.py:4
      wire.py:3  the call of \`.decode()\`:  print codec.decode(MAGIC + "\\0\\7")
      codec.py:3  the parameter \`blob\`:  def decode(blob):
      codec.py:4  the call of \`struct.unpack\`:  return struct.unpack(">3sH", blob)[1] + 0L
  \`"HDR"\` is bytes, because it reaches \`struct.unpack\` at codec.py:4

Fixes
  bytes-literals (inferred): Mark with b the literals that hold bytes
      Reason: bytes, because it reaches \`struct.unpack\` at codec.py:4
`);
  expect(files()).toEqual(FILES);
});

it("gives the same as JSON, and takes a place with a column", () => {
  const { decisions, after, leftAlone } = JSON.parse(
    project(FILES).unwart("explain", "wire.py:2:9", "--format", "json").stdout,
  );
  expect(after).toBe('MAGIC = b"HDR"');
  expect(leftAlone).toBeUndefined();
  expect(decisions[0].chain.at(-1)).toEqual({ path: "codec.py", line: 4, description: "the call of `struct.unpack`" });
});

it("reads only the paths that follow the place, if any do", () => {
  expect(project(FILES).unwart("explain", "wire.py:2", "wire.py").stdout).toContain("`MAGIC` is text");
});

it("gives both reasons for a conversion", () => {
  expect(explain("import sys, zlib\nname = sys.argv[1]\nprint name\nzlib.crc32(name)\nopen(name)\n", 4)).toMatch(
    /`name` is encoded here, as utf-8: it is text, because .* at a\.py:[235]; then bytes, because it reaches `zlib.crc32` at a\.py:4/,
  );
});

it("gives both for a value whose type was never in question", () => {
  expect(explain('print bytearray("x")\n', 1)).toContain(
    "Reason: bytes, because it is a bytearray or Python 3's bytes at a.py:1; then text, because it is printed or shown at a.py:1",
  );
});

it("tells of a pin, and of a line that goes", () => {
  const code = 'def f(name):  # unwart: text[name]\n    name = name.decode("utf-8")\n    print name\n';
  expect(explain(code, 1)).toContain("`name` is pinned as text. The pin reaches a.py");
  expect(explain(code, 2)).toContain("\nis removed.\n");
});

it("counts the lines of a docstring's examples as the file does", () => {
  const code =
    'import zlib\ndef check(data):\n    """\n    >>> check("abc") > 0\n    True\n    """\n    return zlib.adler32(data) + 0L\n';
  expect(explain(code, 4)).toContain('`"abc"` is bytes, because it reaches `zlib.adler32` at a.py:7');
  expect(explain(code, 7)).toContain("`data` is a str: from a literal at a.py:4");
});

it("shows control codes in the source, and obeys none", () => {
  expect(explain('print "\x1b[2J"\n', 1)).toContain('print("\\x1b[2J")');
});

describe("for a line that is left alone, it says why", () => {
  it.each([
    ["print 1\nx = 1 / 2.0\n", [], "`/` in `1 / 2.0` stays, since it did not divide two integers: `2.0` is a float"],
    ["print 1\nx = 1\n", [], "left alone: no fixer finds anything in it"],
    ["print 1\nx = y.z\n", [], "An unknown value is taken to work as before"],
    ["print 1\nx = y / z\n", [], "left alone: it cannot be settled, so it has a finding"],
    ["print 1\n# words\n", [], "left alone: no code begins on it"],
    ["print 1\nx = 1 / 2  # unwart: skip\n", [], "comment keeps every fixer from it"],
    ["print 1\nx = 1 / 2  # unwart: skip[division]\n", [], "comment keeps division from it"],
    ["# unwart: skip-file\nprint 1\n", [], "left alone: the file has a `# unwart: skip-file` comment"],
    ["print 1\nx = 1 / 2\n", ["--select", "print"], "this run leaves out what would change it: division"],
    ['y = f"{1}"\nx = 1 / 2\n', [], "left alone: the file is not read as Python 2"],
    ["import sys\nif sys.version_info[0] < 3: x = unicode\nprint 1\n", [], "left alone: only Python 2 runs it"],
  ])("%j %s", (code, flags, words) => expect(explain(code, 2, ...flags)).toContain(words));
});

describe("bad input gets a clear error", () => {
  it.each([
    [[], "takes a place, as FILE:LINE"],
    [["a.py"], "takes a place, as FILE:LINE"],
    [["a.py:0"], "takes a place, as FILE:LINE"],
    [["a.py:2"], "a.py: there is no line 2: the file has 1"],
    [["gone.py:1"], "gone.py: cannot read it"],
    [["broken.py:1"], "broken.py:1:"],
    [["lib:1"], "lib is a folder"],
    [["a.py:1", "--exclude", "a.py"], "a.py is excluded"],
    [["a.py:1", "--write"], "only tells"],
    [["a.py:1", "--format", "html"], "has only --format json"],
  ])("%j", (args, words) => {
    const { unwart } = project({ "a.py": "print 1\n", "broken.py": "def (\n", "lib/b.py": "" });
    const { status, stdout, stderr } = unwart("explain", ...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain(words);
  });
});
