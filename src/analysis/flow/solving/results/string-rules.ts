// Strings and files: what is text in Python 3, what is bytes, and what goes together.
import { byteCodecOf, isUtf8OrAscii, spellsInAscii } from "../../../language/codecs.js";
import type { Term } from "../../library/terms.js";
import { Op, Origin } from "../../model/facts.js";
import { ANY_STRING, BYTES, INFERRED, STR, UNICODE } from "../../model/kinds.js";
import { soleLiteralText } from "../../model/literal-sources.js";
import { ENDS_LINE } from "../../model/uses.js";
import { takeArgument } from "./argument-rules.js";
import type { LibraryCall, ResultRules } from "./library-call.js";

const BYTES_IN_PYTHON_3 = new Set([
  Origin.Binary,
  Origin.Data,
  Origin.Ascii,
  Origin.BinaryFile,
  Origin.Encoded,
  Origin.Payload,
  Origin.Pickle,
]);

/** In a Python 2 file, a `str` of this origin. In a Python 3 file, a string is what it is. */
export function newString(call: LibraryCall, origin: Origin): number {
  const isOpen = call.solver.isAsWritten && origin === Origin.Literal;
  const kindIn3 = isOpen ? STR : BYTES_IN_PYTHON_3.has(origin) ? BYTES : UNICODE;
  return call.constant(call.isPython3 ? kindIn3 : STR, origin);
}

function like(call: LibraryCall, source: number): number {
  return call.derive(Op.Narrow, source, ANY_STRING);
}

function stream({ solver, op }: LibraryCall, contents: number, mode: string = ""): number {
  return solver.holding(op, solver.heap.newStream(contents, solver.idOf(mode), op));
}

function originOfContents(mode: string | undefined): Origin {
  return mode === undefined ? Origin.Literal : mode.includes("b") ? Origin.BinaryFile : Origin.TextFile;
}

function encoded(call: LibraryCall, source: Term, encoding: Term): number {
  const codec = soleLiteralText(call.solver, call.build(encoding));
  const byteCodec = byteCodecOf(codec ?? "");
  if (byteCodec === undefined || byteCodec === "rot13" || byteCodec === "string_escape") {
    call.requireText(call.build(source), call.pointOf(source));
    if (byteCodec) return newString(call, Origin.Text);
    if (spellsInAscii(codec ?? "")) return newString(call, Origin.Ascii);
    // A codec that is not known may be any, so that the bytes themselves are wanted.
    const onlyAdapts = codec === undefined ? call.build(encoding) === 0 : isUtf8OrAscii(codec);
    return newString(call, onlyAdapts ? Origin.Encoded : Origin.Data);
  }
  call.requireBytes(call.build(source), call.pointOf(source));
  if (byteCodec === "hex") return newString(call, Origin.Text);
  return newString(call, byteCodec === "zlib" || byteCodec === "bz2" ? Origin.Binary : Origin.Ascii);
}

function decoded(call: LibraryCall, source: Term, encoding: Term): number {
  const point = call.pointOf(source);
  const isOnlyShown = call.self === 0 && call.args.length < 2;
  if (isOnlyShown) {
    takeArgument(call, "Printed", call.build(source), point);
    return call.constant(UNICODE);
  }
  const codec = soleLiteralText(call.solver, call.build(encoding));
  const byteCodec = byteCodecOf(codec ?? "");
  if (byteCodec === "rot13" || byteCodec === "string_escape") {
    call.requireText(call.build(source), point);
    return newString(call, Origin.Text);
  }
  // Hexadecimal and Base64 can be decoded from text and from bytes.
  if (byteCodec === "hex") return newString(call, Origin.Binary);
  if (byteCodec !== "base64") call.requireBytes(call.build(source), point);
  if (byteCodec) return newString(call, Origin.Payload);
  call.solver.strings.decodings.set(point, call.build(encoding) === 0 ? "ascii" : codec);
  return call.constant(UNICODE);
}

