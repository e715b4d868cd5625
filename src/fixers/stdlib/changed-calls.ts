import {
  type Call,
  type ClassInfo,
  type Context,
  defineFixer,
  type Expression,
  type Helper,
  type Node,
  py,
} from "../../engine/api.js";
import { methodOf, prepend, soleAssignment } from "../questions/blocks.js";
import {
  argumentOf,
  hasStars,
  integerOf,
  isMethodCall,
  isNone,
  isString,
  keywordOf,
  takes,
} from "../questions/calls.js";
import { isUtf8OrAscii } from "../questions/codecs.js";
import { addVersionOption, requireSubcommand } from "./argument-parsers.js";
import { CHANGED_OUTCOMES } from "./changed-outcomes.js";
import { flushWrites } from "./child-pipes.js";
import { copyCode } from "./code-objects.js";
import { fixParserCall, keepLenient } from "./config-parsers.js";
import { libraryName } from "./lookup.js";
import { CHANGED_METHODS, KEYWORD_ONLY, KEYWORDS } from "./tables/changed-parameters.js";

const CHANGES: Readonly<Record<string, (ctx: Context, call: Call) => void>> = {
  "codecs.open": dropUniversalMode,
  "io.open": dropUniversalMode,
  "hmac.new": addDigest,
  "hmac.HMAC": addDigest,
  "zlib.crc32": keepSigned,
  "zlib.adler32": keepSigned,
  "binascii.crc32": keepSigned,
  "random.sample": (ctx, { args: [population] }) => {
    if (population && ctx.typeOf(population).mayBe("set", "dict"))
      ctx.replace(population, py`${ctx.builtin("list")}(${population})`);
  },
  "functools.partial": keepUnbound,
  "random.seed": hashSeed,
  "random.Random": hashSeed,
  "traceback.format_exc": dropException,
  "traceback.print_exc": dropException,
  "time.mktime": passTuple,
  "time.asctime": passTuple,
  "time.strftime": passTuple,

  "argparse.ArgumentParser": addVersionOption,
  "subprocess.Popen": flushWrites,
  "new.code": copyCode,
  "types.CodeType": copyCode,
  ...Object.fromEntries(
    ["ConfigParser", "SafeConfigParser", "RawConfigParser"].flatMap((name) => [
      [`ConfigParser.${name}`, keepLenient],
      [`ConfigParser.${name}.__init__`, keepLenient],
    ]),
  ),
  "HTMLParser.HTMLParser.__init__": (ctx, call) => {
    const owner = ctx.enclosing(call, "ClassDef");
    if (owner && takes(call, 1) && handlesEntities(ctx, owner)) ctx.addArgument(call, py`convert_charrefs=False`);
  },
};

