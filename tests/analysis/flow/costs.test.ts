import { describe, expect, test } from "vitest";
import * as costs from "../../../src/analysis/flow/strings/costs.js";
import { lines, solvedFile, times } from "../../support/solved-project.js";

const RANKING = [
  "Prefix",
  "Dropping",
  "Hint",
  "TypeTest",
  "Preference",
  "Mode",
  "Docstring",
  "ResultConversion",
  "Conversion",
  "AttributeConversion",
  "UnknownField",
  "Statement",
  "BinaryMode",
  "PrefixShown",
  "Boundary",
  "RiskyConversion",
  "OtherCodec",
  "TypeHint",
  "Fault",
  "Pin",
] as const;

type Name = (typeof RANKING)[number];

/** A program in which one of two costs has to be paid. Its outcome is the type of its last `x`, and its conversions. */
interface Contest {
  readonly between: readonly [cheaper: Name, dearer: Name];
  readonly title: string;
  readonly source: readonly string[];
  readonly outcome: readonly string[];
}

// Lines that are looped over, or given by `map`, have no call around which a conversion could be written. Those of a
// BZ2File are bytes for good.
const CONTESTS: readonly Contest[] = [
  {
    between: ["Prefix", "Dropping"],
    title: "a literal gets a `b`, and its `decode` stays",
    source: ["x = 'a'", "x.decode('utf-8')"],
    outcome: ["bytes"],
  },
  {
    between: ["Dropping", "Hint"],
    title: "an `encode` goes whose result shares a variable with `unicode`",
    source: ["x = u'a'.encode('utf-8')", "either = x if flag else u'b'"],
    outcome: ["text", "decode u'a'.encode('utf-8') as utf-8"],
  },
  {
    between: ["Hint", "TypeTest"],
    title: "a raw literal is bytes though it shares a variable with `unicode`",
    source: ["x = '\\x89PNG\\0'", "either = x if flag else u'b'"],
    outcome: ["bytes"],
  },
  {
    between: ["TypeTest", "Preference"],
    title: "a raw literal is text for a function of the library that most likely takes text",
    source: ["x = '\\x89PNG\\0'", "logging.info(x)"],
    outcome: ["text"],
  },
  {
    between: ["Preference", "Mode"],
    title: "a text file keeps its mode though a line is compared with a field that could only be bytes",
    source: ["x = open('a')", "x.readline() == struct.unpack(layout, data)[0]"],
    outcome: ["file[text]"],
  },
  {
    between: ["Mode", "Docstring"],
    title: "a text file gains a `b` for a docstring",
    source: ["def f(data):", "  ':type data: bytes'", "x = open('a')", "f(x.read())"],
    outcome: ["file[bytes]"],
  },
  {
    between: ["Docstring", "ResultConversion"],
    title: "nothing is converted for a docstring",
    source: ["def f(x):", "  ':type x: bytes'", "f(os.getcwd())"],
    outcome: ["text"],
  },
  {
    between: ["ResultConversion", "Conversion"],
    title: "a value is converted where it enters, and not where it is used",
    source: ["x = os.getcwd()", "zlib.crc32(x)"],
    outcome: ["bytes", "encode os.getcwd() as utf-8"],
  },
  {
    between: ["Conversion", "AttributeConversion"],
    title: "an attribute is converted where it is used, not where it is read",
    source: ["class A:", "  name = os.getcwd()", "  os.listdir(name)", "x = A.name", "zlib.crc32(x)"],
    outcome: ["text", "encode x as utf-8"],
  },
  {
    between: ["AttributeConversion", "UnknownField"],
    title: "a format with an unknown field stays text, and the attribute that holds its result is converted",
    source: [
      "class A:",
      "  def f(self, field):",
      "    x = '%s'",
      "    self.a = self.b = x",
      "    x %= field",
      "    self.a = self.b = x",
      "    y = self.a",
      "    zlib.crc32(y), zlib.crc32(y)",
    ],
    outcome: ["text", "encode self.a as utf-8"],
  },
  {
    between: ["UnknownField", "Statement"],
    title: "an unpacked format stays bytes though its field is unknown",
    source: ["def f(data, field):", "  x, size = struct.unpack('4si', data)", "  x % field"],
    outcome: ["bytes"],
  },
  {
    between: ["Statement", "BinaryMode"],
    title: "a file keeps its `b`, and its lines are decoded after the loop's header",
    source: ["x = open('a', 'rb')", "for number, line in enumerate(x):", "  print line", "  print line"],
    outcome: ["file[bytes]", "decode line as utf-8"],
  },
  {
    between: ["BinaryMode", "PrefixShown"],
    title: "a file loses its `b` when a list of its lines is printed",
    source: ["x = open('a', 'rb')", "print list(x)"],
    outcome: ["file[text]"],
  },
  {
    between: ["PrefixShown", "Boundary"],
    title: "a parameter is not converted to keep a prefix from showing",
    source: ["def f(x): print [x]", "for line in bz2.BZ2File('a'): f(line if flag else None)"],
    outcome: ["bytes | None"],
  },
  {
    between: ["Boundary", "RiskyConversion"],
    title: "what may be None is converted as the function starts, not by its caller",
    source: ["def f(x): os.listdir(x), os.listdir(x)", "for line in bz2.BZ2File('a'): f(line if flag else None)"],
    outcome: ["text | None", "decode x as utf-8"],
  },
  {
    between: ["RiskyConversion", "OtherCodec"],
    title: "what may be None is converted so that a `decode` gets the file's own bytes",
    source: [
      "x = open('a')",
      "for line in x:",
      "  line.decode('koi8-r')",
      "  shown = line if flag else None",
      "  print shown",
    ],
    outcome: ["file[bytes]", "decode shown as utf-8"],
  },
  {
    between: ["OtherCodec", "TypeHint"],
    title: "a type hint holds against a `decode` in another codec",
    source: ["def f(x):", "  # type: (Text) -> None", "  x.decode('koi8-r')", "map(f, open('a'))"],
    outcome: ["text", "encode x as utf-8"],
  },
  {
    between: ["TypeHint", "Fault"],
    title: "a type hint gives way where nothing can be converted",
    source: ["for x in bz2.BZ2File('a'):  # type: Text", "  x"],
    outcome: ["bytes"],
  },
  {
    between: ["Fault", "Pin"],
    title: "a pin holds where nothing can be converted",
    source: ["for x in bz2.BZ2File('a'):  # unwart: text", "  x"],
    outcome: ["text"],
  },
];

