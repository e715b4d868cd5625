// The constraints of the code's own tests for `str` and `unicode`.
import { slotOfPoint } from "../model/conversion-points.js";
import { Op } from "../model/facts.js";
import type { Graph } from "../model/graph.js";
import { STR, UNICODE, UNKNOWN } from "../model/kinds.js";
import { BYTES_TERMINAL } from "../model/solution.js";
import { HASHED } from "../model/uses.js";
import type { Solver } from "../solving/state/solver.js";
import type { ConstraintBuilder } from "./constraint-builder.js";
import { Cost } from "./costs.js";

/**
 * What passes a test is of the type of what is tested, unless the code has a way for `unicode` beside that for `str`.
 * Then text may take the first, and only bytes the second.
 */
export function addTypeTests(builder: ConstraintBuilder, solver: Solver): void {
  const withoutUnicode: number[] = [];
  const takeUnicode = new Set<string>();
  const encoded = new Set<string>();
  const decodedInPlace = new Set<string>();
  for (let slot = 1; slot < solver.writtenSlotCount; slot++) {
    const isEncode = solver.op(slot) === Op.Attribute && solver.name(slot) === "encode";
    if (isEncode && solver.op(solver.subject(slot)) === Op.Narrow)
      encoded.add(variableOf(solver, solver.subject(slot)));
    if (solver.op(slot) !== Op.Narrow) continue;
    const allowed = solver.allowedKinds(slot);
    if (leavesOutUnicode(solver, slot) && solver.kinds(slot) & STR) withoutUnicode.push(slot);
    const asksForUnicode = allowed & UNKNOWN ? leavesOutUnicode(solver, slot) : allowed & UNICODE;
    if (asksForUnicode) takeUnicode.add(variableOf(solver, slot));
  }
  for (const point of solver.strings.decodings.keys()) {
    const variable = variableDecodedInPlace(solver, slotOfPoint(point));
    if (variable === undefined) continue;
    takeUnicode.add(variable);
    decodedInPlace.add(variable);
  }

  for (const slot of withoutUnicode) {
    const variable = variableOf(solver, slot);
    if (!solver.isPython3(slot) && !takeUnicode.has(variable)) continue;
    builder.toldApart.set(slot, encoded.has(variable));
    builder.flowIfBytes(slot, solver.subject(slot), slot, 0, encoded.has(variable));
    if (solver.allowedKinds(slot) & UNKNOWN) continue;
    // A test that still let text in would have it encoded and decoded again, which its `unicode` never was.
    if (decodedInPlace.has(variable)) {
      builder.prefer(slot, slot, BYTES_TERMINAL, Cost.TypeHint);
      continue;
    }
    // The two ways may differ by more than a conversion, so what was a `str` had better keep to its own.
    builder.prefer(slot, solver.subject(slot), slot, Cost.TypeTest);
    if (encoded.has(variable)) continue;
    const mayGetBytes = (solver.kinds(solver.subject(slot)) & UNKNOWN) !== 0;
    builder.prefer(slot, slot, BYTES_TERMINAL, mayGetBytes ? Cost.OtherCodec : Cost.Dropping);
  }
}

/** Whether a test lets a `str` get here, and no `unicode`. */
function leavesOutUnicode(graph: Graph, slot: number): boolean {
  return graph.op(slot) === Op.Narrow && graph.isWritten(slot) && (graph.allowedKinds(slot) & (STR | UNICODE)) === STR;
}

/** The same for every read of one value of a variable, or of one attribute of that. */
function variableOf(solver: Solver, slot: number): string {
  const read = beforeTests(solver, slot);
  return solver.op(read) === Op.Attribute
    ? `${beforeTests(solver, solver.subject(read))}.${solver.nameId(read)}`
    : String(read);
}

function beforeTests(solver: Solver, slot: number): number {
  while (solver.op(slot) === Op.Narrow) slot = solver.subject(slot);
  return slot;
}

/**
 * `if isinstance(x, str): x = x.decode()`: the variable, where what is decoded joins what failed the test, or where
 * `unicode` is known to fail it.
 */
function variableDecodedInPlace(solver: Solver, call: number): string | undefined {
  const callee = solver.callee(call);
  const decoded = solver.op(callee) === Op.Attribute ? solver.subject(callee) : (solver.arguments(call)[0] ?? 0);
  if (!leavesOutUnicode(solver, decoded)) return undefined;
  const variable = variableOf(solver, decoded);
  if (solver.kinds(solver.subject(decoded)) & UNICODE) return variable;
  const isOtherWay = (slot: number): boolean => {
    const shown = solver.op(slot) === Op.Call && solver.kinds(slot) & UNICODE && slot !== call;
    return variableOf(solver, shown ? (solver.arguments(slot)[0] ?? 0) : slot) === variable;
  };
  for (let edge = solver.firstEdgeOut(call); edge !== 0; edge = solver.nextEdgeOut(edge)) {
    const store = solver.watcher(edge) === 0 ? solver.target(edge) : 0;
    // An attribute that is given its decoded self keeps what is `unicode` already.
    if (store !== 0 && solver.sourcesOf(solver.subject(decoded)).includes(store)) return variable;
    if (store !== 0 && solver.sourcesOf(store).some(isOtherWay)) return variable;
  }
  return undefined;
}

/** Raw data that was held as text would pass a test for `unicode`, or find its entry in a table, and be taken for words. */
export function keepRawDataFromUnicode({ graph, constraints, toldApart }: ConstraintBuilder, isRaw: Uint8Array): void {
  for (const slot of toldApart.keys()) {
    const tested = graph.subject(slot);
    if (isRaw[tested] && graph.allowedKinds(slot) & UNKNOWN)
      constraints.add(slot, tested, BYTES_TERMINAL, Cost.OtherCodec);
  }
  for (let slot = 1; slot < graph.slotCount; slot++) {
    const isKey = graph.op(slot) === Op.ClassOf && graph.has(graph.rootOf(slot), HASHED);
    if (isKey && isRaw[graph.subject(slot)])
      constraints.add(slot, graph.subject(slot), BYTES_TERMINAL, Cost.OtherCodec);
  }
}