export const STRING_RULES: ResultRules = {
  text: (call) => newString(call, Origin.Text),
  /** Bytes that may well be encoded text. */
  bytes: (call) => newString(call, Origin.Data),
  /** Bytes that are surely no text: packed numbers, digests, compressed data. */
  raw_bytes: (call) => newString(call, Origin.Binary),
  ascii_bytes: (call) => newString(call, Origin.Ascii),
  /** What `chr` gives. */
  character: (call) => newString(call, Origin.Character),
  /** Bytes or text, whichever is wanted. */
  AnyStr: (call) => call.constant(STR | INFERRED),
  /** `Like[x]`: bytes if `x` is, and text if that is. */
  Like: (call, source) => like(call, call.build(source)),
  /** `line(x)`: the string `x`, which ends in a newline. */
  line: (call, string) => call.solver.use(call.build(string), ENDS_LINE),
  /** The default protocol writes ASCII. */
  pickled: (call, protocol) => newString(call, call.build(protocol) === 0 ? Origin.Pickle : Origin.Binary),
  /** `joined(separator, parts)`. */
  joined: (call, separator, parts) => {
    const part = call.element(call.build(parts));
    if (call.solver.isAsWritten) return like(call, call.build(separator));
    return call.union([like(call, call.build(separator)), like(call, part)]);
  },
  str_of: (call, term) => {
    const { solver, op } = call;
    const value = call.build(term);
    const mayPass = value !== 0 && !call.isPython3;
    takeArgument(call, mayPass ? "Shown" : "Printed", value, call.pointOf(term));
    const text = newString(call, mayPass ? Origin.Literal : Origin.Text);
    const method = value && solver.callSpecialMethod(op, value, "__str__", []);
    if (mayPass) solver.strings.spellings.push({ call: op, value, method, result: text, point: call.pointOf(term) });
    return text;
  },
  /** `encoded(string, encoding)` and `decoded(string, encoding)`, for any of Python 2's codecs. */
  encoded,
  decoded,

  // Effects. With `require_`, nothing can be converted on the spot. With `convert_`, the first term can.
  require_same: (call, first, second) => (call.requireSameStringType(call.build(first), call.build(second)), 0),
  require_text: (call, value) => (call.requireText(call.build(value)), 0),
  convert_to_match: (call, first, second) => (
    call.requireSameStringType(call.build(first), call.build(second), call.pointOf(first)),
    0
  ),
  convert_to_text: (call, value) => (call.requireText(call.build(value), call.pointOf(value)), 0),

  /** `new_string(cls, value)`: an instance of a subclass of `str` is made. The class may not be known yet. */
  new_string: (call, owner, value) => {
    const construction = {
      call: call.op,
      owner: call.build(owner),
      value: call.build(value),
      point: call.pointOf(value),
    };
    call.solver.strings.constructions.push(construction);
    return 0;
  },
  /** `carried(file, string)`: that string, which is read from or written to something that is not known. */
  carried: (call, file, term) => {
    const string = call.build(term);
    call.solver.strings.unseenFiles.push({ call: call.op, file: call.build(file), string });
    return string;
  },
  /** `until(function, sentinel)`: what the function gives, which is compared with the sentinel. */
  until: (call, fn, sentinel) => {
    const result = call.call(call.build(fn), []);
    call.requireSameStringType(call.build(sentinel), result, call.pointOf(sentinel));
    return result;
  },
  /** `read_of_size(file, size)`. */
  read_of_size: (call, file, size) => {
    if (call.build(size) !== 0) call.solver.strings.sizedReads.push({ file: call.build(file), size: call.build(size) });
    return 0;
  },

  /** `IO[x]`: a file that always carries `x`. */
  IO: (call, contents) => stream(call, call.build(contents)),
  /** `opened(mode, name)`: a file whose mode can be changed to suit what it carries. */
  opened: (call, given, name) => {
    const slot = call.build(given);
    const isHeld = !call.solver.isAsWritten && given.kind === "parameter" && call.solver.op(slot) !== Op.Constant;
    const mode = slot === 0 ? "r" : isHeld ? undefined : call.solver.literalText(slot);
    // Where the mode is one of several, and stays so, the file carries each type at times.
    const isChosen = mode === undefined && call.solver.isAsWritten && call.solver.op(slot) === Op.Merge;
    const modes = isChosen ? call.solver.sourcesOf(slot).map((each) => call.solver.literalText(each)) : [mode];
    const contents = call.union(modes.map((each) => newString(call, originOfContents(each))));
    if (!call.isPython3)
      call.solver.strings.openings.push({
        call: call.op,
        name: call.build(name),
        mode: mode === undefined ? slot : 0,
        contents,
      });
    return stream(call, contents, mode ?? call.solver.literalText(slot));
  },
  standard_stream: (call) => stream(call, newString(call, Origin.Standard), "t"),
  /** `string_io(initial)`: it can become a BytesIO. */
  string_io: (call, initial) => {
    const contents = newString(call, Origin.Buffer);
    call.requireSameStringType(call.build(initial), contents, call.pointOf(initial));
    return stream(call, contents);
  },
};
