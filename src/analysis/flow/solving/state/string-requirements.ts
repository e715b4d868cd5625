import { IntList } from "../../model/int-list.js";
import { BYTES_TERMINAL, TEXT_TERMINAL } from "../../model/solution.js";

/** That two values have the same string type, bytes or text. `second` may be a terminal. */
export interface StringRequirement {
  /** The operation that asks for it. */
  readonly cause: number;
  readonly first: number;
  readonly second: number;
  /** Where `first` could be converted, or 0. */
  readonly point: number;
  /** A soft one only tips the balance: nothing is converted if it is broken. */
  readonly isSoft: boolean;
}

/** A call that opens a file. `name` and `mode` are 0 where it is given none. */
export interface Opening {
  readonly call: number;
  readonly name: number;
  readonly mode: number;
  readonly contents: number;
}

/** A string that is read from, or written to, what is only taken for a file. */
export interface UnseenFile {
  readonly call: number;
  readonly file: number;
  readonly string: number;
}

const SOFT = -1;
const REQUIREMENT_SIZE = 4;

/**
 * What calls and subscripts need of their strings. It is noted as they are evaluated, when it is not yet known which
 * slots hold strings. The stage `strings` turns those that do into constraints.
 */
export class StringRequirements {
  /** The codec of the `decode` whose receiver is at each conversion point; undefined if that is no literal. */
  readonly decodings = new Map<number, string | undefined>();
  /** Whether the project uses `struct`, and so works with binary data. */
  packsBytes: boolean = false;
  /** What gives a call of `unpack` its result, once its format is known. Undefined when that time has come. */
  awaitingFormats: (() => void)[] | undefined = [];
  readonly openings: Opening[] = [];
  readonly unseenFiles: UnseenFile[] = [];
  /** The calls of `str`, which gives a string back as it is. */
  readonly spellings: {
    readonly call: number;
    readonly value: number;
    /** What the value's own `__str__` gives. */
    readonly method: number;
    readonly result: number;
    readonly point: number;
  }[] = [];
  /** The calls of `str.__new__`, with the slot of their class. */
  readonly constructions: {
    readonly call: number;
    readonly owner: number;
    readonly value: number;
    readonly point: number;
  }[] = [];
  /** What `struct` packs in a field that may as well be a number's. */
  readonly packedValues: { readonly call: number; readonly value: number; readonly point: number }[] = [];
  /** The reads of as many bytes as a value says. */
  readonly sizedReads: { readonly file: number; readonly size: number }[] = [];
  private readonly noted = new IntList();

  requireSameStringType(cause: number, first: number, second: number, point: number = 0): void {
    if (first === 0 || second === 0) return;
    const at = this.noted.extend(REQUIREMENT_SIZE);
    const { items } = this.noted;
    items[at] = cause;
    items[at + 1] = first;
    items[at + 2] = second;
    items[at + 3] = point;
  }

  requireBytes(cause: number, value: number, point: number = 0): void {
    this.requireSameStringType(cause, value, BYTES_TERMINAL, point);
  }

  requireText(cause: number, value: number, point: number = 0): void {
    this.requireSameStringType(cause, value, TEXT_TERMINAL, point);
  }

  preferSameStringType(cause: number, first: number, second: number): void {
    this.requireSameStringType(cause, first, second, SOFT);
  }

  forEach(visit: (requirement: StringRequirement) => void): void {
    const { items, length } = this.noted;
    for (let at = 0; at < length; at += REQUIREMENT_SIZE) {
      const isSoft = items[at + 3] === SOFT;
      const point = isSoft ? 0 : items[at + 3]!;
      visit({ cause: items[at]!, first: items[at + 1]!, second: items[at + 2]!, point, isSoft });
    }
  }
}
