import type { Dialect } from "../../../cst/tree-index.js";
import { FACT_SIZE } from "../model/fact-table.js";
import { type ModuleFacts, Op, Origin, SEES_EVERY_NAME } from "../model/facts.js";
import { EDGE_SIZE, SLOT_SIZE } from "../model/graph.js";
import { OBJECT_SIZE } from "../model/heap.js";
import { countedAt, IntList, sharedInts } from "../model/int-list.js";
import { BYTES, INFERRED, STR, UNICODE } from "../model/kinds.js";
import { ModuleIndex } from "../model/solution.js";
import { StringTable } from "../model/string-table.js";
import { OBSERVED } from "../model/uses.js";
import { evaluate } from "./evaluate.js";
import { declareClass } from "./state/hierarchy.js";
import { type LinkedModule, Solver } from "./state/solver.js";

export interface SolverInput {
  readonly facts: ModuleFacts;
  readonly dialect: Dialect;
  /** For doctests: the path of the module whose globals they see. */
  readonly inherits?: string;
}

/** Joins the facts of all modules in one graph. */
export function link(inputs: readonly SolverInput[]): Solver {
  const count = inputs.reduce((sum, { facts }) => sum + facts.slots.length / FACT_SIZE, 64);
  // Pages that are never written cost no memory, so there is room to spare and no copying.
  const reserve = (length: number, used: number): IntList => {
    const list = new IntList(sharedInts(length));
    list.extend(used);
    return list;
  };
  const arrays = {
    slots: reserve(count * 2 * SLOT_SIZE, SLOT_SIZE),
    edges: reserve(count * 3 * EDGE_SIZE, EDGE_SIZE),
    lists: reserve(count * 2, 1),
    objects: reserve(count * OBJECT_SIZE, OBJECT_SIZE),
    sets: reserve(count * 6, 1),
  };
  const solver = new Solver(arrays, new StringTable(), evaluate);
  solver.modules = inputs.map((input, index) => copyModule(solver, input, index));
  solver.moduleIndex = new ModuleIndex(solver.modules);
  solver.writtenSlotCount = solver.slotCount;
  // A file's examples come after its own code, and are not what an import of it gives.
  for (const module of solver.modules.toReversed()) solver.modulesByPath.set(module.path, module);
  inputs.forEach((input, index) => wireModule(solver, solver.modules[index]!, input));
  return solver;
}

function copyModule(solver: Solver, { facts, dialect }: SolverInput, index: number): LinkedModule {
  const base = solver.slotCount - 1;
  const texts = facts.strings.map((text) => solver.idOf(text));
  const listBase = solver.lists.extend(facts.lists.length);
  const lists = solver.lists.items;
  for (let at = 1; at < facts.lists.length;) {
    const end = at + (lists[listBase + at] = facts.lists[at]!);
    for (at++; at <= end; at++) lists[listBase + at] = facts.lists[at]! && facts.lists[at]! + base;
  }
  solver.append(facts.slots, { slotBase: base, listBase, texts });

  const globals = facts.globals && facts.globals + listBase;
  return {
    path: facts.path,
    name: facts.moduleName,
    dialect,
    base,
    end: solver.slotCount,
    globals,
    nodeSlots: facts.nodeSlots,
    object: solver.heap.newModule(index),
    members: new Map(countedAt(lists, globals).map((member) => [solver.nameId(member), member])),
    starImports: [],
    exported: facts.exported,
  };
}

function wireModule(solver: Solver, module: LinkedModule, { facts, inherits }: SolverInput): void {
  const { base, end, dialect } = module;
  const { edges, observed } = facts;
  for (let at = 0; at < edges.length; at += 2) solver.connect(edges[at]! + base, edges[at + 1]! + base);
  for (let slot = base + 1; slot < end; slot++) {
    const op = solver.op(slot);
    if (op === Op.Constant) readInDialect(solver, slot, dialect);
    else if (op === Op.Class) declareClass(solver, module, slot);
    else if (op === Op.ImportAll) module.starImports.push(solver.subject(slot));
    else if (op === Op.Declared) solver.declaredSlots.push(slot);
    else if (op === Op.Wrap) solver.wrapSlots.push(slot);
    else if (op !== Op.Merge) solver.watchOperands(slot);
  }
  if (inherits !== undefined)
    module.starImports.unshift(solver.addSlot(0, Op.Import, solver.idOf(""), solver.idOf(inherits), SEES_EVERY_NAME));
  for (let at = 0; at < observed.length; at += 2) {
    const slot = observed[at]! + base;
    const kinds = observed[at + 1]!;
    solver.use(slot, OBSERVED);
    solver.addKinds(slot, (kinds & ~BYTES) | INFERRED);
    if (kinds & BYTES) solver.connect(solver.constant(slot, STR, Origin.BinaryLiteral), slot);
  }
}

/** Within the solver, STR is Python 2's `str`, which has yet to become text or bytes. */
function readInDialect(solver: Solver, constant: number, dialect: Dialect): void {
  const kinds = solver.constantKinds(constant);
  const origin = solver.stringOrigin(constant);
  if (dialect === 3 && kinds === STR) solver.setConstant(constant, UNICODE, origin);
  if (dialect === 2 && kinds === BYTES)
    solver.setConstant(constant, STR, origin === Origin.DeclaredBytes ? origin : Origin.Data);
}
