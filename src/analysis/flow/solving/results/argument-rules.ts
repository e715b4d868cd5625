// What the annotations of a row's parameters mean.
import type { Term } from "../../library/terms.js";
import { Op } from "../../model/facts.js";
import { ANY_KIND, STRING } from "../../model/kinds.js";
import * as use from "../../model/uses.js";
import type { LibraryCall } from "./library-call.js";

export interface ArgumentRule {
  /** The bits of uses.ts that the argument gets. */
  readonly uses: number;
  /** `point` is where the argument could be converted, and `other` the term in the annotation's brackets. */
  readonly require?: (call: LibraryCall, argument: number, point: number, other: Term | undefined) => void;
}

export const ARGUMENT_RULES: Readonly<Record<string, ArgumentRule>> = {
  /** Needed as what it is. Also what an argument beyond the last parameter is taken for. */
  Operand: { uses: use.OPERATED },
  /** Anything may be done with it. */
  Escapes: { uses: use.ESCAPED },
  /** Kept in a container or an attribute. */
  Stored: { uses: use.STORED | use.REREAD },
  /** Its `repr` is taken. */
  Shown: { uses: use.SHOWN },
  /** Its `str` is taken, and so a string must be text. */
  Printed: { uses: use.SHOWN, require: (call, argument, point) => call.requireText(argument, point) },

  int: { uses: use.INTEGER },
  /** Only its truth counts. */
  bool: { uses: use.TRUTH_TESTED },
  Hashable: { uses: use.HASHED | use.STORED },
  Ordered: { uses: use.ORDERED | use.OPERATED },
  /** A regular expression. */
  Pattern: { uses: use.PATTERN },

  /** Read once, from start to end. */
  Iterable: { uses: use.ITERATED },
  /** An Iterable whose elements are ordered. */
  Sortable: { uses: use.ITERATED, require: (call, items) => void call.solver.use(call.element(items), use.ORDERED) },
  Iterator: { uses: use.ADVANCED | use.GIVEN_TO_NEXT },
  Sequence: { uses: use.INDEXED },
  Sized: { uses: use.MEASURED | use.COUNTED },
  /** The right side of an `in`. */
  Container: { uses: use.MEASURED },

  /** If it is a string, it must be that in Python 3. */
  bytes: { uses: use.OPERATED, require: (call, argument, point) => call.requireBytes(argument, point) },
  text: { uses: use.OPERATED, require: (call, argument, point) => call.requireText(argument, point) },
  /** `Like[x]`: bytes if `x` is, and text if that is. */
  Like: {
    uses: use.OPERATED,
    require: (call, argument, point, other) => call.requireSameStringType(argument, call.build(other), point),
  },
  /** A file that carries bytes. A string in its place is its name. */
  BinaryIO: {
    uses: use.OPERATED,
    require: (call, file) => call.requireBytes(call.element(call.derive(Op.Narrow, file, ANY_KIND & ~STRING))),
  },
  /** A file that carries text, or other lines of text. */
  TextIO: { uses: use.ITERATED, require: (call, file) => call.requireText(call.element(file)) },
};

export function takeArgument(call: LibraryCall, rule: string, argument: number, point: number, other?: Term): void {
  const { uses, require } = ARGUMENT_RULES[rule]!;
  call.solver.use(argument, uses);
  require?.(call, argument, point, other);
}