export const changedCalls = defineFixer({
  name: "changed-calls",
  since: "3.4",
  dialect: 2,
  summary: "Keep the behaviour of library calls that changed under the same name",
  explanation:
    "`hmac.new` gets its old default digest. A ConfigParser keeps allowing repeated sections, `;` comments after a " +
    "value and a lone `%`. An HTMLParser keeps calling its entity handlers, and gets the `__init__` call that it now needs. " +
    "A CRC stays signed, a subcommand required, and a write to a child is flushed. Keyword-only arguments are named, " +
    "`random.sample` gets a list, and a copy of a code object uses `replace`. JSON keys of unlike types are still sorted. " +
    "A project that writes no pickles reads them as Latin-1. A fixed seed gets a finding.",
  example: { before: "import hmac\n\nhmac.new(key)\n", after: 'import hmac\n\nhmac.new(key, digestmod="md5")\n' },
  names: [
    ...Object.keys(CHANGES),
    ...Object.keys(KEYWORDS),
    ...Object.keys(KEYWORD_ONLY),
    ...Object.keys(CHANGED_OUTCOMES),
    ...Object.keys(CHANGED_METHODS),
    "add_subparsers",
    "get",
    "set",
  ].map((name) => name.split(".").at(-1)!),
  visit: {
    Call(node, ctx) {
      const name = libraryName(ctx, node.func) ?? "";
      if (Object.hasOwn(CHANGED_OUTCOMES, name)) CHANGED_OUTCOMES[name]!(ctx, node);
      if (Object.hasOwn(KEYWORDS, name)) renameKeywords(ctx, node, KEYWORDS[name]!);
      if (CHANGES[name] === copyCode) return copyCode(ctx, node);
      if (hasStars(node)) return void (CHANGES[name] === addDigest && reportUnseenDigest(ctx, node));
      if (isMethodCall(node, "get", "set")) return fixParserCall(ctx, node);
      if (Object.hasOwn(CHANGES, name)) CHANGES[name]!(ctx, node);
      if (isMethodCall(node, "add_subparsers")) requireSubcommand(ctx, node);
      if (Object.hasOwn(KEYWORD_ONLY, name)) nameArguments(ctx, node, KEYWORD_ONLY[name]!, KEYWORDS[name]);
      fixMethodCall(ctx, node);
    },
    ClassDef(node, ctx) {
      if (!node.bases.some((base) => libraryName(ctx, base) === "HTMLParser.HTMLParser")) return;
      const init = methodOf(node, "__init__");
      const keyword = handlesEntities(ctx, node) && py`convert_charrefs=False`;
      if (!init && keyword) prepend(ctx, node.body, py`def __init__(self):\n    super().__init__(${keyword})`);
      else if (init && !ctx.findAll(init, "Call").some((call) => isMethodCall(call, "__init__")))
        prepend(ctx, init.body, py`super().__init__(${keyword})`);
    },
  },
});

function handlesEntities(ctx: Context, owner: Parameters<typeof methodOf>[0]): boolean {
  return ["handle_entityref", "handle_charref"].some((name) => ctx.flow.classOf(owner).find(name));
}

function dropUniversalMode(ctx: Context, call: Call): void {
  const mode = argumentOf(call, 1, "mode");
  if (isString(mode) && mode.value.includes("U"))
    ctx.replace(mode, py.string(mode.value.replace("U", "").replace(/^(?!r)/, "r")));
}

function addDigest(ctx: Context, call: Call): void {
  const digest = argumentOf(call, 2, "digestmod");
  const module = digest && libraryName(ctx, digest);
  if (!digest) ctx.addArgument(call, py`digestmod=${py.string("md5")}`);
  else if (module === "sha" || module === "md5") ctx.replace(digest, py.string(module === "sha" ? "sha1" : module));
}

function reportUnseenDigest(ctx: Context, call: Call): void {
  if (call.args.length < 3 && !keywordOf(call, "digestmod"))
    ctx.report(
      call,
      'hmac has no default digest now, and raises a TypeError if these arguments name none. Pass digestmod="md5" then',
      { rank: "may-fail" },
    );
}

const SIGNED: Helper = {
  name: "signed32",
  source: (name) => `
def ${name}(number):
    return number - (number >> 31 << 32)`,
};

/** A checksum was a signed number, which matters unless the code masks it. */
function keepSigned(ctx: Context, call: Call): void {
  const statement = ctx.parent(call)!;
  const [target] = statement.kind === "Assign" ? statement.targets : [];
  const variable = target?.kind === "Name" ? ctx.binding(target) : undefined;
  // Other modules may read a global.
  const isLocal =
    variable?.scope.kind === "function" || (variable?.references.length && !ctx.flow.isUsedElsewhere(variable.name));
  const uses = isLocal ? variable.references : [call];
  if (!uses.every((use) => ignoresSign(ctx, use))) ctx.replace(call, py`${ctx.helper(SIGNED)}(${call})`);
}

