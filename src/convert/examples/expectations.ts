// What each example expects on Python 3, and the edits of its code that go with that.
import { BUILTINS } from "../../analysis/language/builtin-names.js";
import { type ClassInfo, type Context, type Expression, type NodeOf, py } from "../../engine/api.js";
import { builtinCalled, isString, takes } from "../../fixers/questions/calls.js";
import { formatFields } from "../../fixers/questions/formats.js";
import { reviseOrder } from "./accidental-order.js";
import { codeBehind, type Example, type ExampleSetting, type Revision, type Shown, shownBy } from "./example.js";
import { hideNewResults } from "./new-results.js";
import { keepFloatDigits } from "./printed-floats.js";
import { readOutput, solePart } from "./repr-tree.js";
import { type OutputSource, respell } from "./respell.js";
import { reprOfText, valueOfString } from "./string-reprs.js";
import { isTraceback, reviseTraceback } from "./tracebacks.js";

const OLD_OPENING = /^(u['"]|<type |(frozen)?set\()/;

/** What the example expects if its code is only converted, and what if it is also edited as `better` says. */
export interface Revisions {
  readonly plain: Revision;
  readonly better?: Revision | undefined;
}

export function revise(ctx: Context, example: Example, setting: ExampleSetting): Revisions {
  const report = (message: string): void => {
    if (setting.isRun && !example.hasOption("SKIP"))
      ctx.report(example.statements[0]!, message, { cause: `doctests ${ctx.path} ${message}` });
  };
  const spell = (text: string, source: Pick<OutputSource, "isRepr" | "value">): string => {
    const respelled = respell(text, { ...sourceIn(ctx, example, setting), ...source });
    for (const doubt of respelled.doubts) report(`check what this example expects: ${doubt}`);
    return respelled.text;
  };
  if (isTraceback(example.output)) {
    const revision = reviseTraceback(ctx, example, setting, (message, isRepr) => spell(message, { isRepr }));
    return revision.edit ? { plain: { output: example.output, options: [] }, better: revision } : { plain: revision };
  }

  const hidden = hideNewResults(ctx, example, setting);
  if (example.output === "") return { plain: { output: "", options: [] } };
  const shown = shownBy(ctx, example).filter(({ node }) => !hidden.includes(node));
  const output = withoutLongMarks(ctx, shown, respellShown(ctx, shown, example.output, setting, spell));
  const isRewrapped = output !== example.output && output.includes("\n") && shown.some(({ by }) => by === "pprint");
  const plain = { output, options: isRewrapped || leavesBlanks(ctx, example, setting) ? ["NORMALIZE_WHITESPACE"] : [] };
  if (!setting.isRun || example.hasOption("SKIP")) return { plain };

  keepFloatDigits(ctx, shown, output, setting);
  const better = listOrderedItems(ctx, shown, output) ?? reviseOrder(ctx, example, shown, output, setting);
  if (better !== "unsettled") return { plain, better: better && { ...better, options: plain.options } };
  report(
    "this example expects items in Python 2's order, which was that of their hashes. Compare with ==, or sort them",
  );
  return { plain };
}

function respellShown(
  ctx: Context,
  shown: readonly Shown[],
  output: string,
  setting: ExampleSetting,
  spell: (text: string, source: Pick<OutputSource, "isRepr" | "value">) => string,
): string {
  const [only, other] = shown;
  if (!only || other) return spell(output, { isRepr: only !== undefined && shown.every(({ by }) => by !== "print") });
  const { node, by } = only;
  const typed = node.kind === "Call" && builtinCalled(ctx, node) === "type" ? node.args[0] : undefined;
  if (typed && output === "<type 'str'>" && setting.valueOf(typed).fate === "bytes") return "<class 'bytes'>";
  const inner = reprOperand(ctx, node);
  const source = inner ? { isRepr: true, value: setting.valueOf(inner) } : { isRepr: false };
  if (by === "print") {
    const value = setting.valueOf(node);
    const isContainer = value.type.mayBe("list", "tuple", "dict", "set") && !value.type.mayBe("str", "unicode");
    return spell(output, isContainer ? { isRepr: true, value } : source);
  }
  const [line, more] = readOutput(output);
  const string = more ? undefined : solePart(line);
  if (string?.kind === "string" && (inner || holdsReprs(ctx, node)) && setting.valueOf(node).fate !== "bytes") {
    const [before, after] = [valueOfString(string), spell(valueOfString(string), source)];
    if (after !== before) return reprOfText(after);
  }
  return spell(output, { isRepr: true, value: setting.valueOf(node) });
}

/** The `L` of a long outside a `repr` of its own: from `hex`, `oct` or a `%r` field. */
function withoutLongMarks(ctx: Context, shown: readonly Shown[], output: string): string {
  const within = <Kind extends "Call" | "BinOp">(kind: Kind): NodeOf<Kind>[] =>
    shown.flatMap(({ node }) => ctx.findAll(node, kind));
  const hasMarks = (node: Expression): boolean => isString(node) && /\dL\b/.test(node.value);
  const spellsNumber =
    within("Call").some((call) => ["hex", "oct"].includes(builtinCalled(ctx, call) ?? "")) ||
    within("BinOp").some((node) => formatFields(node).some(({ letter }) => letter === "r"));
  const isQuoted = shown.some(({ node }) => ctx.findAll(node, "Constant").some(hasMarks));
  return spellsNumber && !isQuoted ? output.replace(/\b(0x[\da-f]+|\d+)L\b/g, "$1") : output;
}

function reprOperand(ctx: Context, node: Expression): Expression | undefined {
  if (node.kind === "Repr") return node.value;
  return node.kind === "Call" && builtinCalled(ctx, node) === "repr" && takes(node, 1) ? node.args[0] : undefined;
}

/** Whether the string is made of other values' `repr`s. */
function holdsReprs(ctx: Context, node: Expression): boolean {
  if (node.kind === "BinOp") return node.op === "%" && isString(node.left);
  if (node.kind !== "Call" || builtinCalled(ctx, node) !== "str" || !takes(node, 1)) return false;
  return ctx.typeOf(node.args[0]!).is("list", "tuple", "dict", "set", "class");
}

/** `end=" "` leaves a blank at the end of a line, where a print statement left none. */
function leavesBlanks(ctx: Context, example: Example, setting: ExampleSetting): boolean {
  if (example.statements.some((statement) => ctx.findAll(statement, "Print").some(({ nl }) => !nl))) return true;
  return setting.isRun && codeBehind(ctx, example, setting).some(({ leavesLineOpen }) => leavesLineOpen);
}

/** An OrderedDict shows its items as pairs up to 3.11, and as a dict since. The pairs alone are the same in all. */
function listOrderedItems(ctx: Context, shown: readonly Shown[], output: string): Revision | undefined {
  const pairs = /^OrderedDict\((\[[^]*\])\)$/.exec(output)?.[1];
  const [only, other] = shown;
  if (!pairs || !only || other || ctx.typeOf(only.node).mayBe("str", "unicode") || pairs.includes("OrderedDict("))
    return undefined;
  const make = (): void => ctx.replace(only.node, py`${ctx.builtin("list")}(${only.node}.items())`);
  return { output: pairs, options: [], edit: { message: "Show the items, which every Python shows alike", make } };
}

function sourceIn(ctx: Context, example: Example, setting: ExampleSetting): Omit<OutputSource, "isRepr" | "value"> {
  const isBuiltinError = (name: string): boolean => BUILTINS[2].has(name) && /^[A-Z]/.test(name);
  return {
    isSpelledOut(text, isRepr): boolean {
      const opening = OLD_OPENING.exec(text)?.[0];
      if (opening === undefined) return false;
      const hasOpening = (string: string): boolean =>
        string
          .split(opening)
          .slice(0, -1)
          .some((before) => !/\w$/.test(before));
      return (
        (!isRepr && ctx.once(stringsOf).includes(text)) ||
        codeBehind(ctx, example, setting).some(({ strings }) => strings.some(hasOpening))
      );
    },
    isOwnClass: (name) => setting.classesNamed(name).length > 0,
    isExceptionName: (name) =>
      isBuiltinError(name) || setting.classesNamed(name).some((info) => !info.find("__repr__")?.path && isError(info)),
  };
}

function isError({ order }: ClassInfo): boolean {
  return order.some(({ qualifiedName }) => /^builtins\.\w*(Error|Exception|Warning)$/.test(qualifiedName));
}

/** All the examples' own strings that could pass for an old `repr`. */
function stringsOf(ctx: Context): string {
  return ctx
    .findAll(ctx.tree, "Constant")
    .flatMap((node) => (isString(node) && /u['"]|<type |set\(/.test(node.value) ? node.value : []))
    .join("\n");
}
