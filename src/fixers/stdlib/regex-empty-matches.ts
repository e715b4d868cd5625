// Since 3.7 an empty match splits a string too, and is replaced even right after another match.
import { type Call, type Constant, type Context, type Expression, py } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { isMethodCall, isString, keywordOf, type MethodCall, takes } from "../questions/calls.js";
import { isReceiver } from "../questions/receivers.js";
import { shapeOf } from "./regex-shape.js";
import { pasted } from "./stand-ins/pasted.js";

const SPLIT = pasted(
  `
def split_at_nonempty(pattern, text, maxsplit=0):
    pieces, start = [], 0
    for match in [match for match in re.finditer(pattern, text) if match.group()][:maxsplit or None]:
        pieces += [text[start:match.start()], *match.groups()]
        start = match.end()
    return pieces + [text[start:]]`,
  "re",
);

const SUBSTITUTE = pasted(
  `
def sub_nonadjacent(pattern, template, text):
    """Like re.sub, but an empty match right after another match is passed over."""
    end = None

    def replace(match):
        nonlocal end
        is_adjacent, end = match.end() == end, match.end()
        return match.group() if is_adjacent else match.expand(template)

    return re.sub(pattern, replace, text)`,
  "re",
);

const ONE_REPEAT = /^\(?(\\.|\[[^\]]+\]|[^\\()[|?*+{])\*\)?$/;
const GROUP_REFERENCE = /\\\d+|\\g<\w+>/g;

/** A pattern that takes the whole of a line, and then the empty string after it. */
const MATCH_ALL = /^(\.\*|\(\.\*\))\$?$/;

export function fixSplit(ctx: Context, call: MethodCall): void {
  const isOfModule = ctx.qualifiedName(call.func) === "re.split";
  const literal = patternOf(ctx, call);
  if (!isString(literal) || !shapeOf(literal.value).matchesEmptyAnywhere) return;
  const least = isOfModule ? 2 : 1;
  if (isOfModule && ONE_REPEAT.test(literal.value) && literal === call.args[0]) {
    const star = literal.start + literal.raw.lastIndexOf("*");
    ctx.editText({ start: star, end: star + 1 }, "+");
  } else if (takes(call, least, least + 1)) {
    ctx.replace(call, py`${ctx.helper(SPLIT)}(${!isOfModule && call.func.value}, ${call.args})`);
  } else {
    ctx.report(
      call,
      "this pattern can match an empty string, which splits too now. Make it match at least one character",
      { rank: "may-fail", cause: `pattern ${ctx.placeOf(literal)}` },
    );
  }
}

export function fixSubstitution(ctx: Context, call: MethodCall): void {
  const isOfModule = ctx.qualifiedName(call.func) === "re.sub";
  const [literal, template] = [patternOf(ctx, call), call.args[Number(isOfModule)]];
  if (!isString(literal) || MATCH_ALL.test(literal.value) || !takes(call, isOfModule ? 3 : 2)) return;
  const { consumes, matchesEmptyAtEnd } = shapeOf(literal.value);
  if (consumes && matchesEmptyAtEnd && isString(template) && template.value.replace(GROUP_REFERENCE, "") !== "")
    ctx.replace(call, py`${ctx.helper(SUBSTITUTE)}(${!isOfModule && call.func.value}, ${call.args})`);
}

function patternOf(ctx: Context, call: MethodCall): Expression | undefined {
  if (!ctx.qualifiedName(call.func)?.match(/^re\.\w+$/)) return compiledPattern(ctx, call);
  return call.args[0] && (soleAssignment(ctx, call.args[0])?.value ?? call.args[0]);
}

/** A match that may begin only at the start of a line cannot be the empty one at its end. */
export function anchorMatchAll(ctx: Context, literal: Constant): void {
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
  const start = literal.start + literal.raw.search(/[(.]/);
  if (call) ctx.editText({ start, end: start }, "(?<!.)");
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
