import { parseSnippet } from "../../analysis/language/doctest-format.js";
import type { Context, Expression, List, Tuple } from "../../engine/api.js";
import { SUCCESSORS } from "../../fixers/classes/special-methods.js";
import { isMethodCall, isString } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { isExpected } from "../questions/handlers.js";
import { isLiteralText, piecesBehind, valuesBehind } from "../questions/literal-pieces.js";
import { isUnreached } from "../questions/reach.js";
import { codeRunBy, RUNNER_NAMES } from "./code-runners.js";
import { type OldSign, oldSignInFragment, oldSignInTree } from "./old-code.js";

const PYTHON_COMMAND = /(^|\/)python3?(\.\d+)?$/;
const SHELL_COMMAND = /(?:^|[\s/])python3? +-c +(["'])([^]*)\1/;

export const oldCodeStrings = defineCheck({
  name: "old-code-strings",
  summary: "Python 2 code in a string that is run",
  explanation:
    "It follows the argument of `exec`, `eval`, `compile`, `timeit` or `python -c` to the literals of its file from " +
    "which it is joined or formatted, and looks there for Python 2's syntax, builtins, methods and special methods.",
  overlaps: ["evaluated-code", "special-methods"],
  names: [...RUNNER_NAMES, "system", "popen", "Popen", "call", "check_call", "check_output", "getoutput"],
  visit: {
    Call(node, ctx) {
      for (const code of codeRunBy(ctx, node)) checkCode(ctx, code);
      const [command] = node.args;
      const script =
        isString(command) &&
        /^(os|subprocess)\./.test(ctx.qualifiedName(node.func) ?? "") &&
        SHELL_COMMAND.exec(command.value)?.[2];
      const sign = script && signIn(script, true, () => false);
      if (sign) ctx.report(command!, `this runs code with ${sign.construct}. Convert it`, { rank: "may-fail" });
    },
    List: checkCommand,
    Tuple: checkCommand,
  },
});

function checkCommand({ elts }: List | Tuple, ctx: AuditContext): void {
  const option = elts.findIndex(
    (each, index) => index < 4 && each.kind === "Constant" && each.raw.slice(1, -1) === "-c",
  );
  if (option < 1 || !elts[option + 1]) return;
  const program = elts[0]!;
  const isPython = isString(program)
    ? PYTHON_COMMAND.test(program.value)
    : ctx.qualifiedName(program) === "sys.executable";
  if (isPython) checkCode(ctx, elts[option + 1]!);
}

function signIn(code: string, isWhole: boolean, isProvided: (name: string) => boolean): OldSign | undefined {
  const tree = isWhole ? parseSnippet(`${code.trim()}\n`) : undefined;
  return tree ? oldSignInTree(tree, isProvided) : oldSignInFragment(code, isProvided, true);
}

function literalsSeen(): Set<Expression> {
  return new Set();
}

function checkCode(ctx: AuditContext, code: Expression): void {
  const literals = piecesBehind(ctx, code).filter(isLiteralText);
  if (literals.length === 0 || isUnreached(ctx, code)) return;
  const values = valuesBehind(ctx, code);
  // A literal that is worked on before it is run need not parse as it stands.
  const wholes = new Set(values.some((each) => isMethodCall(each, "replace", "format")) ? [] : values);
  const seen = ctx.once(literalsSeen);
  const isProvided = (name: string): boolean => isProvidedAt(ctx, code, name);
  for (const literal of literals) {
    if (seen.has(literal)) continue;
    seen.add(literal);
    const successor = Object.hasOwn(SUCCESSORS, literal.value) ? SUCCESSORS[literal.value] : undefined;
    const sign = signIn(literal.value, wholes.has(literal) && ctx.parent(literal)!.kind !== "AugAssign", isProvided);
    const cause = `code at ${ctx.placeOf(code)}`;
    if (successor && !wholes.has(literal) && !literals.some(({ value }) => value === successor)) {
      const message = `this name goes into the code that is run at ${ctx.placeOf(code)}, and Python 3 has no ${literal.value}. Write ${successor}`;
      ctx.report(literal, message, { rank: "may-fail", cause });
    } else if (sign && !(sign.raises && isExpected(ctx, code, sign.raises))) {
      const message = `this code has ${sign.construct}, and is run as Python 3 at ${ctx.placeOf(code)}. Convert it`;
      ctx.report(literal, message, { rank: sign.raises === "SyntaxError" ? "will-fail" : "may-fail", cause });
    }
  }
}

/** The file may bind the name, or put it in the namespace that the code is given. */
function isProvidedAt(ctx: Context, code: Expression, name: string): boolean {
  return (
    ctx.scope(code).lookup(name) !== undefined ||
    ctx.flow.classesDefining(name).length > 0 ||
    ctx.once(namespaceKeys).has(name)
  );
}

function namespaceKeys(ctx: Context): Set<string | null> {
  const keys = [
    ...ctx.findAll(ctx.tree, "Dict").flatMap((each) => each.keys),
    ...ctx.findAll(ctx.tree, "Subscript").map(({ slice }) => slice),
  ];
  return new Set([
    ...keys.flatMap((key) => (isString(key) ? key.value : [])),
    ...ctx.findAll(ctx.tree, "keyword").map(({ arg }) => arg),
  ]);
}
