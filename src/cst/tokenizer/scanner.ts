import { type Construct, noteSighting, type Sightings } from "../constructs.js";
import { PythonSyntaxError } from "../syntax-error.js";
import type { TokenKind, Tokens } from "../tokens.js";
import { Char } from "./characters.js";

/** Working arrays up to this length are kept for the next file. */
const MAX_KEPT_LENGTH = 1 << 20;
const IS_BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;

let keptChars = new Uint16Array(1 << 12);
let keptKinds = new Uint8Array(1 << 10);
let keptStarts = new Int32Array(keptKinds.length);
let keptEnds = new Int32Array(keptKinds.length);
let keptDetails = new Int32Array(keptKinds.length);

/** The state of the tokenizer. Its arrays are valid until the next Scanner is made. */
export class Scanner {
  readonly chars: Uint16Array;
  count = 0;
  kinds = keptKinds;
  starts = keptStarts;
  ends = keptEnds;
  /** By token: a word's number, a NumberType, StringFlags, or the token that closes a bracket (0 if none does). */
  details = keptDetails;
  readonly commentStarts: number[] = [];
  readonly commentEnds: number[] = [];
  readonly sightings: Sightings = new Map();
  /** The token of each bracket that is open. */
  readonly brackets: number[] = [];
  /** Why the last token is Invalid. It waits until the parser gets there, which may find an earlier fault. */
  error: PythonSyntaxError | undefined = undefined;

  constructor(
    readonly text: string,
    readonly path: string | undefined,
  ) {
    this.chars = charsOf(text);
  }

  push(kind: TokenKind, start: number, end: number, detail: number): void {
    const index = this.count++;
    if (index === this.kinds.length) this.grow();
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
    this.details[index] = detail;
  }

  mark(construct: Construct, offset: number): void {
    noteSighting(this.sightings, construct, offset);
  }

  fail(reason: string, offset: number): never {
    throw new PythonSyntaxError(reason, this.text, offset, this.path);
  }

  /** A copy for the tree to keep. */
  tokens(): Tokens {
    const { count, commentStarts, commentEnds } = this;
    return {
      count,
      kinds: this.kinds.slice(0, count),
      starts: this.starts.slice(0, count),
      ends: this.ends.slice(0, count),
      commentStarts,
      commentEnds,
    };
  }

  private grow(): void {
    const length = this.kinds.length * 4;
    this.kinds = copyInto(new Uint8Array(length), this.kinds);
    this.starts = copyInto(new Int32Array(length), this.starts);
    this.ends = copyInto(new Int32Array(length), this.ends);
    this.details = copyInto(new Int32Array(length), this.details);
    if (length > MAX_KEPT_LENGTH) return;
    [keptKinds, keptStarts, keptEnds, keptDetails] = [this.kinds, this.starts, this.ends, this.details];
  }
}

function copyInto<Target extends Uint8Array | Int32Array>(target: Target, source: Target): Target {
  target.set(source);
  return target;
}

/** A typed array is read faster than a string, of which the engine has many forms. */
function charsOf(text: string): Uint16Array {
  let chars = keptChars;
  if (chars.length <= text.length) {
    const isKept = text.length < MAX_KEPT_LENGTH;
    chars = new Uint16Array(isKept ? MAX_KEPT_LENGTH : text.length + 1);
    if (isKept) keptChars = chars;
  }
  const bytes = Buffer.from(chars.buffer, 0, text.length * 2);
  bytes.write(text, "utf16le");
  if (IS_BIG_ENDIAN) bytes.swap16();
  chars[text.length] = Char.End;
  return chars;
}
