import { wordSet } from "../../analysis/language/word-set.js";
import type { Attribute, Context, Expression, FunctionDef, Kind, Name } from "../../engine/api.js";
import { classOfMethod } from "../../fixers/questions/blocks.js";
import { builtinCalled } from "../../fixers/questions/calls.js";
import { isReceiver } from "../../fixers/questions/receivers.js";
import { defineCheck } from "../check.js";
import { handlerOf } from "../questions/handlers.js";
import { dispatchCause, earlierOutcomes, settledBy } from "./earlier-tests.js";
import { type TypeTest, typeTestOf } from "./merged-types.js";

const OTHER_STRINGS: ReadonlyMap<string, { readonly name: string; readonly kinds: readonly Kind[] }> = new Map([
  ["builtins.str", { name: "bytes", kinds: ["bytes"] }],
  ["builtins.bytes", { name: "str", kinds: ["str", "unicode"] }],
]);
/** What is asked of the files, patterns and containers that functions take in the place of a string. */
const NO_STRING_HAS = wordSet(`
  read readline readlines write writelines seek tell fileno flush getvalue match search sub findall finditer
  items keys values get append extend
`);

export const unhandledString = defineCheck({
  name: "unhandled-string",
  summary: "A string that passes a test for the other string type, and is taken for something else",
  explanation:
    "A function that takes a string or a file often tests for one of `str` and `bytes` only. The other then goes the " +
    "file's way, and fails at `.read`. There is a finding if the other type is seen to arrive, if the test is made " +
    "twice, or if a converted public function now tests for bytes alone. The test and the uses are one finding.",
  names: ["isinstance"],
  visit: {
    Call(node, ctx) {
      const test = typeTestOf(ctx, node);
      const strings = test?.types.filter((type) => OTHER_STRINGS.has(type ?? "")) ?? [];
      const home = ctx.scope(node).node;
      if (!test || new Set(strings).size !== 1 || test.subject.kind !== "Name" || home.kind !== "FunctionDef") return;
      const variable = ctx.binding(test.subject);
      if (variable?.definitions[0]!.kind !== "parameter" || ctx.statementOf(node).kind !== "If") return;
      const other = OTHER_STRINGS.get(strings[0]!)!;
      const questions = variable.references.map((read) => ctx.parent(read) as Expression);
      const tests = questions.flatMap((each) => typeTestOf(ctx, each) ?? []);
      const isHandled =
        questions.some((each) => builtinCalled(ctx, each) === "hasattr") ||
        tests.some(({ types }) => types.some((type) => !type || type === `builtins.${other.name}`));
      if (isHandled || tests.find(({ types }) => types.includes(strings[0]))!.node !== node) return;

      const isSeen = isGivenDirectly(ctx, test.subject, other.kinds);
      const isLikely =
        tests.some((each) => each.types.includes(strings[0]) && settledBy(ctx, each)?.isMatch === false) ||
        (ctx.wasPython2 && other.name === "str" && ctx.flow.callsOf(home).isExposed);
      if (!isSeen && !isLikely) return;
      const uses = variable.references
        .filter((read) => read.start > node.end && isReachedByOthers(ctx, test, read))
        .filter((read) => !isSeen || ctx.typeOf(read).mayBe(...other.kinds))
        .flatMap((read) => attributesAskedOf(ctx, read, home))
        .filter((use) => NO_STRING_HAS.has(use.attr) && !handlerOf(ctx, use, "AttributeError"));
      if (uses.length === 0) return;
      const fault = { rank: "may-fail", cause: dispatchCause(ctx, test) } as const;
      ctx.report(
        node,
        `${other.name} fails this test, and has no .${uses[0]!.attr} at ${ctx.placeOf(uses[0]!)}. Test for both str and bytes, and convert one to the other`,
        fault,
      );
      ctx.report(
        uses[0]!,
        `${other.name} gets here past the test at ${ctx.placeOf(node)}, and has no .${uses[0]!.attr}. Handle it there`,
        fault,
      );
    },
  },
});

/** Containers, attributes and shared helpers mix the values of many places, and so prove little. */
function isGivenDirectly(ctx: Context, parameter: Name, kinds: readonly Kind[]): boolean {
  const type = ctx.typeOf(parameter);
  return kinds.some((kind) =>
    type.makersOf(kind).some(({ passages }) => passages.every((each) => each === "parameter")),
  );
}

/** Whether no test on the way has shown the value to be of some type. */
function isReachedByOthers(ctx: Context, test: TypeTest, read: Name): boolean {
  return earlierOutcomes(ctx, { ...test, node: read }).every(({ isMatch }) => !isMatch);
}

/** Of the value itself, or of the attribute of the method's receiver in which it is kept. */
function attributesAskedOf(ctx: Context, read: Name, home: FunctionDef): Attribute[] {
  const parent = ctx.parent(read)!;
  if (parent.kind === "Attribute") return [parent];
  const [field] = parent.kind === "Assign" ? parent.targets : [];
  const owner = classOfMethod(ctx, home);
  if (!owner || field?.kind !== "Attribute" || !isReceiver(ctx, field.value)) return [];
  return ctx
    .findAll(owner, "Attribute")
    .filter(({ value }) => value.kind === "Attribute" && value.attr === field.attr && isReceiver(ctx, value.value));
}
