import { BUNDLED_LIBRARY, type Library } from "./library/library.js";
import type { Solution } from "./model/solution.js";
import { link, type SolverInput } from "./solving/link.js";
import { solvePointsTo } from "./solving/points-to.js";
import { doubtArrays } from "./solving/results/arrays.js";
import { isDoubtfulClash } from "./solving/results/stub-call.js";
import { findClashes } from "./strings/clashes.js";
import { decideStringTypes, NO_STRINGS } from "./strings/decide.js";

export type { SolverInput };

/** Works out what every value of a project can be. It empties `inputs`, whose memory it needs. */
export function solve(inputs: SolverInput[], library: Library = BUNDLED_LIBRARY): Solution {
  return solveWith(inputs, library, false);
}

/** The same for code that is not going to change, so that each string is what it is. */
export function solveAsWritten(inputs: SolverInput[], library: Library = BUNDLED_LIBRARY): Solution {
  return solveWith(inputs, library, true);
}

function solveWith(inputs: SolverInput[], library: Library, isAsWritten: boolean): Solution {
  const solver = link(inputs);
  solver.isAsWritten = isAsWritten;
  solver.library = library;
  inputs.length = 0;
  solvePointsTo(solver);
  doubtArrays(solver);
  const { slots, edges, lists, objects, sets } = solver.arrays;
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
    strings: isAsWritten ? NO_STRINGS : decideStringTypes(solver),
    clashes: isAsWritten ? findClashes(solver).filter((clash) => !isDoubtfulClash(solver, clash)) : [],
  };
}
