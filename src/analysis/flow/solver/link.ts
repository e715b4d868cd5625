import type { Dialect } from "../../../cst/tree-index.js";
import { Field, type ModuleFacts, Op, Operand, OPERANDS, Origin } from "../model/facts.js";
import { Cell, Edge, Part, Sort } from "../model/graph.js";
import { IntList, sharedInts } from "../model/int-list.js";
import { BYTES, INFERRED, MODULE, STR, UNICODE } from "../model/kinds.js";
import { ModuleIndex } from "../model/solution.js";
import { StringTable } from "../model/string-table.js";
import { OBSERVED } from "../model/uses.js";
import { declareClass } from "./hierarchy.js";
import { type LinkedModule, Solver } from "./solver.js";

export interface SolverInput {
  readonly facts: ModuleFacts;
  readonly dialect: Dialect;
  /** For doctests: the path of the module whose globals they see. */
  readonly inherits?: string;
}

/** Joins the facts of all modules in one graph. */
export function link(inputs: readonly SolverInput[], rules: (solver: Solver, op: number) => void): Solver {
  const count = inputs.reduce((sum, { facts }) => sum + facts.slots.length / Field.Count, 64);
  // Pages that are never written cost no memory, so there is room to spare and no copying.
  const reserve = (length: number, used: number): IntList => {
    const list = new IntList(sharedInts(length));
    list.extend(used);
    return list;
  };
  const arrays = {
    slots: reserve(count * 2 * Cell.Count, Cell.Count),
    edges: reserve(count * 3 * Edge.Count, Edge.Count),
    lists: reserve(count * 2, 1),
    objects: reserve(count * Part.Count, Part.Count),
    sets: reserve(count * 6, 1),
  };
  const solver = new Solver(arrays, new StringTable(), rules);
  solver.modules = inputs.map((input, index) => copyModule(solver, input, index));
  solver.moduleIndex = new ModuleIndex(solver.modules);
  solver.sourceSlots = solver.slotCount;
  // A file's examples come after its own code, and are not what an import of it gives.
  for (const module of solver.modules.toReversed()) solver.modulesByPath.set(module.path, module);
  inputs.forEach((input, index) => wireModule(solver, solver.modules[index]!, input));
  return solver;
}

function copyModule(solver: Solver, { facts, dialect }: SolverInput, index: number): LinkedModule {
  const base = solver.slotCount - 1;
  const count = facts.slots.length / Field.Count;
  const texts = facts.strings.map((text) => solver.strings.idOf(text));
  const listBase = solver.lists.extend(facts.lists.length);
  const lists = solver.lists.items;
  for (let at = 1; at < facts.lists.length;) {
    const end = at + (lists[listBase + at] = facts.lists[at]!);
    for (at++; at <= end; at++) lists[listBase + at] = facts.lists[at]! && facts.lists[at]! + base;
  }

  solver.slots.extend((count - 1) * Cell.Count);
  const cells = solver.slots.items;
  const fields = facts.slots;
  for (let slot = 1; slot < count; slot++) {
    const from = slot * Field.Count;
    const to = (base + slot) * Cell.Count;
    const operands = OPERANDS[(cells[to] = fields[from]!) as Op];
    for (let place = 0; place < 3; place++) {
      const value = fields[from + Field.A + place]!;
      if (value === 0) continue;
      const operand = operands[place]!;
      const shift = operand === Operand.Slot ? base : operand === Operand.List ? listBase : 0;
      cells[to + Cell.A + place] = operand === Operand.Text ? texts[value]! : value + shift;
    }
    cells[to + Cell.Serial] = fields[from + Field.Serial]!;
    cells[to + Cell.Line] = fields[from + Field.Line]!;
    cells[to + Cell.Uses] = fields[from + Field.Uses]!;
  }

  const module: LinkedModule = {
    path: facts.path,
    name: facts.moduleName,
    dialect,
    base,
    end: base + count,
    globals: facts.globals && facts.globals + listBase,
    nodeSlots: facts.nodeSlots,
    object: solver.addObject(Sort.Module, MODULE, index),
    members: new Map(),
    starImports: [],
    exported: facts.exported,
  };
  for (let at = module.globals + 1, end = module.globals + lists[module.globals]!; at <= end; at++) {
    module.members.set(solver.get(lists[at]!, Cell.B), lists[at]!);
  }
  return module;
}

function wireModule(solver: Solver, module: LinkedModule, { facts, inherits }: SolverInput): void {
  const { base, end, dialect } = module;
  const { edges, observed } = facts;
  for (let at = 0; at < edges.length; at += 2) solver.connect(edges[at]! + base, edges[at + 1]! + base);
  for (let slot = base + 1; slot < end; slot++) {
    const op = solver.op(slot);
    if (op === Op.Constant) settleStringKind(solver, slot, dialect);
    else if (op === Op.Class) declareClass(solver, module, slot);
    else if (op === Op.ImportAll) module.starImports.push(solver.get(slot, Cell.A));
    else if (op !== Op.Merge) solver.watchOperands(slot);
  }
  if (inherits !== undefined) {
    module.starImports.unshift(solver.addSlot(0, Op.Import, 0, solver.strings.idOf(inherits), SEES_EVERY_NAME));
  }
  for (let at = 0; at < observed.length; at += 2) {
    const slot = observed[at]! + base;
    const kinds = observed[at + 1]!;
    solver.use(slot, OBSERVED);
    solver.give(slot, (kinds & ~BYTES) | INFERRED);
    if (kinds & BYTES) solver.connect(solver.constant(slot, STR, Origin.BinaryLiteral), slot);
  }
}

/** In place of an Import's count of packages: its `*` takes private names too. */
export const SEES_EVERY_NAME = -1;

/** Within the solver, STR is Python 2's `str`, which has yet to become text or bytes. */
function settleStringKind(solver: Solver, slot: number, dialect: Dialect): void {
  const kinds = solver.get(slot, Cell.A);
  if (dialect === 3 && kinds === STR) solver.set(slot, Cell.A, UNICODE);
  if (dialect === 2 && kinds === BYTES) {
    solver.set(slot, Cell.A, STR);
    solver.set(slot, Cell.C, Origin.Data);
  }
}
