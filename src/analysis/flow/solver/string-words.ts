// The words for strings and files, which also say what must be text, what must be bytes, and what goes together.
import { Op, Origin } from "../model/facts.js";
import { Cell, RECEIVER, siteOf, Sort } from "../model/graph.js";
import { BOOL, BYTES, FILE, FLOAT, INFERRED, INT, STR, STRING, TUPLE, UNICODE } from "../model/kinds.js";
import { byteCodecOf, isUtf8OrAscii, spellsInAscii } from "../../language/codecs.js";
import { MOST_TUPLE_ITEMS } from "../model/limits.js";
import { ENDS_LINE, SHOWN } from "../model/uses.js";
import { writtenCall } from "./calls.js";
import { callSpecial } from "./containers.js";
import { BYTES_SIDE, LEANING, type LibraryCall, TEXT_SIDE } from "./library-calls.js";
import type { Word } from "./library-words.js";

const BYTES_IN_PYTHON_3 = new Set([
  Origin.Binary,
  Origin.Data,
  Origin.Ascii,
  Origin.BinaryFile,
  Origin.Encoded,
  Origin.Pickle,
]);

function made(origin: Origin): Word {
  return (call) => string(call, origin);
}

/** In a Python 3 file, a string is what it is. */
function string(call: LibraryCall, origin: Origin): number {
  const kindIn3 = BYTES_IN_PYTHON_3.has(origin) ? BYTES : UNICODE;
  return call.constant(call.solver.moduleOf(call.op)?.dialect === 3 ? kindIn3 : STR, origin);
}

function endingLine({ solver }: LibraryCall, slot: number): number {
  solver.use(slot, ENDS_LINE);
  return slot;
}

/** A string of the same sort as the slot's. */
function like(call: LibraryCall, source: number): number {
  return call.derive(Op.Narrow, source, 0, LIKE);
}

/** For Narrow: any string. With INFERRED it is no test of the code's own, and unknown values are taken for `str`. */
export const LIKE = STRING | INFERRED;

function receiverSite(call: LibraryCall): number {
  const isWritten =
    writtenCall(call.solver, call.op) === call.op && call.solver.get(call.op, Cell.A) === call.attribute;
  return siteOf(isWritten ? call.op : 0, RECEIVER);
}

function stream(call: LibraryCall, contents: number, mode: string = ""): number {
  const { solver, op } = call;
  return solver.holding(op, solver.addObject(Sort.Stream, FILE, contents, solver.strings.idOf(mode), op));
}

/** The letter of each field of a struct format, or undefined if that is not a literal. */
function fieldsOf(call: LibraryCall, source: number): { letters: string[]; isExact: boolean } | undefined {
  const { solver } = call;
  const slot = source === call.self ? call.madeFrom() : source;
  const whole = solver.literalText(slot);
  const pieces =
    solver.op(slot) === Op.Binary ? [Cell.A, Cell.B].map((cell) => solver.literalText(solver.get(slot, cell))) : [];
  const format = whole ?? pieces.join("").replace(/%[a-z]/g, "");
  const letters = [...format.matchAll(/(\d*)([a-wyzA-Z?])/g)].flatMap(([, count, letter]) => {
    return Array<string>("sp".includes(letter!) ? 1 : Math.min(Number(count || 1), MOST_TUPLE_ITEMS + 1)).fill(letter!);
  });
  return letters.length === 0
    ? undefined
    : { letters, isExact: whole !== undefined && letters.length <= MOST_TUPLE_ITEMS };
}

function codec(call: LibraryCall, isEncoding: boolean): number {
  const { solver } = call;
  const isMethod = call.self !== 0;
  const [source, site] = isMethod ? [call.self, receiverSite(call)] : [call.args[0] ?? 0, call.sites[0] ?? 0];
  if (!isMethod && call.args.length < 2) {
    solver.use(source, SHOWN);
    solver.tie(source, TEXT_SIDE, site);
    return call.constant(UNICODE);
  }
  const spelled = solver.literalText(call.args[isMethod ? 0 : 1] ?? 0);
  const name = byteCodecOf(spelled ?? "");
  // A codec that is not known may be any, so that the bytes themselves are wanted.
  const onlyAdapts = spelled === undefined ? !call.args[0] : isUtf8OrAscii(spelled);
  if (name === "rot13" || name === "string_escape") {
    solver.tie(source, TEXT_SIDE, site);
    return string(call, Origin.Text);
  }
  // Hexadecimal and Base64 can be decoded from either sort.
  if (!isEncoding && (name === "hex" || name === "base64"))
    return string(call, name === "hex" ? Origin.Binary : Origin.Data);
  solver.tie(source, isEncoding && !name ? TEXT_SIDE : BYTES_SIDE, site);
  if (!name && !isEncoding) solver.decodings.set(site, call.args[isMethod ? 0 : 1] ? spelled : "ascii");
  if (isEncoding && spellsInAscii(spelled ?? "")) return string(call, Origin.Ascii);

  if (!name) return isEncoding ? string(call, onlyAdapts ? Origin.Encoded : Origin.Data) : call.constant(UNICODE);
  if (!isEncoding) return string(call, Origin.Data);
  return string(call, name === "hex" ? Origin.Text : name === "zlib" || name === "bz2" ? Origin.Binary : Origin.Ascii);
}

