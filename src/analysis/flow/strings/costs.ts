import { Origin } from "../model/facts.js";
import { BYTES_TERMINAL, TEXT_TERMINAL } from "../model/solution.js";

/**
 * What it costs to break a constraint, from the least to the most. The cut adds costs up, so their ratios matter as well
 * as their order: one conversion is taken in place of forty prefixes.
 */
export const enum Cost {
  /** A literal gets a `b`. It is the unit: the edit is one letter, and cannot fail. */
  Prefix = 1,
  /**
   * An `encode` or `decode` that only went between `str` and `unicode` goes. The code gets shorter, but its author
   * wrote it.
   */
  Dropping = 3,
  /**
   * A weak sign is overruled, such as escapes that look binary. It outweighs a few prefixes, but is never worth a
   * conversion.
   */
  Hint = 6,
  /**
   * A test of a value's type is mended, or a literal is spelled anew. That is more than a sign, and still converts
   * nothing.
   */
  TypeTest = 12,
  /**
   * A soft constraint is broken. Nothing is written, so it may be wrong in silence; but it is a guess, and yields to a
   * file's mode.
   */
  Preference = 20,
  /** A text file gains a `b`. One such edit serves all that the file carries, so it comes before any conversion. */
  Mode = 25,
  /**
   * A docstring's type is overruled, or a `str` in a type hint. Nothing checks these, so they are worth prefixes and a
   * mode, but no conversion.
   */
  Docstring = 30,
  /**
   * A call's result is converted. Of two conversions that serve alike, the one where the value enters is the better.
   */
  ResultConversion = 38,
  /** An `.encode()` or `.decode()` is written. It rests on a codec, and can raise. */
  Conversion = 40,
  /** An attribute is converted where it is read. One where it is assigned, or where it is used, reads better. */
  AttributeConversion = 45,
  /** A `%s` of bytes is given something unknown. That fails unless it is bytes too, so one conversion is safer. */
  UnknownField = 50,
  /** A conversion takes a line of its own, after a loop's header or an unpacking. */
  Statement = 55,
  /** A file loses the `b` that its author wrote. A conversion or a statement keeps closer to what was meant. */
  BinaryMode = 60,
  /** Bytes show their prefix: in a list that is printed, or as a subclass of `str` that is. The output changes, which no edit above does. */
  PrefixShown = 70,
  /** A function converts a parameter as it starts, or its result as it ends, with a helper that takes either type. */
  Boundary = 110,
  /** What may be no string at all is converted. That takes a helper, so three plain conversions are as good. */
  RiskyConversion = 120,
  /** Data is read as UTF-8 that the code itself decodes in another way. It is then wrong for any data beyond ASCII. */
  OtherCodec = 300,
  /**
   * A type hint is overruled. Callers that are not seen rely on it, so it is worth a dozen conversions; but it can be
   * stale.
   */
  TypeHint = 500,
  /** Nothing can be written there, so the code is wrong for any data. Fifty conversions are as good. */
  Fault = 2000,
  /** A pin is overruled. The user has the last word, so only another pin weighs as much. */
  Pin = 100_000_000,
}

/** How many times as much it costs to decode raw data as other bytes: it is no text, in any codec. */
export const RAW_DATA_FACTOR = 4;

/** For a `str` of each origin: the type that it has unless something speaks against that, and the cost of the other. */
export const ORIGIN_COSTS: Readonly<Record<Origin, readonly [terminal: number, cost: Cost]>> = {
  [Origin.Literal]: [TEXT_TERMINAL, Cost.Prefix],
  [Origin.BinaryFileName]: [TEXT_TERMINAL, Cost.Prefix],
  [Origin.Character]: [TEXT_TERMINAL, Cost.Prefix],
  [Origin.CharacterLiteral]: [TEXT_TERMINAL, Cost.Prefix],
  [Origin.Buffer]: [TEXT_TERMINAL, Cost.Prefix],
  [Origin.DeclaredText]: [TEXT_TERMINAL, Cost.Prefix],
  [Origin.DeclaredStr]: [TEXT_TERMINAL, Cost.Prefix],
  [Origin.NonAsciiLiteral]: [TEXT_TERMINAL, Cost.TypeTest],
  [Origin.TextFile]: [TEXT_TERMINAL, Cost.Mode],
  [Origin.Standard]: [TEXT_TERMINAL, Cost.Mode],
  [Origin.Subclass]: [TEXT_TERMINAL, Cost.PrefixShown],
  [Origin.Text]: [TEXT_TERMINAL, Cost.Fault],

  [Origin.ControlLiteral]: [BYTES_TERMINAL, Cost.Prefix],
  [Origin.DeclaredBytes]: [BYTES_TERMINAL, Cost.Prefix],
  [Origin.EncodedLiteral]: [BYTES_TERMINAL, Cost.Dropping],
  [Origin.BinaryLiteral]: [BYTES_TERMINAL, Cost.Hint],
  [Origin.RawLiteral]: [BYTES_TERMINAL, Cost.TypeTest],
  [Origin.BinaryFile]: [BYTES_TERMINAL, Cost.BinaryMode],
  [Origin.Binary]: [BYTES_TERMINAL, Cost.Fault],
  [Origin.Data]: [BYTES_TERMINAL, Cost.Fault],
  [Origin.Payload]: [BYTES_TERMINAL, Cost.Fault],
  [Origin.Ascii]: [BYTES_TERMINAL, Cost.Fault],
  [Origin.Pickle]: [BYTES_TERMINAL, Cost.Fault],
  [Origin.Encoded]: [BYTES_TERMINAL, Cost.Fault],
};
