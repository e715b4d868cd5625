import { Op } from "./model/facts.js";
import { Cell } from "./model/graph.js";
import type { Solution } from "./model/solution.js";
import { evaluate, seed } from "./solver/evaluate.js";
import { markIterators, markRaisedClasses, settleHierarchy } from "./solver/hierarchy.js";
import { link, type SolverInput } from "./solver/link.js";
import { settleUnknowns } from "./solver/unknowns.js";
import { findSides } from "./text/sides.js";

export type { SolverInput };

/** Works out what every value of a project can be. It empties `inputs`, whose memory it needs. */
export function solve(inputs: SolverInput[]): Solution {
  const solver = link(inputs, evaluate);
  inputs.length = 0;
  const count = solver.sourceSlots;
  // Names of modules and classes come first, since an attribute cannot be looked up until the bases are known.
  const isEarly = (op: Op): boolean => op === Op.Import || op === Op.Unbound || op === Op.Class;
  for (let slot = 1; slot < count; slot++) if (isEarly(solver.op(slot))) seed(solver, slot);
  solver.drain();
  settleHierarchy(solver);

  solver.resumeWaiting();
  for (let slot = 1; slot < count; slot++) {
    if (!isEarly(solver.get(slot, Cell.Op))) seed(solver, slot);
    if (solver.op(slot) === Op.Result) solver.drain();
  }
  solver.drain();
  settleUnknowns(solver);
  markRaisedClasses(solver);
  markIterators(solver);

  const { slots, edges, lists, objects, sets } = solver;
  return {
    arrays: {
      slots: slots.view(),
      edges: edges.view(),
      lists: lists.view(),
      objects: objects.view(),
      sets: sets.view(),
    },
    texts: solver.texts,
    modules: solver.modules.map(({ path, name, dialect, base, end, globals, nodeSlots }) => {
      return { path, name, dialect, base, end, globals, nodeSlots };
    }),
    classes: solver.classes.map(({ solved }) => solved),
    sides: findSides(solver),
  };
}