function compiled(className: string): Word {
  return (call, [source]) => {
    const slot = call.instance(className);
    call.solver.compiledFrom.set(slot, source ? call.build(source) : (call.args[0] ?? 0));
    return slot;
  };
}

export const STRING_WORDS: Readonly<Record<string, Word>> = {
  text: made(Origin.Text),
  binary: made(Origin.Binary),
  pickled: (call) => string(call, call.positional.length > 1 ? Origin.Binary : Origin.Pickle),
  data: made(Origin.Data),
  ascii: made(Origin.Ascii),
  char: made(Origin.Character),
  /** A string of whichever sort is wanted. */
  unseenString: (call) => call.constant(STR | INFERRED),
  /** Text that ends in a newline, and the same for a string of either sort. */
  line: (call) => endingLine(call, string(call, Origin.Text)),
  unseenLine: (call) => endingLine(call, call.constant(STR | INFERRED)),
  same: (call) => like(call, call.self),
  like: (call, [source]) => like(call, call.build(source!)),
  tie: (call, [first, second]) => (call.solver.tie(call.build(first!), call.build(second!)), 0),
  /** A tie at which the argument could be converted. */
  near: (call, [argument, other]) => (
    call.solver.tie(call.build(argument!), call.build(other!), call.sites[Number(argument!.word[1])]),
    0
  ),
  show: (call, [value]) => (call.solver.tie(call.build(value!), TEXT_SIDE), 0),
  string: (call) => {
    const [value = 0] = call.args;
    call.take("sh", value, call.sites[0] ?? 0);
    const text = string(call, Origin.Text);
    // What `__str__` gives may be raw data, held as text. So may a `str` that is passed through.
    call.solver.tie(value && callSpecial(call.solver, call.op, value, "__str__", []), text, LEANING);
    return text;
  },
  joined: (call) => {
    const parts = call.each(call.args[0] ?? 0);
    return call.union([like(call, call.self), call.derive(Op.Narrow, parts, 0, LIKE)]);
  },
  formatted: (call) => {
    call.solver.tie(call.self, TEXT_SIDE, receiverSite(call));
    return string(call, Origin.Text);
  },
  encoded: (call) => codec(call, true),
  decoded: (call) => codec(call, false),

  stream: (call, [contents]) => stream(call, call.build(contents!)),
  standard: (call) => stream(call, string(call, Origin.Standard), "t"),
  binaryMode: (call) => call.solver.constant(call.op, STR, Origin.Literal, call.solver.strings.idOf("w+b")),
  opened: (call, [given]) => {
    const slot = call.build(given!);
    const mode = slot === 0 ? "r" : call.solver.literalText(slot);
    const origin = mode === undefined ? Origin.Literal : mode.includes("b") ? Origin.BinaryFile : Origin.TextFile;
    return stream(call, string(call, origin), mode);
  },
  compressed: (call) => stream(call, string(call, Origin.BinaryFile), "b"),
  buffered: (call) => {
    const contents = string(call, Origin.Buffer);
    call.solver.tie(call.args[0] ?? 0, contents, call.sites[0]);
    return stream(call, contents);
  },

  compiled: compiled("re.Pattern"),
  matched: compiled("re.Match"),
  group: (call) => like(call, call.madeFrom()) || call.constant(STR | INFERRED),
  layout: compiled("struct.Struct"),
  array: compiled("array.array"),
  /** An item of an array, by its type code. */
  element: (call) => {
    const code = call.solver.literalText(call.madeFrom()) ?? "";
    if (code === "c") return string(call, Origin.Binary);
    return call.constant(/[fd]/.test(code) ? FLOAT : code === "" ? INT | INFERRED : INT);
  },
  packed: (call, [format]) => {
    const fields = fieldsOf(call, call.build(format!));
    const skipped = call.self === 0 ? 1 : 0;
    const written = writtenCall(call.solver, call.op);
    const hasStar = call.solver.listAt(call.op, Cell.B).some((argument) => call.solver.op(argument) === Op.Star);
    call.positional.slice(skipped).forEach((value, index) => {
      const letter = fields?.isExact && !hasStar ? fields.letters[index] : undefined;
      const site = hasStar ? 0 : siteOf(written, index + skipped);
      if (letter && /[bhilq]/i.test(letter)) call.take("i", value, site);
      else if (letter ? /[spc]/.test(letter) : (fields?.letters.some((each) => /[spc]/.test(each)) ?? true))
        call.take("b", value, site);
    });
    return string(call, Origin.Binary);
  },
  unpacked: (call, [format]) => {
    const { solver, op } = call;
    const fields = fieldsOf(call, call.build(format!));
    if (!fields) return call.container(TUPLE, call.unknown());
    const items = (fields.isExact ? fields.letters : [...new Set(fields.letters)]).map((letter) => {
      return /[spc]/.test(letter)
        ? string(call, Origin.Data)
        : call.constant(/[fde]/.test(letter) ? FLOAT : letter === "?" ? BOOL : INT);
    });
    if (!fields.isExact) return call.container(TUPLE, call.union(items));
    return solver.holding(op, solver.addObject(Sort.Tuple, TUPLE, solver.list(items)));
  },
};
