// Pins and declared types, from the command line. The forms that a pin can take are in fixtures/pins.
import { describe, expect, it } from "vitest";
import { project } from "./support/command.js";
import { python2, python3 } from "./support/pythons.js";

const findingsOf = (stdout: string) =>
  JSON.parse(stdout).files.flatMap(({ path, findings }) =>
    findings.map(({ line, fixer, message }) => `${path}:${line} ${fixer}: ${message}`),
  );

describe("each pin", () => {
  it.each([
    [
      "bytes",
      'def fields(record):PIN\n    return record.split(",")\n',
      "  # unwart: bytes[record]",
      'def fields(record):\n    return record.split(",")\n',
      'def fields(record):\n    return record.split(b",")\n',
    ],
    [
      "text",
      'def is_ok(sock):\n    reply = sock.recv(2)PIN\n    return reply == "OK"\n',
      "  # unwart: text",
      'def is_ok(sock):\n    reply = sock.recv(2)\n    return reply == b"OK"\n',
      'def is_ok(sock):\n    reply = sock.recv(2).decode()\n    return reply == "OK"\n',
    ],
    [
      "int",
      "def half(row):\n    size = row.sizePIN\n    return size / 2\n",
      "  # unwart: int",
      "def half(row):\n    size = row.size\n    return size / 2\n",
      "def half(row):\n    size = row.size\n    return size // 2\n",
    ],
    [
      "float",
      "def half(size):PIN\n    return size / 2\nhalf(3)\n",
      "  # unwart: float[size]",
      "def half(size):\n    return size // 2\nhalf(3)\n",
      "def half(size):\n    return size / 2\nhalf(3)\n",
    ],
  ])("%s changes the decision, and leaves the file", (_, code, pin, unpinned, pinned) => {
    const { unwart, read } = project({ "plain.py": code.replace("PIN", ""), "pinned.py": code.replace("PIN", pin) });
    unwart("--from", "2", "-w", "plain.py");
    const { stdout } = unwart("--from", "2", "-w", "--format", "json", "pinned.py");
    expect([read("plain.py"), read("pinned.py")]).toEqual([unpinned, pinned]);
    expect(findingsOf(stdout)).toEqual([]);
  });
});

describe("one pin", () => {
  const WORDS = Array.from({ length: 60 }, (_, index) => `w${index}`);
  const files = {
    "setup.py": "",
    "wire.py":
      'import words\ndef receive(link):\n    message = link.get()  # unwart: bytes\n    print "received"\n    return words.index_of(message)\n',
    "words.py": `def index_of(word):\n${WORDS.map((word, index) => `    if word == "${word}": return ${index}L\n`).join("")}`,
    "other.py": 'print "other"\n',
  };

  it("settles all that it reaches, though one conversion would be cheaper than sixty prefixes", () => {
    const { unwart, read } = project(files);
    const { stdout } = unwart("-w", "--format", "json");
    expect(read("words.py").match(/b"w\d+"/g)).toHaveLength(WORDS.length);
    expect(read("wire.py")).toContain("message = link.get()\n");
    const { fixes } = JSON.parse(stdout).files.find(({ path }) => path === "words.py");
    expect(fixes[0].reason).toBe("bytes, because it meets a value that is pinned at wire.py:3");
  });

  it("stays until the files that it reaches are converted, and no longer", () => {
    const { unwart, read } = project(files);
    unwart("-w", "wire.py");
    expect(read("wire.py")).toContain("# unwart: bytes");
    unwart("-w", "words.py");
    expect(read("words.py").match(/b"w\d+"/g)).toHaveLength(WORDS.length);
    unwart("-w", "wire.py");
    expect(read("wire.py")).not.toContain("# unwart: bytes");
    expect(read("other.py")).toBe(files["other.py"]);
  });

  it.each([
    [["--select", "print,pins"]],
    [["--certain"]],
    [["--target", "2.7"]],
    [["--ignore", "bytes-literals"]],
    [["--ignore", "pins"]],
  ])("stays after a run with %s", (flags) => {
    const { unwart, read } = project(files);
    expect(unwart("-w", ...flags).status).toBe(0);
    expect(read("wire.py")).toContain("# unwart: bytes");
  });

  it("goes in the run that finishes the project, after which a run is idle", () => {
    const { unwart, read } = project(files);
    unwart("-w", "wire.py");
    unwart("-w");
    expect(read("words.py").match(/b"w\d+"/g)).toHaveLength(WORDS.length);
    expect(read("wire.py")).not.toContain("unwart");
    expect(unwart("--check").status).toBe(0);
  });

  it("stays in a file that nothing proves to be Python 2, for the run with --from", () => {
    const code = "def half(n):  # unwart: int[n]\n    return n / 2\n";
    const { unwart, read } = project({ "a.py": code });
    unwart("-w");
    expect(read("a.py")).toBe(code);
  });

  it("stays if a file that it reaches fails", () => {
    const plugin = `export default { name: "fails", summary: "x", visit: { Module(_, ctx) { if (ctx.path === "words.py") throw new Error("no"); } } };`;
    const { unwart, read } = project({ ...files, "fails.mjs": plugin });
    expect(unwart("-w", "--plugin", "fails.mjs").status).toBe(2);
    expect(read("wire.py")).toContain('# unwart: bytes\n    print("received")');
  });
});

