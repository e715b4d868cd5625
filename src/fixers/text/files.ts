import { type Call, type Context, defineFixer, type Expression, py } from "../../engine/api.js";
import { argumentOf, hasStars, isMethodCall, isString, lastName, takes } from "../questions/calls.js";

/** Where each opener takes its mode, and what that is by default. */
const OPENERS: Readonly<Record<string, readonly [place: number, mode: string]>> = {
  open: [1, "r"],
  file: [1, "r"],
  fdopen: [1, "r"],
  makefile: [0, "r"],
  TemporaryFile: [0, "w+b"],
  NamedTemporaryFile: [0, "w+b"],
};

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
  names: [...Object.keys(OPENERS), "write", "stdin", "stdout"],
  visit: {
    Attribute(node, ctx) {
      if (!node.attr.startsWith("std") || node.ctx !== "Load" || !ctx.flow.text.carriesBytes(node)) return;
      const parent = ctx.parent(node)!;
      const streams = ctx.findAll(ctx.tree, "Attribute").filter(({ attr }) => attr === node.attr);
      const isReplaced = streams.some((other) => other.ctx === "Store");
      // One that is only saved, to be put back, must stay itself.
      const holder = parent.kind === "Tuple" ? ctx.parent(parent)! : parent;
      if (
        holder.kind === "Compare" ||
        (isReplaced &&
          ![...ctx.flow.usesOf(node)].some((use) => use === "operated" || use === "iterated" || use === "escaped"))
      )
        return;
      const binary = isReplaced
        ? py`${ctx.builtin("getattr")}(${node}, ${py.string("buffer")}, ${ctx.text(node)})`
        : py`${node}.buffer`;
      ctx.replace(node, binary, { confidence: "inferred", message: "It carries bytes" });
      const statement = ctx.statementOf(node);
      // What print has written waits in a buffer of its own.
      const isAmongPrints =
        node.attr === "stdout" && statement.kind === "Expr" && ctx.findAll(ctx.tree, "Print").some(({ dest }) => !dest);
      if (isAmongPrints) ctx.insertBefore(statement, py`${ctx.text(node)}.flush()`);
    },
    Call(node, ctx) {
      const name = lastName(node.func) ?? "";
      if (isMethodCall(node, "write")) return fixWrite(ctx, node, node.func.value);
      const isOpener =
        Object.hasOwn(OPENERS, name) && !/^(codecs|io|gzip|bz2|os\.open)/.test(ctx.qualifiedName(node.func) ?? "");
      const carriesBytes = isOpener && !hasStars(node) ? ctx.flow.text.carriesBytes(node) : undefined;
      if (carriesBytes !== undefined) fixMode(ctx, node, OPENERS[name]!, carriesBytes);
    },
  },
});

function fixMode(ctx: Context, call: Call, [place, usual]: readonly [number, string], carriesBytes: boolean): void {
  const given = argumentOf(call, place, "mode");
  if (given && !isString(given)) return;
  const old = isString(given) ? given.value : usual;
  const plain = old
    .replace(/[bUt]/g, "")
    .replace(/^(?![rwa])/, "r")
    .replace(/^([rwa])[rwa]+/, "$1");
  const mode = carriesBytes
    ? old.includes("b") && !old.includes("U")
      ? old
      : `${plain}b`
    : /^[rwa]\+?t?\+?$/.test(old)
      ? old
      : plain;
  const details = { confidence: mode.includes("b") === old.includes("b") ? "certain" : "inferred" } as const;
  if (mode !== old && given)
    ctx.editText({ start: given.start + ctx.text(given).search(/['"]/) + 1, end: given.end - 1 }, mode);
  else if (mode !== old)
    ctx.addArgument(call, call.args.length === place ? py.string(mode) : py`mode=${py.string(mode)}`, details);
  if (carriesBytes) return;
  const buffering = call.args[place + 1];
  if (buffering && ctx.text(buffering) === "0") ctx.replace(buffering, py`1`);
  if (ctx.flow.text.encodingOf(call) === "latin-1")
    ctx.addArgument(call, py`encoding=${py.string("latin-1")}`, { confidence: "inferred" });
  const home = ctx.enclosing(call, "FunctionDef") ?? ctx.tree;
  const looksAtReturns =
    !old.includes("U") &&
    plain[0] === "r" &&
    ctx
      .findAll(home, "Constant")
      .some(
        (literal) =>
          isString(literal) && /^\r\n?$/.test(literal.value) && !isMethodCall(ctx.parent(literal), "strip", "rstrip"),
      );
  if ((old.includes("b") && !old.includes("U")) || looksAtReturns)
    ctx.addArgument(call, py`newline=${py.string("")}`, { confidence: "inferred" });
}

function fixWrite(ctx: Context, call: Call, file: Expression): void {
  const [value] = call.args;
  if (!takes(call, 1)) return;
  const type = ctx.typeOf(value!);
  const isBuffer = ctx.typeOf(file).is("file") && ctx.typeOf(file).fileModes.length === 0;
  if (isBuffer && type.mayBe("int", "float", "list", "tuple") && !type.mayBe("unknown"))
    ctx.replace(value!, py`${ctx.builtin("str")}(${value})`);
}