function outcomeOf(source: readonly string[]): string[] {
  const file = solvedFile(lines("import bz2, logging, os, struct, zlib", source));
  return [file.spellType(file.node("x")), ...file.conversions];
}

describe("the ranking", () => {
  // The tests' compiler keeps a `const enum` as an object, which has each name under its number too.
  const members = Object.entries((costs as Record<string, unknown>).Cost as Record<string, number>).filter(
    ([, cost]) => typeof cost === "number",
  );

  test("is that of the enum, with no ties", () => {
    expect(members.toSorted(([, first], [, second]) => first - second).map(([name]) => name)).toEqual(RANKING);
    expect(new Set(members.map(([, cost]) => cost)).size).toBe(RANKING.length);
  });

  test("has a program for each pair of neighbours", () => {
    expect(CONTESTS.map(({ between }) => between)).toEqual(RANKING.slice(1).map((name, at) => [RANKING[at], name]));
  });
});

for (const { between, title, source, outcome } of CONTESTS) {
  test(`${between.join(" < ")}: ${title}`, () => {
    expect(outcomeOf(source)).toEqual(outcome);
  });
}

describe("costs add up", () => {
  const comparedWith = (count: number, value: string) => [`x = ${value}`, ...times(count, () => "x == 'a'")];

  test("one conversion is taken in place of forty prefixes, but not of thirty", () => {
    expect(outcomeOf(comparedWith(30, "os.read(0, 4)"))).toEqual(["bytes"]);
    expect(outcomeOf(comparedWith(40, "os.read(0, 4)"))).toEqual(["text", "decode os.read(0, 4) as utf-8"]);
  });

  test("raw data is that many times as dear to decode", () => {
    const { RAW_DATA_FACTOR } = costs;
    expect(outcomeOf(comparedWith(30 * RAW_DATA_FACTOR, "os.urandom(4)"))).toEqual(["bytes"]);
    expect(outcomeOf(comparedWith(40 * RAW_DATA_FACTOR, "os.urandom(4)"))).toEqual([
      "text",
      "decode os.urandom(4) as latin-1",
    ]);
  });
});
