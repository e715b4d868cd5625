// Since 3.7 an empty match splits a string too.
import { type Constant, type Context, type Helper, py } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { isString, type MethodCall, takes } from "../questions/calls.js";

const SPLIT: Helper = {
  name: "split_at_nonempty",
  source: (name, spell) => `
def ${name}(pattern, text):
    pieces, start = [], 0
    for match in ${spell.importModule("re")}.finditer(pattern, text):
        if match.group():
            pieces += [text[start:match.start()], *match.groups()]
            start = match.end()
    return pieces + [text[start:]]`,
};

const ATOM = /\\.|\[[^\]]+\]|[^\\()[|?*+{]/.source;
const ONE_REPEAT = new RegExp(`^\\(?(${ATOM})\\*\\)?$`);
const OPTIONAL_ATOMS = `(?:(?:${ATOM})[?*])+`;
const MAY_BE_EMPTY = new RegExp(`^(?:${OPTIONAL_ATOMS}|\\([^()]*\\)[?*]|\\(${OPTIONAL_ATOMS}\\))+$`);
/** MAY_BE_EMPTY backtracks, and such patterns are short. */
const LONGEST_PATTERN = 30;

export function fixSplit(ctx: Context, call: MethodCall): void {
  const isOfModule = ctx.qualifiedName(call.func) === "re.split";
  const literal = isOfModule ? call.args[0] : compiledPattern(ctx, call);
  if (!isString(literal) || literal.value.length > LONGEST_PATTERN) return;
  if (isOfModule && ONE_REPEAT.test(literal.value)) {
    const star = literal.start + literal.raw.lastIndexOf("*");
    ctx.editText({ start: star, end: star + 1 }, "+");
  } else if (MAY_BE_EMPTY.test(literal.value) && takes(call, isOfModule ? 2 : 1)) {
    ctx.replace(call, py`${ctx.helper(SPLIT)}(${!isOfModule && call.func.value}, ${call.args})`);
  }
}

function compiledPattern(ctx: Context, call: MethodCall): Constant | undefined {
  const made = soleAssignment(ctx, call.func.value)?.value;
  const [pattern] = made?.kind === "Call" && ctx.qualifiedName(made.func) === "re.compile" ? made.args : [];
  return isString(pattern) ? pattern : undefined;
}
