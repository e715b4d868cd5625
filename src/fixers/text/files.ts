import {
  type Call,
  type Compare,
  type Constant,
  type Context,
  defineFixer,
  type Expression,
  type Node,
  py,
} from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import {
  again,
  argumentOf,
  hasStars,
  integerOf,
  isMethodCall,
  isString,
  keywordOf,
  takes,
} from "../questions/calls.js";
import { isConverted, placesReached } from "../questions/strings.js";
import { becauseBytes, becauseOfType, becauseText } from "./reasons.js";
import { fixSeek } from "./seeks.js";
import { TO_BYTES } from "./string-helpers.js";
import { libraryName } from "../stdlib/lookup.js";

/** Where each opener takes its mode, and what that is by default. */
const OPENERS: Readonly<Record<string, readonly [place: number, mode: string]>> = {
  "builtins.open": [1, "r"],
  "os.fdopen": [1, "r"],
  "tempfile.TemporaryFile": [0, "w+b"],
  "tempfile.NamedTemporaryFile": [0, "w+b"],
  makefile: [0, "r"],
};

const MODE = /^[rwabtU+]+$/;
const UNIVERSAL_MODE = /^(?=.*U)[rUb]+$/;
/** With its prefix and quotes. */
const LONGEST_MODE = 6;

export const files = defineFixer({
  name: "files",
  summary: "Open files in the mode that suits what they carry",
  explanation:
    "A file that carries bytes gains `b`, and its StringIO becomes a BytesIO. One that carries text loses it, and keeps " +
    'its newlines with `newline=""`, as does one whose carriage returns are looked at. Bytes go to `sys.stdout.buffer`, ' +
    "and come from `sys.stdin.buffer`. What a StringIO is given that is no string is made one.",
  example: {
    before: 'import pickle\n\nstate = pickle.load(open("state"))\n',
    after: 'import pickle\n\nstate = pickle.load(open("state", "rb"))\n',
  },
  visit: {
    Attribute(node, ctx) {
      if (!node.attr.startsWith("std") || node.ctx !== "Load") return;
      if (!ctx.qualifiedName(node)?.startsWith("sys.")) return;
      const parent = ctx.parent(node)!;
      if (addsCodec(ctx, parent))
        return ctx.replace(node, py`${node}.buffer`, {
          message: "A codec works on bytes",
          reason: `the stream is given to a codec at ${ctx.placeOf(node)}`,
        });
      if (parent.kind === "Compare") return compareWithBuffer(ctx, parent, node);
      if (!ctx.flow.strings.carriesBytes(node)) return;
      const isReplaced = ctx.flow.hasAttribute(node.attr, "assigned");
      // One that is only saved, to be put back, must stay itself.
      const holder = parent.kind === "Tuple" ? ctx.parent(parent)! : parent;
      if (
        holder.kind === "Compare" ||
        (isReplaced &&
          ![...ctx.flow.usesOf(node)].some((use) => use === "operated" || use === "iterated" || use === "escaped"))
      )
        return;
      const binary = isReplaced
        ? py`${ctx.builtin("getattr")}(${node}, ${py.string("buffer")}, ${again(ctx, node)})`
        : py`${node}.buffer`;
      ctx.replace(node, binary, { ...becauseBytes(ctx, node), message: "It carries bytes" });
      const statement = ctx.statementOf(node);
      // What print has written waits in a buffer of its own.
      const isAmongPrints =
        node.attr === "stdout" && statement.kind === "Expr" && ctx.findAll(ctx.tree, "Print").some(({ dest }) => !dest);
      if (isAmongPrints) ctx.insertBefore(statement, py`${again(ctx, node)}.flush()`);
    },
    Constant(node, ctx) {
      if (node.raw.length > LONGEST_MODE || !isString(node) || !MODE.test(node.value)) return;
      const opensBytes = ctx.flow.strings.opensBytes(node);
      const mode = modeFor(node.value, opensBytes ?? false);
      if (opensBytes === undefined) return UNIVERSAL_MODE.test(node.value) ? dropUniversalMode(ctx, node) : undefined;
      const reason = `the literal at ${ctx.placeOf(node)} is the mode of a file that carries ${opensBytes ? "bytes" : "text"}`;
      if (mode !== node.value) ctx.fix({ at: node, reason }, () => setMode(ctx, node, mode));
    },
    Call(node, ctx) {
      const { func } = node;
      if (func.kind === "Attribute" && func.attr === "write") return fixWrite(ctx, node, func.value);
      if (func.kind === "Attribute" && func.attr === "seek") return fixSeek(ctx, node, func.value);
      const carriesBytes = ctx.flow.strings.carriesBytes(node);
      // Python 2's `open` took no codec. A name that is given one stands for `codecs.open` there.
      if (carriesBytes === undefined || hasStars(node) || keywordOf(node, "encoding")) return;
      const qualified = ctx.flow.externalName(func) ?? "";
      const name = qualified || (func.kind === "Attribute" ? func.attr : "");
      if (qualified === "gzip.open") {
        if (!carriesBytes) unzipToText(ctx, node);
      } else if (Object.hasOwn(OPENERS, name)) {
        fixMode(ctx, node, OPENERS[name]!, carriesBytes);
      } else if (qualified === "StringIO.StringIO" && carriesBytes && libraryName(ctx, func) === undefined) {
        // It came by way of another module, whose other users may want text.
        ctx.replace(func, py`${ctx.importName("io", "BytesIO")}`, becauseBytes(ctx, node));
      }
    },
  },
});

