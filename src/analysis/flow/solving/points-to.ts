import { Op } from "../model/facts.js";
import { markCountedClasses, markIterators, markRaisedClasses } from "./class-uses.js";
import { seed } from "./evaluate.js";
import { standInForMissing } from "./operations/declared.js";
import { doubtDecoratedIntegers, passThroughDecorators } from "./operations/decorators.js";
import { presumeGeneratedOperators } from "./operations/generated-operators.js";
import { linearizeClasses } from "./state/hierarchy.js";
import { unpackAwaitedFormats } from "./results/format-rules.js";
import type { Solver } from "./state/solver.js";
import { declareFromStubs } from "./stub-declarations.js";
import { requireTextInCalls } from "./text-needs.js";
import { addUnknowns, guessAttributes } from "./unknowns.js";
import { callDescriptors } from "./operations/descriptors.js";
import { findAttributeCopies, propagateWithEntries } from "./operations/entry-copies.js";

/** Gives each slot of a linked project its kinds and the objects that it points to. */
export function solvePointsTo(solver: Solver): void {
  const count = solver.writtenSlotCount;
  // Names of modules and classes come first, since an attribute cannot be looked up until the bases are known.
  const isEarly = (op: Op): boolean => op === Op.Import || op === Op.Unbound || op === Op.Class;
  for (let slot = 1; slot < count; slot++) if (isEarly(solver.op(slot))) seed(solver, slot);
  solver.propagate();
  linearizeClasses(solver);

  solver.resumeWaiting();
  for (let slot = 1; slot < count; slot++) {
    if (!isEarly(solver.op(slot))) seed(solver, slot);
    // The order matters: it decides which objects a value keeps past MAX_OBJECTS, and what a rule that looks once sees.
    if (solver.op(slot) === Op.Result) solver.propagate();
  }
  findAttributeCopies(solver);
  propagateWithEntries(solver);

  unpackAwaitedFormats(solver);
  passThroughDecorators(solver);
  callDescriptors(solver);
  propagateWithEntries(solver);
  presumeGeneratedOperators(solver);
  standInForMissing(solver);
  guessAttributes(solver);
  propagateWithEntries(solver);
  declareFromStubs(solver);
  doubtDecoratedIntegers(solver);
  markCountedClasses(solver);
  addUnknowns(solver);
  propagateWithEntries(solver);
  requireTextInCalls(solver);
  markRaisedClasses(solver);
  markIterators(solver);
}
