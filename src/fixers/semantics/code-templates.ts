import { stringParts } from "../../cst/strings.js";
import { type Constant, type Context, defineFixer, type Expression, py } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { builtinCalled, isMethodCall, isString, takes } from "../questions/calls.js";

/** How a template is filled in: its fields, and the characters that it must double. */
interface Filling {
  readonly field: RegExp;
  readonly special: RegExp;
}

const PERCENT: Filling = { field: /%%|%(?:\(\w+\))?[-#0 +.\d]*[a-zA-Z]/g, special: /%/g };
const BRACES: Filling = { field: /\{\{|\}\}|\{[^{}]*\}/g, special: /[{}]/g };
const TIMERS = ["timeit.timeit", "timeit.repeat", "timeit.Timer"];
/** What a field is read as. It is a name, or part of one. */
const STAND_IN = /field(\d+)_of_template/g;
const MAX_STEPS = 6;

/** What is done to a literal on its way to being run. */
interface Way {
  readonly filling?: Filling;
  readonly isDedented?: boolean;
}

export const codeTemplates = defineFixer({
  name: "code-templates",
  since: "3.0",
  summary: "Convert the templates of code that is filled in or dedented, and then run",
  explanation:
    "A literal that reaches `exec`, `eval` or `compile` through `%`, `format` or `textwrap.dedent` is converted with a " +
    "name standing for each field, and so is the code given to `timeit`. It stays as it is if it does not parse so, has " +
    "another use, or would need an import, or if a field would move: the audit then reports the Python 2 in it.",
  example: {
    before: 'exec("def show_%s(row): print row.%s" % (name, name))\n',
    after: 'exec("def show_%s(row): print(row.%s)" % (name, name))\n',
  },
  names: ["eval", "exec", "compile", "timeit", "repeat", "Timer"],
  visit: {
    Exec: (node, ctx) => follow(ctx, node.body, {}, false),
    Call(node, ctx) {
      if (TIMERS.includes(ctx.qualifiedName(node.func) ?? "")) {
        const named = node.keywords.filter(({ arg }) => arg === "stmt" || arg === "setup").map(({ value }) => value);
        for (const code of [...node.args.slice(0, 2), ...named]) follow(ctx, code, {}, true);
      } else if (builtinCalled(ctx, node) && node.args[0]) follow(ctx, node.args[0], {}, false);
    },
  },
});

/** A literal that goes straight to a builtin is for `evaluated-code`. */
function follow(ctx: Context, node: Expression, way: Way, takesPlain: boolean, steps: number = 0): void {
  const next = (inner: Expression, more: Way): void => follow(ctx, inner, { ...way, ...more }, takesPlain, steps + 1);
  if (steps > MAX_STEPS) return;
  if (isString(node)) {
    if (way.filling ?? way.isDedented ?? takesPlain) convert(ctx, node, way);
  } else if (node.kind === "Name") {
    const value = soleAssignment(ctx, node)?.value;
    if (value && isOnlyUsedSo(ctx, node)) next(value, {});
  } else if (node.kind === "Call" && ctx.qualifiedName(node.func) === "textwrap.dedent" && takes(node, 1)) {
    next(node.args[0]!, { isDedented: true });
  } else if (!way.filling && node.kind === "BinOp" && node.op === "%") next(node.left, { filling: PERCENT });
  else if (!way.filling && isMethodCall(node, "format")) next(node.func.value, { filling: BRACES });
}

/** Whether each read of the variable stands as this one does, or prints it. Any other may rely on its very text. */
function isOnlyUsedSo(ctx: Context, read: Expression): boolean {
  const { references, name, scope } = ctx.binding(read)!;
  const kinds = [ctx.parent(read)!.kind, "Print", "Exec"];
  const isShared = scope.kind === "class" || (scope.kind === "module" && ctx.flow.isUsedElsewhere(name));
  return !isShared && references.every((use) => kinds.includes(ctx.parent(use)!.kind));
}

function literalsDone(): Set<Constant> {
  return new Set();
}

function convert(ctx: Context, literal: Constant & { readonly value: string }, { filling, isDedented }: Way): void {
  const done = ctx.once(literalsDone);
  if (done.size === done.add(literal).size) return;
  const fields: string[] = [];
  const standIn = (field: string): string =>
    /^(%%|\{\{|\}\})$/.test(field) ? field[0]! : `field${fields.push(field) - 1}_of_template`;
  const filled = filling ? literal.value.replace(filling.field, standIn) : literal.value;
  const [, body, tail] = /^([^]*?)((?<=\n)[ \t]*)?$/.exec(filled) as unknown as [string, string, string | undefined];
  const margin = isDedented ? (/^[ \t]*(?=\S)/m.exec(body)?.[0] ?? "") : "";
  const lines = body.split("\n");
  if (!lines.every((line) => line.trim() === "" || line.startsWith(margin))) return;
  const code = lines.map((line) => (line.trim() === "" ? line : line.slice(margin.length))).join("\n");
  const converted = ctx.convertSource(code);
  if (converted === undefined || converted === code || !keepsFields(code, converted)) return;

  const indented = converted.replace(/^(?=.*\S)/gm, margin) + (tail ?? "");
  const doubled = filling ? indented.replace(filling.special, "$&$&") : indented;
  write(
    ctx,
    literal,
    doubled.replace(STAND_IN, (_, index: string) => fields[Number(index)]!),
  );
}

/** Each field must stay in its turn. One may stand for any code, so none may become an operand that it was not. */
function keepsFields(before: string, after: string): boolean {
  const order = (code: string): string => String(code.match(STAND_IN));
  const operands = (code: string): number =>
    code.match(/\bin field\d+_of_template|_of_template (?:not )?in\b/g)?.length ?? 0;
  return order(before) === order(after) && operands(before) === operands(after);
}

/** In place, if the literal has no escapes but a line break at its start. */
function write(ctx: Context, literal: Constant & { readonly value: string }, value: string): void {
  const [part, second] = stringParts(literal);
  const { body, quote, end, prefix } = part!;
  const newline = /\r\n/.test(body) ? "\r\n" : "\n";
  const old = literal.value.replaceAll("\n", newline);
  const isVerbatim =
    !second && (body === old || body === `\\${newline}${old}`) && (/r/i.test(prefix) || !value.includes("\\"));
  const fits = !(value + quote.slice(1)).includes(quote) && (quote.length > 1 || !value.includes("\n"));
  if (isVerbatim && fits)
    ctx.editText({ start: end - quote.length - old.length, end: end - quote.length }, value.replaceAll("\n", newline));
  else ctx.replace(literal, py.string(value));
}
