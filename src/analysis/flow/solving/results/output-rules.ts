// Strings that leave the program or enter it: logs, JSON, files and the output of other programs.
import { pointAt } from "../../model/conversion-points.js";
import { NO_POSITION, Op, Origin } from "../../model/facts.js";
import { ANY_KIND, DICT, LIST, PARTIAL, STRING, TUPLE, UNICODE } from "../../model/kinds.js";
import { MAX_DECLARED_DEPTH } from "../../model/limits.js";
import type { LibraryCall, ResultRules } from "./library-call.js";
import { newString } from "./string-rules.js";

const FORMAT_FIELD = /%[-#0 +.\dhlL]*[a-zA-Z%]/g;
const TEXT_KEYWORDS = new Set(["universal_newlines", "text"]);

function stream({ solver, op }: LibraryCall, contents: number): number {
  return solver.holding(op, solver.heap.newStream(contents, solver.idOf(""), op));
}

export const OUTPUT_RULES: ResultRules = {
  /** `log(message)`: of the arguments that follow the message, those for a `%s` must be text. */
  log: (call, message) => {
    const { solver, positional, hasStar } = call;
    const fields = solver.literalText(call.build(message))?.match(FORMAT_FIELD) ?? [];
    const first = message.kind === "parameter" && !hasStar ? message.index + 1 : positional.length;
    fields
      .filter((field) => field !== "%%")
      .forEach((field, place) => {
        const point = pointAt(solver.writtenCall(call.op), first + place);
        if (field.endsWith("s")) call.requireText(positional[first + place] ?? 0, point);
      });
    return 0;
  },
  /** `serialize(value)`: JSON has only text, however deep it lies. */
  serialize: (call, term) => {
    let level = call.build(term);
    call.requireText(level, call.pointOf(term));
    for (let depth = 0; depth < MAX_DECLARED_DEPTH && level !== 0; depth++) {
      const items = call.element(call.derive(Op.Narrow, level, LIST | TUPLE | DICT | PARTIAL));
      const values = call.derive(Op.Index, call.derive(Op.Narrow, level, DICT | PARTIAL), 0, NO_POSITION);
      call.requireText(items);
      call.requireText(values);
      level = call.union([items, values]);
    }
    return 0;
  },
  /** `carry(file, x)`: the file carries strings of the type of `x`. A string in its place is its name. */
  carry: (call, file, contents) => {
    const carried = call.element(call.derive(Op.Narrow, call.build(file), ANY_KIND & ~STRING));
    call.requireSameStringType(carried, call.build(contents));
    return 0;
  },
  /** `file_in(mode)`: a file of `io`, which was in Python 2 what it is now. */
  file_in: (call, given) => {
    const slot = call.build(given);
    const mode = slot === 0 && !call.hasStar ? "r" : call.solver.literalText(slot);
    if (mode === undefined) return call.unknown();
    return stream(call, mode.includes("b") ? newString(call, Origin.Data) : call.constant(UNICODE));
  },
  /** What a process that failed has written: bytes, unless the module asks some process for text. */
  process_output: (call) => {
    const { solver } = call;
    const { base = 0, end = 0 } = solver.moduleOf(call.op) ?? {};
    for (let slot = base + 1; slot < end; slot++)
      if (solver.op(slot) === Op.Keyword && TEXT_KEYWORDS.has(solver.name(slot))) return call.unknown();
    return newString(call, Origin.Data);
  },
};
