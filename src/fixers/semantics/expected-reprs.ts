import { type StringPart, stringParts } from "../../cst/strings.js";
import { type Constant, type Context, defineFixer, type Expression, type TextEdit } from "../../engine/api.js";
import { isString, lastName } from "../questions/calls.js";
import { comparedWith, showsValue, usesOfLiteral } from "../questions/expected-texts.js";

const MAY_HOLD_OLD_REPR = /u\\*['"].|\dL\b|<type /;
/** Where a value begins within a `repr`. */
const AT_VALUE = /(?<=^|[([{=]|[,:] |[,:] ?\r?\n[ \t]{0,200}|<[\w.]{1,99} )/.source;
const OLD_TYPE = /<type (\\*')(?:exceptions\.)?(\w+)(?=\\*'>)/.source;
const OLD_SPELLING = new RegExp(`${OLD_TYPE}|${AT_VALUE}(?:u(?=\\\\*['"])|(-?\\d+)L(?=[,)\\]}>]|$))`, "g");
const TYPE_NAMES: Readonly<Record<string, string>> = {
  long: "int",
  unicode: "str",
  xrange: "range",
  IOError: "OSError",
};
/** These have no one successor. */
const LOST_TYPES = ["instance", "classobj", "file", "instancemethod", "buffer"];
/** Python 3 shows the character where a `repr` had this. */
const HIGH_ESCAPE = /\\(?:x[89a-f]|[uU][\da-f]{4})/;

const WHOLE_REPR = /^[\w.]*[([{<][^]*[)\]}>]$/;
const ASSERTION = /^(assert|failUnless)/;

/** In a `message`, only a type is surely a `repr`. */
type Expected = "repr" | "message";

export const expectedReprs = defineFixer({
  name: "expected-reprs",
  since: "3.0",
  confidence: "inferred",
  summary: "Respell the text that a repr is compared with",
  explanation:
    "A literal that is compared, by `==` or `assertEqual`, with the result of `repr`, `%r` or the `str` of an object " +
    "loses the `u` of `u'a'` and the `L` of `1L`, and has `<class 'int'>` for `<type 'int'>`. That last holds for the " +
    "message that any assertion expects. It stays if the project spells these out itself, or gives that very text as input.",
  example: {
    before: `assert repr(sizes) == "{u'a': 1L}"\n`,
    after: `assert repr(sizes) == "{'a': 1}"\n`,
  },
  visit: {
    Constant(node, ctx) {
      if (node.raw.length < 4 || !MAY_HOLD_OLD_REPR.test(node.raw.slice(1)) || !isString(node)) return;
      const expects = expectationOf(ctx, node);
      if (!expects || ctx.once(spellsOldReprs) || HIGH_ESCAPE.test(node.value)) return;
      if (spellingsIn(node.value).some((spelling) => ctx.once(inputSpellings).has(spelling))) return;
      const reason = `the text at ${ctx.placeOf(node)} is compared with how a value is shown`;
      const edits = stringParts(node).flatMap((part) => editsOf(part, expects));
      if (edits.length > 0) ctx.fix({ at: node, reason }, () => edits.forEach((edit) => ctx.editText(edit, edit.text)));
    },
  },
});

/** No edit takes in a backslash, which another fixer may mend. */
function editsOf({ end, quote, body }: StringPart, expects: Expected): TextEdit[] {
  return [...body.matchAll(OLD_SPELLING)].flatMap(({ 0: old, 1: mark, 2: type, 3: digits, index }) => {
    const start = end - quote.length - body.length + index;
    if (type === undefined) return expects === "repr" ? [{ start, end: start + old.length, text: digits ?? "" }] : [];
    if (LOST_TYPES.includes(type)) return [];
    const name = { start: start + "<type ".length + mark!.length, end: start + old.length };
    const text = Object.hasOwn(TYPE_NAMES, type) ? TYPE_NAMES[type]! : type;
    return [
      { start, end: start + "<type".length, text: "<class" },
      { ...name, text },
    ];
  });
}

function expectationOf(ctx: Context, node: Constant): Expected | undefined {
  const uses = usesOfLiteral(ctx, node);
  const sure = WHOLE_REPR.test(String(node.value)) ? ["yes", "maybe"] : ["yes"];
  const isCompared = (use: Expression): boolean =>
    comparedWith(ctx, use).some((side) => sure.includes(showsValue(ctx, side)));
  const isAsserted = (use: Expression): boolean => {
    const call = ctx.parent(use)!;
    return comparedWith(ctx, use).length > 0 || (call.kind === "Call" && ASSERTION.test(lastName(call.func) ?? ""));
  };
  if (uses.length === 0) return undefined;
  return uses.every(isCompared) ? "repr" : uses.every(isAsserted) ? "message" : undefined;
}

function spellsOldReprs(ctx: Context): boolean {
  return ctx.flow.spellsOldReprs;
}

function spellingsIn(text: string): string[] {
  return text.match(/\bu'[^'\n]*'|\bu"[^"\n]*"|\b\d+L\b|<type '[\w.]+'>/g) ?? [];
}

/** Those in the file's other strings, which a test may pass through to what it compares. */
function inputSpellings(ctx: Context): Set<string> {
  const inputs = ctx.findAll(ctx.tree, "Constant").filter((node) => {
    return MAY_HOLD_OLD_REPR.test(node.raw.slice(1)) && ctx.parent(node)!.kind !== "Expr" && !expectationOf(ctx, node);
  });
  return new Set(inputs.flatMap((node) => (isString(node) ? spellingsIn(node.value) : [])));
}