/** `stream is sys.stdout`, where the stream has been given the buffer in its place. */
function compareWithBuffer(ctx: Context, { left, comparators }: Compare, standard: Expression): void {
  const other = left === standard ? comparators[0]! : left;
  if (comparators.length === 1 && ctx.flow.strings.takesBytes(other))
    ctx.replace(standard, py`${standard}.buffer`, {
      ...becauseBytes(ctx, other),
      message: "It is compared with a stream of bytes",
    });
}

/** For a literal that reaches `open` through a variable. `fixMode` sees to one that stands in the call. */
function dropUniversalMode(ctx: Context, literal: Constant & { readonly value: string }): void {
  const isMode = (node: Expression): boolean => {
    const call = ctx.enclosing(node, "Call");
    const name = (call && ctx.flow.externalName(call.func)) ?? "";
    return Object.hasOwn(OPENERS, name) && argumentOf(call!, OPENERS[name]![0], "mode") === node;
  };
  const reads = placesReached(ctx, literal).filter(
    (node) => node.kind === "Name" && !["Assign", "IfExp", "BoolOp"].includes(ctx.parent(node)!.kind),
  );
  if (reads.length > 0 && reads.every(isMode))
    ctx.replace(literal, py.string(literal.value.includes("b") ? "rb" : "r"), {
      reason: `the literal is used only as a mode, as at ${ctx.placeOf(reads[0]!)}`,
    });
  else
    for (const read of reads.filter(isMode))
      ctx.report(read, `Python 3.11 refuses a mode with U, as at ${ctx.placeOf(literal)}. Drop that letter`, {
        rank: "will-fail",
        cause: `mode ${ctx.placeOf(literal)}`,
      });
}

/** `codecs.getwriter(name)(stream)`, and its like. */
function addsCodec(ctx: Context, call: Node): boolean {
  const maker = call.kind !== "Call" ? undefined : (soleAssignment(ctx, call.func)?.value ?? call.func);
  const made = maker?.kind === "Subscript" ? maker.value : maker;
  return /^codecs\.(getwriter|getreader|lookup)$/.test((made?.kind === "Call" && ctx.qualifiedName(made.func)) || "");
}

function unzipToText(ctx: Context, call: Call): void {
  const mode = argumentOf(call, 1, "mode");
  const details = { ...becauseText(ctx, call), message: "It carries text" };
  if (!mode) ctx.addArgument(call, py`mode=${py.string("rt")}`, details);
  else if (isString(mode)) ctx.replace(mode, py.string(`${mode.value[0]}t`), details);
  else ctx.replace(mode, py`${mode}[0] + ${py.string("t")}`, details);
  if (ctx.flow.strings.encodingOf(call) === "latin-1") ctx.addArgument(call, py`encoding=${py.string("latin-1")}`);
  ctx.addArgument(call, py`newline=${py.string("")}`, details);
}

