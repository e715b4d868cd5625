// Objects whose methods depend on what they were made from: patterns, matches, struct formats and arrays.
import { pointAt } from "../../model/conversion-points.js";
import { Op, Origin } from "../../model/facts.js";
import { BOOL, FLOAT, INFERRED, INT, TUPLE } from "../../model/kinds.js";
import { MAX_STEPS_TO_COMPILATION, MAX_TUPLE_ITEMS } from "../../model/limits.js";
import { soleLiteralText } from "../../model/literal-sources.js";
import { BYTES_TERMINAL } from "../../model/solution.js";
import { OPERATED } from "../../model/uses.js";
import type { Solver } from "../state/solver.js";
import { takeArgument } from "./argument-rules.js";
import type { LibraryCall, ResultRules } from "./library-call.js";
import { newString } from "./string-rules.js";

const STRING_FIELD = /[spc]/;
const INTEGER_FIELD = /[bhilq]/i;
const FLOAT_FIELD = /[fde]/;

interface StructFields {
  readonly letters: readonly string[];
  /** False where they are known, but not their number or order. */
  readonly isExact: boolean;
}

/** Undefined if no part of the format is a literal. */
function fieldsOf(solver: Solver, slot: number): StructFields | undefined {
  solver.strings.packsBytes = true;
  const whole = soleLiteralText(solver, slot);
  const pieces = solver.op(slot) === Op.Binary ? [solver.left(slot), solver.right(slot)] : [];
  const partial = pieces.map((piece) => solver.literalText(piece)).join("");
  const format = whole ?? partial.replace(/%[a-z]/g, "");
  const letters = [...format.matchAll(/(\d*)([a-wyzA-Z?])/g)].flatMap(([, count, letter]) => {
    return Array<string>("sp".includes(letter!) ? 1 : Math.min(Number(count || 1), MAX_TUPLE_ITEMS + 1)).fill(letter!);
  });
  if (letters.length === 0) return undefined;
  return { letters, isExact: whole !== undefined && letters.length <= MAX_TUPLE_ITEMS };
}

function sourceOf(solver: Solver, start: number): number {
  const seen = new Set([start]);
  for (const slot of seen) {
    if (seen.size > MAX_STEPS_TO_COMPILATION) break;
    const source = solver.compiledFrom.get(slot);
    if (source !== undefined) return source;
    if (solver.op(slot) === Op.Narrow) seen.add(solver.subject(slot));
    for (const each of solver.sourcesOf(slot)) seen.add(each);
  }
  return 0;
}

function unpackedFields(call: LibraryCall, layout: number): number {
  const fields = fieldsOf(call.solver, layout);
  if (!fields) {
    const field = call.unknown();
    call.solver.strings.preferSameStringType(call.op, field, BYTES_TERMINAL);
    return call.container(TUPLE, field);
  }
  const items = (fields.isExact ? fields.letters : [...new Set(fields.letters)]).map((letter) => {
    if (STRING_FIELD.test(letter)) return newString(call, Origin.Payload);
    return call.constant(FLOAT_FIELD.test(letter) ? FLOAT : letter === "?" ? BOOL : INT);
  });
  return fields.isExact ? call.tuple(items) : call.container(TUPLE, call.union(items));
}

/** A format that is held in an attribute is known only once the rest has been solved. */
export function unpackAwaitedFormats(solver: Solver): void {
  const { awaitingFormats = [] } = solver.strings;
  solver.strings.awaitingFormats = undefined;
  for (const unpack of awaitingFormats) unpack();
  solver.propagate();
}

export const FORMAT_RULES: ResultRules = {
  /** `made_of(re.Pattern, pattern)`: an instance that remembers an argument, for `source_of`. */
  made_of: (call, instance, source) => {
    const slot = call.build(instance);
    call.solver.compiledFrom.set(slot, call.build(source));
    return slot;
  },
  /** That argument, where the instance came straight from that call. */
  source_of: (call, instance) => sourceOf(call.solver, call.build(instance)),

  /** `array_item(typecode)`. */
  array_item: (call, typecode) => {
    const code = call.solver.literalText(call.build(typecode)) ?? "";
    if (code === "c") return newString(call, Origin.Binary);
    return call.constant(/[fd]/.test(code) ? FLOAT : code === "" ? INT | INFERRED : INT);
  },
  /** `packed(format)`: raw bytes. The arguments after the format must suit its fields. */
  packed: (call, format) => {
    const { solver, hasStar } = call;
    const fields = fieldsOf(solver, call.build(format));
    const skipped = format.kind === "parameter" ? 1 : 0;
    const written = hasStar ? 0 : solver.writtenCall(call.op);
    const mayTakeStrings = fields?.letters.some((letter) => STRING_FIELD.test(letter)) ?? true;
    call.positional.slice(skipped).forEach((value, index) => {
      const letter = fields?.isExact && !hasStar ? fields.letters[index] : undefined;
      const point = pointAt(written, index + skipped);
      if (letter && INTEGER_FIELD.test(letter)) takeArgument(call, "int", value, point);
      else if (letter ? STRING_FIELD.test(letter) : fields && mayTakeStrings) takeArgument(call, "bytes", value, point);
      else if (!fields) solver.strings.packedValues.push({ call: call.op, value: solver.use(value, OPERATED), point });
    });
    return newString(call, Origin.Binary);
  },
  /** `unpacked(format)`: a tuple of its fields. */
  unpacked: (call, format) => {
    const { solver } = call;
    const layout = call.build(format);
    if (solver.op(layout) !== Op.Attribute || !solver.strings.awaitingFormats) return unpackedFields(call, layout);
    const result = solver.addSlot(call.op);
    solver.strings.awaitingFormats.push(() => solver.connect(unpackedFields(call, layout), result));
    return result;
  },
};
