// Calls of the library that still run, but may come out otherwise.
import { type Call, type Context, py } from "../../engine/api.js";
import { hasStars, integerOf, isString, keywordOf, lastName, takes } from "../questions/calls.js";
import { orderTrouble } from "../semantics/order-keys.js";
import { libraryName } from "./lookup.js";
import { pasted } from "./stand-ins/pasted.js";

export const CHANGED_OUTCOMES: Readonly<Record<string, (ctx: Context, call: Call) => void>> = {
  "cPickle.load": readOldPickle,
  "pickle.load": readOldPickle,
  "json.dump": keepJsonLayout,
  "json.dumps": keepJsonLayout,
  "random.seed": reportSeed,
  "urllib.urlopen": reportStricterOpener,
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

/** A project that writes no pickles goes on reading those that Python 2 wrote. Dates and arrays in them need Latin-1. */
function readOldPickle(ctx: Context, call: Call): void {
  if (["dump", "dumps", "Pickler"].some((name) => ctx.flow.hasAttribute(name, "read")) || ctx.once(namesDump)) return;
  if (!takes(call, 1)) return;
  ctx.addArgument(call, py`encoding=${py.string("latin-1")}`);
  ctx.report(
    call,
    "each str in a pickle from Python 2 is read as Latin-1 here. If they hold UTF-8 or binary data, encode them as Latin-1 again",
    { rank: "check", cause: "pickles from Python 2" },
  );
}

function namesDump(ctx: Context): boolean {
  return ctx.findAll(ctx.tree, "alias").some(({ name }) => name === "dump" || name === "dumps");
}

const SORT_KEYS = pasted(`
def with_sorted_keys(value):
    """None comes first, then numbers, then strings."""
    if isinstance(value, dict):
        keys = sorted(value, key=lambda key: (key is not None, isinstance(key, str), key))
        return {key: with_sorted_keys(value[key]) for key in keys}
    return [with_sorted_keys(item) for item in value] if isinstance(value, (list, tuple)) else value`);

function keepJsonLayout(ctx: Context, call: Call): void {
  // An indented line ended in a blank.
  if (ctx.exact && keywordOf(call, "indent") && !keywordOf(call, "separators") && !hasStars(call))
    ctx.addArgument(call, py`separators=(${py.string(", ")}, ${py.string(": ")})`);
  const [value] = call.args;
  const sorts = keywordOf(call, "sort_keys");
  if (!value || sorts?.value.kind !== "Constant" || !(sorts.value.value === true || integerOf(sorts.value))) return;
  const type = ctx.typeOf(value);
  if (!type.is("dict") || !orderTrouble([type.elements])) return;
  // What a hook makes would go unsorted.
  if (keywordOf(call, "default") ?? keywordOf(call, "cls") ?? !ctx.targets("3.7"))
    return ctx.report(
      call,
      "the keys of this dict may be None or of unlike types, and sorting them is a TypeError now. Make them strings first",
      { rank: "may-fail" },
    );
  ctx.replace(value, py`${ctx.helper(SORT_KEYS)}(${value})`);
  ctx.remove(sorts);
}

/** The old one opened a plain path too, and gave the page of an error. */
function reportStricterOpener(ctx: Context, call: Call): void {
  const [address] = call.args;
  const home = ctx.enclosing(call, "FunctionDef") ?? ctx.tree;
  if (call.args.length > 2 || keywordOf(call, "proxies"))
    ctx.report(call, "urlopen takes no proxies now. Call build_opener(ProxyHandler(proxies)).open", {
      rank: "will-fail",
    });
  else if (isString(address) && !address.value.includes(":"))
    ctx.report(call, "urlopen takes no plain path now, and raises a ValueError. Use open()", { rank: "will-fail" });
  else if (ctx.findAll(home, "Attribute").some(({ attr }) => attr === "getcode"))
    ctx.report(
      call,
      "urlopen raises HTTPError now for a status from 400 up. Catch it: it can be read as the response",
      {
        rank: "may-fail",
      },
    );
}
