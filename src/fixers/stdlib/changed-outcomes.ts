// Calls of the library that still run, but may come out otherwise, where only a person knows what is wanted.
import type { Attribute, Call, Context, Expression, Node } from "../../engine/api.js";
import { argumentOf, hasStars, integerOf, isMethodCall, keywordOf, lastName } from "../questions/calls.js";
import { orderTrouble } from "../semantics/order-keys.js";
import { libraryName } from "./lookup.js";

export const CHANGED_OUTCOMES: Readonly<Record<string, (ctx: Context, call: Call) => void>> = {
  "ConfigParser.ConfigParser": reportPercentSigns,
  "cPickle.load": reportOldPickle,
  "pickle.load": reportOldPickle,
  "json.dump": reportSortedKeys,
  "json.dumps": reportSortedKeys,
  "random.seed": reportSeed,
  "subprocess.Popen": reportBufferedPipe,
  "time.clock": reportClockOrigin,
};

/** The functions of `random` that draw otherwise now. */
const DRAWS = ["randint", "randrange", "choice", "shuffle", "sample"];

function reportSeed(ctx: Context, call: Call): void {
  const [seed] = call.args;
  if (seed?.kind !== "Constant" || seed.type === "none" || !DRAWS.some((name) => ctx.flow.hasAttribute(name, "read")))
    return;
  if (isInRandomTest(ctx, call) || drawsOnlyFloats(ctx, call)) return;
  ctx.report(
    call,
    "from the same seed, Python 3 draws other integers, choices and shuffles. Renew any results that were recorded",
    { rank: "check", cause: "random.seed" },
  );
}

/** `random` and `uniform` still give the same numbers. */
function drawsOnlyFloats(ctx: Context, seeding: Call): boolean {
  const home = ctx.enclosing(seeding, "FunctionDef");
  const names = (home ? ctx.findAll(home, "Call") : []).map(({ func }) => libraryName(ctx, func) ?? "");
  const draws = names.filter((name) => name.startsWith("random.") && name !== "random.seed");
  return draws.length > 0 && !draws.some((name) => DRAWS.includes(name.slice("random.".length)));
}

/** An assertion that is made of draw after draw holds for any. */
function isInRandomTest(ctx: Context, seeding: Call): boolean {
  const home = ctx.enclosing(seeding, "FunctionDef");
  if (!home) return false;
  const calls = ctx.findAll(home, "Call").filter(({ func }) => /^(assert|fail(If|Unless))/.test(lastName(func) ?? ""));
  return [...ctx.findAll(home, "Assert"), ...calls].some((assertion) => {
    const loop = ctx.enclosing(assertion, "For", "While");
    return loop !== undefined && loop.end > seeding.start && ctx.isWithin(loop, home);
  });
}

/** The old ConfigParser looked at a `%` only in a value that held `%(`. */
function reportPercentSigns(ctx: Context, call: Call): void {
  const statement = ctx.parent(call)!;
  const [parser] = statement.kind === "Assign" ? statement.targets : [];
  const home = ctx.enclosing(call, "FunctionDef") ?? ctx.tree;
  const reads = (each: Call): boolean =>
    isMethodCall(each, "read", "readfp") && ctx.isSameCode(each.func.value, parser!);
  if (!parser || !ctx.findAll(home, "Call").some(reads)) return;
  ctx.report(
    call,
    "a lone % in a value was kept, and now raises an InterpolationSyntaxError when the value is read. " +
      "Double it in the files, or pass interpolation=None if they use no %(name)s",
    { rank: "check", cause: "percent signs in settings" },
  );
}

/** A project that writes no pickles goes on reading those that Python 2 wrote. */
function reportOldPickle(ctx: Context, call: Call): void {
  if (["dump", "dumps", "Pickler"].some((name) => ctx.flow.hasAttribute(name, "read")) || ctx.once(namesDump)) return;
  ctx.report(
    call,
    "a pickle from Python 2 raises a UnicodeDecodeError here if it holds a date, or a str beyond ASCII. " +
      'Pass encoding="latin-1" or encoding="bytes"',
    { rank: "check", cause: "pickles from Python 2" },
  );
}

function namesDump(ctx: Context): boolean {
  return ctx.findAll(ctx.tree, "alias").some(({ name }) => name === "dump" || name === "dumps");
}

function reportSortedKeys(ctx: Context, call: Call): void {
  const [value] = call.args;
  const sorts = keywordOf(call, "sort_keys")?.value;
  if (!value || sorts?.kind !== "Constant" || !(sorts.value === true || integerOf(sorts))) return;
  const type = ctx.typeOf(value);
  if (type.is("dict") && orderTrouble([type.elements]))
    ctx.report(
      call,
      "the keys of this dict may be None or of unlike types, and sorting them is a TypeError now. Make them strings first",
      { rank: "may-fail" },
    );
}

/** The pipes of a Popen had no buffer. */
function reportBufferedPipe(ctx: Context, call: Call): void {
  const input = keywordOf(call, "stdin")?.value;
  if (!input || libraryName(ctx, input) !== "subprocess.PIPE" || hasStars(call) || argumentOf(call, 1, "bufsize"))
    return;
  const statement = ctx.parent(call)!;
  const child = statement.kind === "Assign" ? statement.targets[0]! : undefined;
  const home = child && (ctx.enclosing(call, child.kind === "Name" ? "FunctionDef" : "ClassDef") ?? ctx.tree);
  if (!home) return;
  const uses = ctx.findAll(home, "Attribute").filter(({ value }) => ctx.isSameCode(value, child));
  const asks = (use: Attribute, ...methods: string[]): boolean =>
    use.attr === "stdin" && methods.includes(lastName(ctx.parent(use)!) ?? "");
  const functionOf = (node: Node): Node | undefined => ctx.enclosing(node, "FunctionDef");
  const sending = uses.filter((use) => asks(use, "close") || use.attr === "communicate").map(functionOf);
  const writes = uses.filter((use) => asks(use, "write", "writelines") || ctx.parent(use)!.kind === "Print");
  if (uses.some((use) => asks(use, "flush")) || writes.every((write) => sending.includes(functionOf(write)))) return;
  ctx.report(
    call,
    "what is written to this child waits in a buffer now, so waiting for its answer hangs. Pass bufsize=0, or flush after each write",
    { rank: "may-fail" },
  );
}

/** `time.clock` began near zero. Only the difference of two readings of its successor means anything. */
function reportClockOrigin(ctx: Context, call: Call): void {
  if (ctx.isDiscarded(call) || ["Return", "Lambda"].includes(ctx.parent(call)!.kind) || ctx.once(subtractsReadings))
    return;
  ctx.report(call, "time.clock began near zero, and perf_counter begins anywhere. Subtract a first reading", {
    rank: "may-fail",
    cause: `clock of ${ctx.path}`,
  });
}

function subtractsReadings(ctx: Context): boolean {
  const isReading = (node: Expression): boolean => node.kind === "Call" && libraryName(ctx, node.func) === "time.clock";
  const holders = ctx.findAll(ctx.tree, "Assign").flatMap(({ targets, value }) => (isReading(value) ? targets : []));
  const isHeld = (node: Expression): boolean =>
    isReading(node) || holders.some((holder) => ctx.isSameCode(holder, node));
  // A deadline is a reading with a span added.
  return [...ctx.findAll(ctx.tree, "BinOp"), ...ctx.findAll(ctx.tree, "AugAssign")].some(
    (each) =>
      (each.op === "-" || each.op === "+") &&
      (each.kind === "BinOp" ? [each.left, each.right] : [each.value]).some(isHeld),
  );
}