/** Whether it is cut to its low bits, or is only the start of the next checksum. */
function ignoresSign(ctx: Context, checksum: Expression): boolean {
  const parent = ctx.parent(checksum)!;
  if (parent.kind === "Call")
    return parent.args[1] === checksum && CHANGES[libraryName(ctx, parent.func) ?? ""] === keepSigned;
  if (parent.kind !== "BinOp" && parent.kind !== "AugAssign") return false;
  const other = parent.kind === "AugAssign" ? parent.value : parent.left === checksum ? parent.right : parent.left;
  const number = constantOf(soleAssignment(ctx, other)?.value ?? other) ?? NaN;
  return parent.op === "&"
    ? number >= 0 && number < 2 ** 32
    : parent.op === "%" && other.start > checksum.start && 2 ** 32 % number === 0;
}

function constantOf(node: Expression): number | undefined {
  if (node.kind !== "BinOp") return integerOf(node);
  const [left, right] = [constantOf(node.left), constantOf(node.right)];
  if (left === undefined || right === undefined) return undefined;
  return node.op === "**"
    ? left ** right
    : node.op === "<<"
      ? left * 2 ** right
      : node.op === "-"
        ? left - right
        : undefined;
}

/** It was taken for a limit that is never reached. */
function dropException(ctx: Context, { args: [limit] }: Call): void {
  if (limit && ctx.binding(limit)?.definitions.some(({ kind }) => kind === "except")) ctx.remove(limit);
}

function passTuple(ctx: Context, call: Call): void {
  const time = call.args.at(-1);
  if (time && ctx.typeOf(time).mayBe("list")) ctx.replace(time, py`${ctx.builtin("tuple")}(${time})`);
}

/** Since 3.14, a partial in a class is a method. Before 3.10, a staticmethod cannot be called in the class's body. */
function keepUnbound(ctx: Context, call: Call): void {
  const statement = ctx.parent(call)!;
  if (statement.kind !== "Assign" || ctx.scope(call).kind !== "class") return;
  if (ctx.targets("3.10") || !ctx.binding(statement.targets[0]!)?.references.length)
    ctx.replace(call, py`${ctx.builtin("staticmethod")}(${call})`);
}

/** Any other object was taken by its hash. */
function hashSeed(ctx: Context, { args: [seed] }: Call): void {
  if (seed && ctx.typeOf(seed).is("tuple", "instance")) ctx.replace(seed, py`${ctx.builtin("hash")}(${seed})`);
}

function renameKeywords(ctx: Context, call: Call, successors: Readonly<Record<string, string | null>>): void {
  for (const [old, name] of Object.entries(successors)) {
    const keyword = keywordOf(call, old);
    if (keyword && name) ctx.rename(keyword, name);
    else if (keyword) dropArgument(ctx, keyword, old, keyword.value);
  }
}

function fixMethodCall(ctx: Context, call: Call): void {
  const { func } = call;
  if (func.kind !== "Attribute" || !Object.hasOwn(CHANGED_METHODS, func.attr)) return;
  const { owners, positional, keywords } = CHANGED_METHODS[func.attr]!;
  const type = ctx.typeOf(func.value);
  const isInherited = (info: ClassInfo): boolean =>
    info.find(func.attr)?.path === undefined && info.order.some(({ qualifiedName }) => owners.test(qualifiedName));
  if (type.mayBe("class", "module") || type.classes.length === 0 || !type.classes.every(isInherited)) return;
  renameKeywords(ctx, call, keywords);
  if (positional) nameArguments(ctx, call, positional, keywords);
}

function nameArguments(
  ctx: Context,
  call: Call,
  [positional, ...keywords]: readonly [number, ...string[]],
  successors: Readonly<Record<string, string | null>> = {},
): void {
  call.args.slice(positional, positional + keywords.length).forEach((value, index) => {
    const name = keywords[index]!;
    if (successors[name] === null) dropArgument(ctx, value, name, value);
    else ctx.replace(value, py`${name}=${value}`);
  });
}

function dropArgument(ctx: Context, argument: Node, name: string, value: Expression): void {
  if (name !== "encoding" || isNone(value) || (isString(value) && isUtf8OrAscii(value.value)))
    return ctx.remove(argument);
  ctx.report(
    argument,
    "json takes no encoding now, and raises a TypeError. Remove this, and decode any bytes with it first",
    { rank: "will-fail" },
  );
}
