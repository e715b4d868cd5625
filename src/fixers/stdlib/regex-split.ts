// Since 3.7 an empty match splits a string too, and is replaced even right after another match.
import { type Call, type Constant, type Context, type Expression, type Helper, py } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { isMethodCall, isString, keywordOf, type MethodCall, takes } from "../questions/calls.js";
import { isReceiver } from "../questions/receivers.js";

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

/** A pattern that takes the whole of a line, and then the empty string after it. */
const MATCH_ALL = /^(\.\*|\(\.\*\))\$?$/;

export function fixSplit(ctx: Context, call: MethodCall): void {
  const isOfModule = ctx.qualifiedName(call.func) === "re.split";
  const literal = isOfModule ? call.args[0] : compiledPattern(ctx, call);
  if (!isString(literal) || literal.value.length > LONGEST_PATTERN) return;
  if (isOfModule && ONE_REPEAT.test(literal.value)) {
    const star = literal.start + literal.raw.lastIndexOf("*");
    ctx.editText({ start: star, end: star + 1 }, "+");
  } else if (MAY_BE_EMPTY.test(literal.value) && takes(call, isOfModule ? 2 : 1)) {
    ctx.replace(call, py`${ctx.helper(SPLIT)}(${!isOfModule && call.func.value}, ${call.args})`);
  } else if (MAY_BE_EMPTY.test(literal.value)) {
    ctx.report(
      call,
      "this pattern can match an empty string, which splits too now. Make it match at least one character",
      { rank: "may-fail", cause: `pattern ${ctx.placeOf(literal)}` },
    );
  }
}

/** Since 3.7, an empty match right after another match is replaced too. */
export function reportMatchAll(ctx: Context, literal: Constant): void {
  if (!isString(literal) || !MATCH_ALL.test(literal.value)) return;
  const parent = ctx.parent(literal)!;
  const callee = parent.kind === "Call" ? ctx.binding(parent.func)?.definitions[0]!.node : undefined;
  const replaces = (call: Call): boolean => {
    const [pattern, replacement] = patternAndReplacement(ctx, call);
    if (!pattern || (isString(replacement) && replacement.value === "")) return false;
    const isInCallee = callee?.kind === "FunctionDef" && ctx.isWithin(call, callee) && !isString(pattern);
    return pattern === literal || (isInCallee && ctx.flow.becomesPattern(literal) === "yes");
  };
  const call = ctx.findAll(ctx.tree, "Call").find(replaces);
  if (call)
    ctx.report(
      literal,
      `this pattern also matches the empty string at the end, so the sub at ${ctx.placeOf(call)} now puts its replacement in twice. Begin it with ^, or pass count=1`,
      { rank: "may-fail" },
    );
}

/** Of a `sub` or `subn` that has no count. */
function patternAndReplacement(ctx: Context, call: Call): (Expression | undefined)[] {
  if (!isMethodCall(call, "sub", "subn") || keywordOf(call, "count")) return [];
  if (!ctx.qualifiedName(call.func)?.startsWith("re."))
    return call.args.length === 2 ? [compiledPattern(ctx, call) ?? call.func.value, call.args[0]] : [];
  return call.args.length === 3 ? [soleAssignment(ctx, call.args[0]!)?.value ?? call.args[0], call.args[1]] : [];
}

/** For `self.name`: what the class's body gives that name, if nothing in the project assigns it otherwise. */
function classConstant(ctx: Context, node: Expression): Expression | undefined {
  if (node.kind !== "Attribute" || !isReceiver(ctx, node.value) || ctx.flow.hasAttribute(node.attr, "assigned"))
    return undefined;
  const [only, other] = ctx.scopeInside(ctx.enclosing(node, "ClassDef")!)!.bindings.get(node.attr)?.definitions ?? [];
  const statement = only && !other ? ctx.parent(only.node) : undefined;
  return statement?.kind === "Assign" ? statement.value : undefined;
}

function compiledPattern(ctx: Context, call: MethodCall): Constant | undefined {
  const made = soleAssignment(ctx, call.func.value)?.value ?? classConstant(ctx, call.func.value);
  const [pattern] = made?.kind === "Call" && ctx.qualifiedName(made.func) === "re.compile" ? made.args : [];
  return isString(pattern) ? pattern : undefined;
}
