import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { BUILTINS, PYTHON2_ONLY_BUILTINS, PYTHON3_ONLY_BUILTINS } from "../../src/analysis/language/builtin-names.js";
import {
  byteCodecOf,
  describeCodec,
  isCodecName,
  isLatin1,
  isUtf8OrAscii,
  spellsInAscii,
  spellsText,
} from "../../src/analysis/language/codecs.js";
import { futureFeatures } from "../../src/analysis/language/futures.js";
import { classicOrder, modernOrder, python3Order } from "../../src/analysis/language/linearization.js";
import {
  isStandardModule,
  PYTHON2_ONLY_MODULES,
  PYTHON3_ONLY_MODULES,
} from "../../src/analysis/language/standard-modules.js";
import { wordSet } from "../../src/analysis/language/word-set.js";
import { parse } from "../../src/cst/parse.js";
import { python2, python3 } from "../support/pythons.js";

function wordsPrintedBy(python: string | undefined, program: string): string[] {
  return execFileSync(python!, ["-E", "-s", "-c", program], { encoding: "utf8" }).trim().split(/\s+/);
}

test("a word set is split at any white space", () => {
  expect([...wordSet("\n  a b.c\n\td  a\n")]).toEqual(["a", "b.c", "d"]);
});

describe("builtins", () => {
  test.each([
    ["len", true, true],
    ["exec", true, true],
    ["WindowsError", true, true],
    ["xrange", true, false],
    ["reduce", true, false],
    ["ascii", false, true],
    ["FileNotFoundError", false, true],
    ["sys", false, false],
  ])("%s: in Python 2 %s, in Python 3 %s", (name, in2, in3) => {
    expect([BUILTINS[2].has(name), BUILTINS[3].has(name)]).toEqual([in2, in3]);
  });

  describe.skipIf(!python2 || !python3)("beside CPython", () => {
    /** Every module has its own of these. */
    const OF_THE_MODULE = /^__(doc|name|package|loader|spec)__$/;
    const builtinsOf = (python: string | undefined) =>
      wordsPrintedBy(python, "print(' '.join(dir(__builtins__)))").filter((name) => !OF_THE_MODULE.test(name));

    test.each([
      [2, python2],
      [3, python3],
    ] as const)("none of Python %i is missing", (dialect, python) => {
      expect(builtinsOf(python).filter((name) => !BUILTINS[dialect].has(name))).toEqual([]);
    });

    test("those of Python 2 alone are just those that Python 3 lost", () => {
      const kept = builtinsOf(python3);
      expect(new Set(builtinsOf(python2).filter((name) => !kept.includes(name)))).toEqual(PYTHON2_ONLY_BUILTINS);
    });

    test("Python 2 has none of those of Python 3 alone", () => {
      expect(builtinsOf(python2).filter((name) => PYTHON3_ONLY_BUILTINS.has(name))).toEqual([]);
    });
  });
});

describe("standard modules", () => {
  test.each([
    ["os", true],
    ["urllib2", true],
    ["asyncio", true],
    ["imp", true],
    ["six", false],
    ["OS", false],
    ["os.path", false],
  ])("%s: %s", (name, expected) => {
    expect(isStandardModule(name)).toBe(expected);
  });

  test.skipIf(!python3)("Python 3's public modules are all known, and none as Python 2's alone", () => {
    const modules = wordsPrintedBy(python3, "import sys; print(*sys.stdlib_module_names)");
    expect(modules.filter((name) => !name.startsWith("_") && !isStandardModule(name))).toEqual([]);
    expect(modules.filter((name) => PYTHON2_ONLY_MODULES.has(name))).toEqual([]);
  });

  test.skipIf(!python2)("Python 2's library has none of the modules of Python 3 alone", () => {
    const modules = wordsPrintedBy(
      python2,
      "import os, pkgutil\nfor _, name, _ in pkgutil.iter_modules([os.path.dirname(os.__file__)]): print name",
    );
    expect(modules).toContain("urllib2");
    expect(modules.filter((name) => PYTHON3_ONLY_MODULES.has(name))).toEqual([]);
  });
});

