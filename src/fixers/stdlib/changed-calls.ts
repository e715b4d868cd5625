import { type Call, type Context, defineFixer, type Expression, type Helper, py } from "../../engine/api.js";
import { methodOf, prepend, soleAssignment } from "../questions/blocks.js";
import {
  argumentOf,
  hasStars,
  integerOf,
  isMethodCall,
  isString,
  keywordOf,
  type MethodCall,
  takes,
} from "../questions/calls.js";
import { isUtf8OrAscii } from "../questions/codecs.js";
import { inheritsFrom, isOwnAttribute } from "../questions/receivers.js";
import { CHANGED_OUTCOMES } from "./changed-outcomes.js";
import { libraryName } from "./lookup.js";

/** Parameters that are keyword-only now: how many may still be positional, and the names of the rest. */
const KEYWORD_ONLY: Readonly<Record<string, readonly [number, ...string[]]>> = {
  "json.dumps": [1, "skipkeys", "ensure_ascii", "check_circular", "allow_nan", "cls", "indent", "separators"],
  "json.dump": [2, "skipkeys", "ensure_ascii", "check_circular", "allow_nan", "cls", "indent", "separators"],
  "re.split": [2, "maxsplit", "flags"],
  "re.sub": [3, "count", "flags"],
  "re.subn": [3, "count", "flags"],
};

/** Keywords that have another name now, or are gone. */
const KEYWORDS: Readonly<Record<string, Readonly<Record<string, string | null>>>> = {
  "collections.namedtuple": { verbose: null },
  "gettext.install": { unicode: null, codeset: null },
  "gettext.translation": { codeset: null },
  "httplib.HTTPConnection": { strict: null },
  "httplib.HTTPResponse": { strict: null, buffering: null },
  "httplib.HTTPSConnection": { strict: null },
  "json.dump": { encoding: null },
  "json.dumps": { encoding: null },
  "json.load": { encoding: null },
  "json.loads": { encoding: null },
  "tempfile.NamedTemporaryFile": { bufsize: "buffering" },
  "tempfile.SpooledTemporaryFile": { bufsize: "buffering" },
  "tempfile.TemporaryFile": { bufsize: "buffering" },
  "threading.Thread": { verbose: null },
  "threading.Thread.__init__": { verbose: null },
};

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
  "traceback.format_exc": dropException,
  "traceback.print_exc": dropException,
  "time.mktime": passTuple,
  "time.asctime": passTuple,
  "time.strftime": passTuple,

  "ConfigParser.ConfigParser": allowRepeats,
  "ConfigParser.SafeConfigParser": allowRepeats,
  "ConfigParser.RawConfigParser": allowRepeats,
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
    "`hmac.new` gets its old default digest. A ConfigParser keeps allowing repeated sections and `;` comments after a " +
    "value. An HTMLParser keeps calling its entity handlers, and gets the `__init__` call that it now needs. A CRC stays signed. Keyword-only " +
    "arguments are named, and `random.sample` gets a list. " +
    "Where no rewrite is sure, there is a finding: for a fixed seed, a `%` in a ConfigParser's values, sorted JSON " +
    "keys of unlike types, an unflushed pipe to a child, pickles that the project does not write, `fractions.gcd` " +
    "and `time.clock`.",
  example: { before: "import hmac\n\nhmac.new(key)\n", after: 'import hmac\n\nhmac.new(key, digestmod="md5")\n' },
  names: [
    ...Object.keys(CHANGES),
    ...Object.keys(KEYWORDS),
    ...Object.keys(KEYWORD_ONLY),
    ...Object.keys(CHANGED_OUTCOMES),
    "get",
    "set",
  ].map((name) => name.split(".").at(-1)!),
  visit: {
    Call(node, ctx) {
      const name = libraryName(ctx, node.func) ?? "";
      if (Object.hasOwn(CHANGED_OUTCOMES, name)) CHANGED_OUTCOMES[name]!(ctx, node);
      if (Object.hasOwn(KEYWORDS, name)) renameKeywords(ctx, node, KEYWORDS[name]!);
      if (hasStars(node)) return void (CHANGES[name] === addDigest && reportUnseenDigest(ctx, node));
      if (isMethodCall(node, "get", "set")) return fixParserCall(ctx, node);
      if (Object.hasOwn(CHANGES, name)) CHANGES[name]!(ctx, node);
      const [positional, ...keywords] = Object.hasOwn(KEYWORD_ONLY, name) ? KEYWORD_ONLY[name]! : [Infinity];
      node.args
        .slice(positional)
        .forEach((arg, index) => keywords[index] && ctx.replace(arg, py`${keywords[index]}=${arg}`));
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

function fixParserCall(ctx: Context, call: MethodCall): void {
  if (call.args.length < 3 || isOwnAttribute(ctx, call.func)) return;
  if (!inheritsFrom(ctx, call.func.value, "ConfigParser.ConfigParser", "ConfigParser.SafeConfigParser")) return;
  const [, , third, fourth] = call.args;
  if (call.func.attr === "get") {
    ctx.replace(third!, py`raw=${third}`);
    if (fourth) ctx.replace(fourth, py`vars=${fourth}`);
  } else if (!ctx.typeOf(third!).is("str", "unicode")) ctx.replace(third!, py`${ctx.builtin("str")}(${third})`);
}

function renameKeywords(ctx: Context, call: Call, successors: Readonly<Record<string, string | null>>): void {
  for (const [old, name] of Object.entries(successors)) {
    const keyword = keywordOf(call, old);
    if (keyword && name) ctx.rename(keyword, name);
    else if (keyword && old === "encoding" && !(isString(keyword.value) && isUtf8OrAscii(keyword.value.value)))
      ctx.report(
        keyword,
        "json takes no encoding now, and raises a TypeError. Remove this, and decode any bytes with it first",
        { rank: "will-fail" },
      );
    else if (keyword) ctx.remove(keyword);
  }
}

function allowRepeats(ctx: Context, call: Call): void {
  const statement = ctx.parent(call)!;
  const [target] = statement.kind === "Assign" ? statement.targets : [];
  const variable = target?.kind === "Name" ? ctx.binding(target) : undefined;
  const isRead =
    variable?.references.some((use) => /^read/.test((ctx.parent(use) as { attr?: string }).attr ?? "")) ?? true;
  if (!isRead || keywordOf(call, "strict")) return;
  ctx.addArgument(call, py`strict=False`);
  ctx.addArgument(call, py`inline_comment_prefixes=${py.string(";")}`);
}
