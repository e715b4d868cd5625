// What the code's own `encode` and `decode` calls are worth, by what reaches them.
import { isLatin1, isUtf8OrAscii } from "../../language/codecs.js";
import { slotOfPoint } from "../model/conversion-points.js";
import { AttributeFlag, Op, Origin } from "../model/facts.js";
import { STR } from "../model/kinds.js";
import { BYTES_TERMINAL, TEXT_TERMINAL } from "../model/solution.js";
import { COUNTED, SHOWN } from "../model/uses.js";
import type { Solver } from "../solving/state/solver.js";
import type { Constraints } from "./constraints.js";
import { Cost } from "./costs.js";
import type { Reach } from "./reach.js";

/** What is in an encoding that only the code's own `decode` can tell. */
const ENCODED_ORIGINS: ReadonlySet<Origin> = new Set([
  Origin.Binary,
  Origin.BinaryFile,
  Origin.BinaryLiteral,
  Origin.CharacterLiteral,
  Origin.Data,
  Origin.DeclaredBytes,
  Origin.DeclaredStr,
  Origin.EncodedLiteral,
  Origin.Payload,
  Origin.Pickle,
  Origin.RawLiteral,
  Origin.Standard,
  Origin.TextFile,
]);

/** A `decode` that nothing from outside reaches can go. One that alone knows the codec of what reaches it must stay. */
export function weighDecodings(solver: Solver, constraints: Constraints, reach: Reach): void {
  const { decodings } = solver.strings;
  if (decodings.size === 0) return;
  const isEncoded = reach.fromOrigins(ENCODED_ORIGINS);
  for (let each = 1, { end } = constraints; each < end; each++) {
    const from = constraints.from(each);
    const point = constraints.point(each);
    if (constraints.to(each) !== BYTES_TERMINAL || from <= 0 || point === 0 || !decodings.has(point)) continue;
    const codec = decodings.get(point);
    const isUsual = codec !== undefined && isUtf8OrAscii(codec);
    if (isEncoded[from] && (!isUsual || expectsBadData(solver, slotOfPoint(point))))
      constraints.setCost(each, Cost.OtherCodec);
    else if (!isEncoded[from] && (isUsual || codec === undefined || isLatin1(codec)))
      constraints.setCost(each, Cost.Dropping);
  }
}

/** Whether a `decode` says what to do on an error, or stands in a `try`. */
function expectsBadData(solver: Solver, call: number): boolean {
  const callee = solver.callee(call);
  if (solver.op(callee) !== Op.Attribute) return solver.arguments(call).length > 2;
  return solver.arguments(call).length > 1 || (solver.attributeFlags(callee) & AttributeFlag.Attempted) !== 0;
}

/** The `len` of what was encoded counts bytes, which that of the text would not. */
export function keepCountedBytes(solver: Solver, constraints: Constraints, reach: Reach): void {
  const isEncoded = reach.fromOrigins(new Set([Origin.Encoded]));
  for (let slot = 1; slot < solver.writtenSlotCount; slot++)
    if (isEncoded[slot] && solver.has(slot, COUNTED)) constraints.add(slot, slot, BYTES_TERMINAL, Cost.RiskyConversion);
}

/** The `repr` of bytes gains a prefix, so an `encode` that only leads there had better go. */
export function keepShownText(solver: Solver, constraints: Constraints, reach: Reach): void {
  const reached = new Set(reach.originsIn(new Set([Origin.Encoded])));
  for (const slot of reached) {
    if (solver.has(slot, SHOWN)) constraints.add(slot, slot, TEXT_TERMINAL, Cost.Hint);
    for (let edge = solver.firstEdgeOut(slot); edge !== 0; edge = solver.nextEdgeOut(edge)) {
      const next = solver.op(solver.watcher(edge)) === Op.Narrow ? solver.watcher(edge) : solver.target(edge);
      if (solver.kinds(next) & STR) reached.add(next);
    }
  }
}
