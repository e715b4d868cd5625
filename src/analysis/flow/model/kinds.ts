import type { Dialect } from "../../../cst/tree-index.js";
import type { Kind } from "./types.js";

// What a value can be, as the bits of one integer.

export const NONE = 1 << 0;
export const BOOL = 1 << 1;
export const INT = 1 << 2;
export const FLOAT = 1 << 3;
export const COMPLEX = 1 << 4;
export const STR = 1 << 5;
export const UNICODE = 1 << 6;
export const BYTES = 1 << 7;
export const BYTEARRAY = 1 << 8;
export const LIST = 1 << 9;
export const TUPLE = 1 << 10;
export const DICT = 1 << 11;
export const SET = 1 << 12;
export const ITERATOR = 1 << 13;
export const VIEW = 1 << 14;
export const FILE = 1 << 15;
export const FUNCTION = 1 << 16;
export const CLASS = 1 << 17;
export const INSTANCE = 1 << 18;
export const MODULE = 1 << 19;
export const UNKNOWN = 1 << 20;
/** Something outside the project, of which only the dotted name is known. */
export const EXTERNAL = 1 << 21;
/** The value rests on evidence that code outside the project could contradict. */
export const INFERRED = 1 << 22;
/** The value's kinds are known, but not all of its objects. */
export const PARTIAL = 1 << 23;

export const ANY_KIND = INFERRED - 1;
export const UNSEEN = UNKNOWN | EXTERNAL;
export const INTEGRAL = BOOL | INT;
export const NUMBER = INTEGRAL | FLOAT | COMPLEX;
export const STRING = STR | UNICODE | BYTES;
export const SEQUENCE = STRING | BYTEARRAY | LIST | TUPLE;
export const CONTAINER = LIST | TUPLE | DICT | SET | ITERATOR | VIEW;
/** The kinds of which the bit says all that there is to know. */
export const SCALAR = NONE | NUMBER | STRING | BYTEARRAY;

// Two masks for Narrow that stand for no test of the code's own.

/** PARTIAL keeps something unknown from being taken for one of the kinds. */
export const ONLY_INSTANCES = INSTANCE | PARTIAL;
/** INFERRED has something unknown taken for the `str` of its dialect. */
export const ANY_STRING = STRING | INFERRED;

export const KIND_BITS: Readonly<Record<Kind, number>> = {
  none: NONE,
  bool: BOOL,
  int: INT,
  float: FLOAT,
  complex: COMPLEX,
  str: STR,
  unicode: UNICODE,
  bytes: BYTES,
  bytearray: BYTEARRAY,
  list: LIST,
  tuple: TUPLE,
  dict: DICT,
  set: SET,
  iterator: ITERATOR,
  view: VIEW,
  file: FILE,
  function: FUNCTION,
  class: CLASS,
  instance: INSTANCE,
  module: MODULE,
  unknown: UNKNOWN,
};

const KINDS = Object.keys(KIND_BITS) as Kind[];

export function kindsIn(mask: number): Kind[] {
  return KINDS.filter((kind) => mask & (kind === "unknown" ? UNSEEN : KIND_BITS[kind]));
}

export function maskOf(kinds: readonly Kind[]): number {
  let mask = 0;
  for (const kind of kinds) mask |= KIND_BITS[kind];
  return mask;
}

/** Python 2's `bytes` is its `str`, and Python 3's `str` is what `unicode` was. */
export function inDialect(mask: number, dialect: Dialect): number {
  const alias = dialect === 2 ? BYTES : UNICODE;
  return mask & alias ? (mask & ~alias) | STR : mask;
}

/** What looping over strings gives. */
export function elementKinds(mask: number): number {
  return (mask & (STR | UNICODE)) | (mask & (BYTES | BYTEARRAY) ? INT : 0);
}
