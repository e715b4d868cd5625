// Comments and the names of local variables are no evidence: with others in their place, a program converts the same.
// UNWART_RUNS=500 tries more of them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isSameCode } from "../src/cst/same-code.js";
import { findAll, modernize, parse } from "../src/index.js";
import { root } from "./support/command.js";
import {
  type Comment,
  freshIn,
  gapsIn,
  localsIn,
  withComments,
  withNames,
  withoutComments,
} from "./support/disguises.js";

const RUNS = { seed: 23, numRuns: Number(process.env.UNWART_RUNS ?? 3), unbiased: true };

const MISLEADING_COMMENTS = [
  "__unicode__ __str__ __hash__ __eq__ __cmp__ __metaclass__ __all__ __next__ __truediv__",
  "x & 0xffffffff",
  "struct.pack('>I', n) + zlib.crc32(data)",
  "import numpy",
  "from __future__ import division, print_function, unicode_literals, absolute_import",
  "urllib2.urlopen(req).read()",
  "bytes, unicode, b'x', u'x', .encode('utf-8'), .decode('hex'), open(f, 'rb')",
  "cls self super() @classmethod",
  "import six",
  "if sys.version_info[0] >= 3 or PY2: except ImportError:",
  "print x,",
  "a / b, float(n), 1.0, `x` <> 0777L",
  "exec code in locals(); eval(x); yield; return; global x; lambda: 0",
  "it's \"open ( [ { %s \\",
];

const MISLEADING_NAMES =
  `req request cls klass self other data text f count n fp thread msg i index size width ratio total
  s line raw buf payload sock stream d items keys e exc path name key value args kwargs six np`.split(/\s+/);

const paths = readdirSync(join(root, "tests"), { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /^(programs\/[^/]+|fixtures\/[^/]+\/[^/]+\.(before|unchanged))\.py$/.test(path))
  .sort();

function convert(text: string, lineBefore = (line: number) => line) {
  const { output, findings } = modernize(text, { from: 2 });
  return { output, findings: findings.map(({ fixer, line }) => `${lineBefore(line)} ${fixer}`).sort() };
}

type Result = ReturnType<typeof convert>;

/** Allows for layout alone, since a rewrite has to make room for the comments within it. */
function expectSameCode(got: Result, wanted: Result) {
  const [a, b] = [parse(got.output), parse(wanted.output)];
  if (!isSameCode(a, b)) expect(got.output).toBe(wanted.output);
  expect(got.findings).toEqual(wanted.findings);
}

/** Stands for the comment or variable of that number, and means nothing. */
const blank = (index: number) => `zq${index}qz`;

/** Also within words, since a generated name may be made from a variable's. */
function filledIn({ output, findings }: Result, words: readonly string[]): Result {
  return { output: output.replace(/zq(\d+)qz/g, (_, index) => words[index]!), findings };
}

/** Allows for the name that a tuple parameter gets: `a_b` for `(a, b)`, but `item` where that would be long. */
function withTuplesUnnamed(text: string, result: Result): Result {
  if (!findAll(parse(text), "arg").some(({ target }) => target)) return result;
  const isFresh = freshIn(text);
  const generated = findAll(parse(result.output), "arg")
    .map(({ arg }) => arg)
    .filter(isFresh);
  return { ...result, output: result.output.replace(/\w+/g, (word) => (generated.includes(word) ? "TUPLE" : word)) };
}

describe.each(paths)("%s", (path) => {
  const text = readFileSync(join(root, "tests", path), "utf8");

  it("converts the same with other comments", () => {
    const bare = withoutComments(text);
    const wanted = convert(bare);
    if (bare !== text) expectSameCode(convert(text), wanted);

    const convertWith = (comments: Comment[]) => {
      const commented = withComments(bare, comments);
      return convert(commented.text, commented.lineBefore);
    };
    const check = (comments: Comment[]) => {
      const got = convertWith(comments);
      expectSameCode(got, wanted);
      const meaningless = convertWith(comments.map((comment, index) => ({ ...comment, words: blank(index) })));
      expect(got).toEqual(
        filledIn(
          meaningless,
          comments.map(({ words }) => words),
        ),
      );
    };
    const gaps = gapsIn(bare);
    if (gaps.length === 0) return;
    const comments = fc.uniqueArray(
      fc.record({
        gap: fc.constantFrom(...gaps),
        words: fc.constantFrom(...MISLEADING_COMMENTS),
        hasOwnLine: fc.boolean(),
      }),
      { minLength: 1, selector: ({ gap }) => gap },
    );
    const everywhere = gaps.map((gap) => ({ gap, words: MISLEADING_COMMENTS.join(" "), hasOwnLine: false }));
    fc.assert(fc.property(comments, check), { ...RUNS, examples: [[everywhere]] });
  });

  const locals = localsIn(text);
  if (locals.length === 0) return;

  it("converts the same with other names for local variables", () => {
    const blanks = locals.map((_, index) => blank(index));
    const meaningless = withNames(text, blanks);
    const converted = convert(meaningless);
    const wanted = withTuplesUnnamed(meaningless, converted);
    const isFresh = freshIn(meaningless, converted.output);
    const check = (names: string[]) => {
      const renamed = withNames(text, names);
      expect(withTuplesUnnamed(renamed, convert(renamed))).toEqual(filledIn(wanted, names));
    };

    check(locals.map(({ name }, index) => (isFresh(name) ? name : blank(index))));
    const newName = fc.option(fc.constantFrom(...MISLEADING_NAMES.filter(isFresh)), { freq: 10 });
    const renamings = fc
      .tuple(...locals.map(() => newName))
      .map((names) => names.map((name, index) => (name && names.indexOf(name) === index ? name : blank(index))));
    fc.assert(fc.property(renamings, check), RUNS);
  });
});