/** For a mode that is not written in the call. Its literals are changed where they stand, if they can be. */
function fixHeldMode(ctx: Context, call: Call, place: number, mode: Expression, carriesBytes: boolean): void {
  const held = ctx.flow.strings.modeOf(call);
  if (!held) return;
  const isWrong = held.known.some((each) => each.includes("b") !== carriesBytes);
  const [b, nothing] = [py.string("b"), py.string("")];
  ctx.fix((carriesBytes ? becauseBytes : becauseText)(ctx, call), () => {
    // A file is taken for text for want of other evidence, and unseen callers that give a mode know better.
    if (!carriesBytes && (isWrong || held.isComplete))
      keepTextAsItWas(ctx, call, place, held.known.find((each) => each.includes("b")) ?? held.known[0] ?? "r");
    if (held.isEditable || !isWrong) return;
    const isPlain = held.isComplete && !held.known.some((each) => each.includes("b"));
    const withoutB = isPlain ? py`${mode}` : py`${mode}.replace(${b}, ${nothing})`;
    ctx.replace(mode, carriesBytes ? py`${withoutB} + ${b}` : withoutB);
  });
}

/** The mode that opens a file as `old` did, for bytes or for text. */
function modeFor(old: string, carriesBytes: boolean): string {
  const plain = old
    .replace(/[bUt]/g, "")
    .replace(/^(?![rwa])/, "r")
    .replace(/^([rwa])[rwa]+/, "$1");
  if (carriesBytes) return old.includes("b") && !old.includes("U") ? old : `${plain}b`;
  return /^[rwa]\+?t?\+?$/.test(old) ? old : plain;
}

function setMode(ctx: Context, literal: Constant, mode: string): void {
  ctx.editText({ start: literal.start + literal.raw.search(/['"]/) + 1, end: literal.end - 1 }, mode);
}

function fixMode(ctx: Context, call: Call, [place, usual]: readonly [number, string], carriesBytes: boolean): void {
  const given = argumentOf(call, place, "mode");
  if (given && !isString(given)) return fixHeldMode(ctx, call, place, given, carriesBytes);
  const old = isString(given) ? given.value : usual;
  const mode = modeFor(old, carriesBytes);
  ctx.fix((carriesBytes ? becauseBytes : becauseText)(ctx, call), () => {
    if (mode !== old && given) setMode(ctx, given, mode);
    else if (mode !== old)
      ctx.addArgument(call, call.args.length === place ? py.string(mode) : py`mode=${py.string(mode)}`);
    if (!carriesBytes) keepTextAsItWas(ctx, call, place, old);
  });
}

/** Gives a text file the buffering, codec and newlines with which it carries the same bytes. `old` is its mode. */
function keepTextAsItWas(ctx: Context, call: Call, place: number, old: string): void {
  const buffering = call.args[place + 1];
  if (buffering && integerOf(buffering) === 0) ctx.replace(buffering, py`1`);
  if (ctx.flow.strings.encodingOf(call) === "latin-1") ctx.addArgument(call, py`encoding=${py.string("latin-1")}`);
  else if (ctx.flow.strings.isLossless(call)) ctx.addArgument(call, py`errors=${py.string("surrogateescape")}`);
  const home = ctx.enclosing(call, "FunctionDef") ?? ctx.tree;
  const looksAtReturns =
    !old.includes("U") &&
    !/^[bUt]*[wa]/.test(old) &&
    ctx
      .findAll(home, "Constant")
      .some(
        (literal) =>
          isString(literal) && /^\r\n?$/.test(literal.value) && !isMethodCall(ctx.parent(literal), "strip", "rstrip"),
      );
  if ((old.includes("b") && !old.includes("U")) || looksAtReturns) ctx.addArgument(call, py`newline=${py.string("")}`);
}

function fixWrite(ctx: Context, call: Call, file: Expression): void {
  const [value] = call.args;
  if (!takes(call, 1)) return;
  const type = ctx.typeOf(value!);
  const isLookup = value!.kind === "Attribute" || (value!.kind === "Subscript" && value!.slice.kind === "Constant");
  // What comes out of an unknown object may well be text.
  const isForBytes = ctx.flow.strings.takesBytes(file) || (type.mayBe("str") && ctx.flow.strings.isBytes(value!));
  if (isLookup && isForBytes && type.mayBe("unknown") && !isConverted(ctx, value))
    return ctx.replace(value!, py`${ctx.helper(TO_BYTES)}(${value})`, becauseOfType(ctx, value!, "bytes are written"));
  const isBuffer = ctx.typeOf(file).is("file") && ctx.typeOf(file).fileModes.length === 0;
  if (isBuffer && type.mayBe("int", "float", "list", "tuple") && !type.mayBe("unknown"))
    ctx.replace(value!, py`${ctx.builtin("str")}(${value})`, becauseOfType(ctx, value!, "a StringIO takes only text"));
}
