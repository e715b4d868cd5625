import { stringParts } from "../../cst/strings.js";
import { type Context, defineFixer } from "../../engine/api.js";
import { generatedPieces } from "../questions/generated-code.js";

const SUCCESSORS: Readonly<Record<string, string>> = {
  unicode: "str",
  unichr: "chr",
  xrange: "range",
  iteritems: "items",
  iterkeys: "keys",
  itervalues: "values",
};
/** The call of an old builtin or method. A string or a comment of the generated code is matched to be passed over. */
const OLD_CALL =
  /"[^"]*"|'[^']*'|#.*|(?<=^|[^\w.]|\\[nt])(?<!def )(unicode|unichr|xrange)(?=\()|(?<=\.)(iter(?:items|keys|values))(?=\(\))/g;

export const generatedCode = defineFixer({
  name: "generated-code",
  since: "3.0",
  dialect: 2,
  summary: "Rename the old builtins and dict methods in the Python that a generator writes",
  explanation:
    "A function that is given several kinds of line such as `def f():` and `try:`, one at a time, is taken to write Python. " +
    "In its literals, calls of `unicode`, `unichr`, `xrange`, `iteritems` and its kin are renamed. The audit reports other Python 2 there.",
  example: {
    before: 'out("def show(rows):")\nout(" for row in rows:")\nout("  if row:")\nout("   yield unicode(row)")\n',
    after: 'out("def show(rows):")\nout(" for row in rows:")\nout("  if row:")\nout("   yield str(row)")\n',
  },
  visit: {
    Module(_, ctx) {
      const pieces = ctx.once(generatedPieces);
      const kept = Object.keys(SUCCESSORS).filter((name) => pieces.length > 0 && hasOwnMeaning(ctx, name));
      for (const literal of pieces)
        for (const { body, end, quote } of ctx.isEdited(literal) ? [] : stringParts(literal))
          for (const match of body.matchAll(OLD_CALL)) {
            const name = match[1] ?? match[2];
            if (name === undefined || kept.includes(name)) continue;
            const start = end - quote.length - body.length + match.index;
            const reason = `the literal at ${ctx.placeOf(literal)} is written out among lines of Python, and is taken for code that Python 3 will run`;
            ctx.fix({ at: literal, confidence: "inferred", reason }, () =>
              ctx.editText({ start, end: start + name.length }, SUCCESSORS[name]!),
            );
          }
    },
  },
});

/** The generated code binds the old name or the new, or a class has the old method alone. */
function hasOwnMeaning(ctx: Context, name: string): boolean {
  const successor = SUCCESSORS[name]!;
  if (name.startsWith("iter")) return ctx.flow.classesDefining(name).some((info) => !info.find(successor));
  const binding = new RegExp(`\\b(def|import|as) (${name}|${successor})\\b|\\b(${name}|${successor}) ?=(?!=)`);
  return ctx.once(generatedPieces).some(({ value }) => binding.test(value));
}