describe("codecs", () => {
  const isAscii = (name: string) => describeCodec(name).encoding === "ascii";

  test.each([
    ["hex", "hex"],
    ["HEX", "hex"],
    ["hex_codec", "hex"],
    ["base-64", "base64"],
    ["zip", "zlib"],
    ["zlib_codec", "zlib"],
    ["bz2", "bz2"],
    ["rot_13", "rot13"],
    ["string-escape", "string_escape"],
    ["uu", "uu"],
    ["quoted-printable", "quopri"],
    ["utf-8", undefined],
    ["unicode_escape", undefined],
    ["base32", undefined],
    ["constructor", undefined],
  ])("the byte codec of %s is %s", (name, codec) => {
    expect(byteCodecOf(name)).toBe(codec);
  });

  describe.each([
    {
      ask: isCodecName,
      yes: ["UTF-8", "u16", "us-ascii", "L1", "cp1252", "1252", "Shift_JIS", "koi8-r", "raw_unicode_escape", "hex"],
      no: ["", "hello", "strict", "json", "12", "12345"],
    },
    {
      ask: isLatin1,
      yes: ["latin", "latin-1", "Latin_1", "L1", "ISO-8859-1", "iso8859_1", "cp819", "8859", "ISO_8859-1:1987"],
      no: ["latin2", "latin10", "iso-8859-15", "cp1252", "ascii"],
    },
    { ask: isAscii, yes: ["ascii", "US-ASCII", "646", "ANSI_X3.4-1968"], no: ["utf-8", "latin-1"] },
    { ask: isUtf8OrAscii, yes: ["utf8", "UTF-8", "utf", "U8", "us_ascii"], no: ["utf-8-sig", "utf-16", "utf-7", "l1"] },
    {
      ask: spellsInAscii,
      yes: ["unicode-escape", "idna", "punycode", "UTF-7"],
      // The first writes Latin-1, and the second refuses most text.
      no: ["raw_unicode_escape", "ascii", "utf-8"],
    },
  ])("$ask.name", ({ ask, yes, no }) => {
    test("takes each spelling", () => {
      expect(yes.filter((name) => !ask(name))).toEqual([]);
    });
    test("takes no near miss", () => {
      expect(no.filter((name) => ask(name))).toEqual([]);
    });
  });

  test.skipIf(!python2)("each alias in Python 2 is a codec's name, and is taken as its codec is", () => {
    const program = "from encodings.aliases import aliases\nfor pair in aliases.items(): print '%s=%s' % pair";
    const pairs = wordsPrintedBy(python2, program).map((pair) => pair.split("=") as [string, string]);
    const answers = (name: string) => [describeCodec(name), spellsInAscii(name)];
    expect(pairs.flat().filter((name) => !isCodecName(name))).toEqual([]);
    expect(pairs.map(([alias]) => [alias, answers(alias)])).toEqual(
      pairs.map(([alias, codec]) => [alias, answers(codec)]),
    );
  });

  test.each([
    ["nothing", "", true],
    ["ASCII with white space", "a\tb\r\n\f", true],
    ["UTF-8", "caf\xc3\xa9 \xf0\x9f\x90\x8d", true],
    ["Latin-1", "caf\xe9", false],
    ["a character cut short", "\xe2\x82", false],
    ["an overlong form", "\xc0\xaf", false],
    ["a zero byte", "a\x00", false],
    ["the start of a zip file", "PK\x03\x04", false],
    ["a character that is no byte", "\u0141", false],
  ])("whether %s spells text", (_, bytes, expected) => {
    expect(spellsText(bytes)).toBe(expected);
  });
});

describe("future features", () => {
  test.each([
    ["from __future__ import division, print_function", ["division", "print_function"]],
    ["'doc'\n# note\nfrom __future__ import division\nfrom __future__ import generators", ["division", "generators"]],
    ["from __future__ import division as d", ["division"]],
    ["import __future__", []],
    ["from future import division", []],
    ["'from __future__ import division'", []],
    ["", []],
    // Python refuses one that comes late.
    ["import os\nfrom __future__ import division", []],
    ["f()\nfrom __future__ import division", []],
  ])("%j has %j", (source, features) => {
    expect([...futureFeatures(parse(source))]).toEqual(features);
  });
});

describe("the order in which bases are searched", () => {
  /** A class is a letter: "D:BC" is `class D(B, C)`. Gives the order of the last. */
  function orderOfLast(classes: string, order: typeof modernOrder<string>) {
    const orders = new Map<string, string[] | undefined>();
    for (const [name, , ...bases] of classes.split(" ")) {
      const inherited = bases.map((base) => orders.get(base)!);
      orders.set(name!, order(name!, inherited));
    }
    return [...orders.values()].at(-1)?.join("");
  }

  test.each([
    ["A", "A", "A"],
    ["A B:A C:B", "CBA", "CBA"],
    ["A B C:AB", "CAB", "CAB"],
    ["A B:A C:A D:BC", "DBAC", "DBCA"],
    ["A B:A C:BA", "CBA", "CBA"],
    ["O D:O E:O F:O B:DE C:DF A:BC", "ABDOECF", "ABCDEFO"],
    ["O D:O E:O F:O B:ED C:DF A:BC", "ABEODCF", "ABECDFO"],
    ["A B:A C:AB", "CAB", undefined],
    ["X Y A:XY B:YX C:AB", "CAXYB", undefined],
  ])("%s: classic %s, modern %s", (classes, classic, modern) => {
    expect(orderOfLast(classes, classicOrder)).toBe(classic);
    expect(orderOfLast(classes, modernOrder)).toBe(modern);
  });

  test("Python 3 refuses a base that is named twice, and every class below", () => {
    const base = { bases: [] };
    const [once, twice] = [{ bases: [base] }, { bases: [base, base] }];
    const orders = [once, twice, { bases: [twice] }].map((each) => python3Order(each));
    expect(orders).toEqual([[once, base], undefined, undefined]);
  });

  test("two unknown bases, which look alike, do not upset the order of the others", () => {
    expect(orderOfLast("U A B:A C:A D:BCUU", modernOrder)).toMatch(/^DBCAU/);
  });
});