describe("two pins that conflict", () => {
  it("get a conversion between them, with which the program does the same", () => {
    const { unwart, read, run } = project({
      "a.py": 'raw = "abc"  # unwart: bytes\nname = raw  # unwart: text\nprint name + "!", len(raw)\n',
    });
    const printed = python2 && run(python2, ["a.py"]).stdout;
    expect(findingsOf(unwart("-w", "--format", "json").stdout)).toEqual([]);
    expect(read("a.py")).toBe('raw = b"abc"\nname = raw.decode()\nprint(name + "!", len(raw))\n');
    if (printed && python3) expect(run(python3, ["a.py"]).stdout).toBe(printed);
  });

  it("get a finding that names both, where no conversion can be written", () => {
    const code = "def shout(word):  # unwart: bytes[word]\n    return word.upper()  # unwart: text[word]\n";
    const { unwart, read } = project({ "a.py": code });
    expect(findingsOf(unwart("--from", "2", "-w", "--format", "json").stdout)).toEqual([
      expect.stringContaining("a.py:1 pins: the pin at a.py:1 says bytes, but the pin at a.py:2 says text"),
      expect.stringContaining("a.py:2 pins: the pin at a.py:2 says text, but the pin at a.py:1 says bytes"),
    ]);
    expect(read("a.py")).toBe(code);
  });

  it("stay in the converted file, where a second run changes nothing and still reports them", () => {
    const code = "def shout(word):  # unwart: bytes[word]\n    print >>log, word  # unwart: text[word]\n";
    const { unwart, read } = project({ "a.py": code });
    unwart("-w");
    const converted = read("a.py");
    expect(converted.match(/# unwart: (bytes|text)/g)).toHaveLength(2);
    expect(findingsOf(unwart("-w", "--format", "json").stdout)).toHaveLength(2);
    expect(read("a.py")).toBe(converted);
  });

  it("get such a finding for numbers too", () => {
    const { unwart } = project({ "a.py": "size = load()  # unwart: float\ncount = size  # unwart: int\n" });
    expect(findingsOf(unwart("--from", "2", "--format", "json").stdout)).toEqual([
      expect.stringContaining("the pin at a.py:2 says int, but the pin at a.py:1 says float"),
    ]);
  });
});

it("a pin in a Python 3 file settles its Python 2 callers, and goes with their conversion", () => {
  const { unwart, read } = project({
    "setup.py": "",
    "new.py": "def send(data, *, end):  # unwart: bytes[data]\n    return data\n",
    "old.py": 'import new\nprint len(new.send("hello", end=1))\n',
  });
  unwart("-w");
  expect(read("old.py")).toContain('new.send(b"hello", end=1)');
  expect(read("new.py")).not.toContain("unwart");
});

it("a pin in a notebook is carried out and removed", () => {
  const cell = (source: string[]) => ({ cell_type: "code", metadata: {}, outputs: [], source });
  const cells = [cell(['print "x"']), cell(['magic = "GIF"  # unwart: bytes\n', "magic"])];
  const { unwart, read } = project({ "a.ipynb": JSON.stringify({ cells, metadata: {}, nbformat: 4 }, null, 1) });
  unwart("-w", "a.ipynb");
  expect(JSON.parse(read("a.ipynb")).cells[1].source).toEqual(['magic = b"GIF"\n', "magic"]);
});

it("a pin that matches nothing is a finding, and stays", () => {
  const { unwart, read } = project({ "a.py": "count = 3  # unwart: bytes\nprint count\n" });
  const { status, stderr } = unwart("--check");
  expect(status).toBe(1);
  expect(stderr).toContain("a.py:1:12: pins this pin matches nothing");
  unwart("-w");
  expect(read("a.py")).toContain("count = 3  # unwart: bytes\nprint(count)\n");
});

it.each([
  ["CRLF", (code: string) => code.replaceAll("\n", "\r\n")],
  ["tabs", (code: string) => code.replaceAll("  #", "\t#").replaceAll("    ", "\t")],
  ["no last newline", (code: string) => code.trimEnd()],
  ["a byte-order mark", (code: string) => `\xef\xbb\xbf${code}`],
])("a pin leaves a file with %s as it was", (_, save) => {
  const { unwart, read } = project({ "a.py": save('def f():\n    print "f"\nmagic = "GIF"  # unwart: bytes\n') });
  unwart("-w");
  expect(read("a.py")).toBe(save('def f():\n    print("f")\nmagic = b"GIF"\n'));
});

describe.each([
  ["a type comment", "    # type: (bytes, int) -> bytes\n", "the type hint at lib.py:2"],
  [
    "a Sphinx docstring",
    '    """\n    :param bytes data: The record.\n    :type size: int\n    """\n',
    "the docstring at lib.py:3",
  ],
  [
    "an Epydoc docstring",
    '    """\n    @type data: C{bytes}\n    @type size: integer\n    """\n',
    "the docstring at lib.py:3",
  ],
  [
    "a Google docstring",
    '    """\n    Args:\n        data (bytes): The record.\n        size (int): Its size.\n    """\n',
    "the docstring at lib.py:4",
  ],
  [
    "a NumPy docstring",
    '    """\n    Parameters\n    ----------\n    data : bytes\n    size : int\n    """\n',
    "the docstring at lib.py:5",
  ],
])("in a library with no callers, %s", (_, declaration, evidence) => {
  it("settles bytes and division, and is named as the reason", () => {
    const { unwart, read } = project({
      "lib.py": `def cut(data, size):\n${declaration}    return data.strip(" ") * 2, size / 2\n`,
    });
    const { fixes, findings } = JSON.parse(unwart("--from", "2", "-w", "--format", "json").stdout).files[0];
    expect(read("lib.py")).toBe(`def cut(data, size):\n${declaration}    return data.strip(b" ") * 2, size // 2\n`);
    expect(findings).toEqual([]);
    expect(fixes.map(({ confidence }) => confidence)).toEqual(["inferred", "inferred"]);
    expect(fixes[0].reason).toContain(`is declared so by ${evidence}`);
  });
});
