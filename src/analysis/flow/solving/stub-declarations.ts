// Stubs that describe the project's own code: the stub of a module, and that of a library method which a class overrides.
// Like a type hint, they stand in only for what the project does not show.
import { Passing } from "../../stubs/declarations.js";
import { membersOf, type StubScope, type StubType } from "../../stubs/types.js";
import type { Entry, StubFunction } from "../library/library.js";
import { Op, Role } from "../model/facts.js";
import { ANY_KIND, INFERRED, NONE } from "../model/kinds.js";
import { DECLARED, OBSERVED, REACHED } from "../model/uses.js";
import { LibraryCall } from "./results/library-call.js";
import { RESULT_RULES } from "./results/rules.js";
import { StubValues } from "./results/stub-values.js";
import { ancestorsOf, isOfProject } from "./state/hierarchy.js";
import type { LinkedClass, Solver } from "./state/solver.js";

export function declareFromStubs(solver: Solver): void {
  const { library } = solver;
  for (const module of solver.modules) {
    if (!library.isOfUser(module.name)) continue;
    for (const [name, member] of module.members)
      declare(solver, solver.memberValue(member), library.entryOf(`${module.name}.${solver.texts[name]}`));
  }
  for (const linked of solver.classesBySlot.values()) declareMembers(solver, linked);
  solver.propagate();
}

function declareMembers(solver: Solver, linked: LinkedClass): void {
  const { library } = solver;
  const { qualifiedName, slot } = linked.solved;
  if (library.isOfUser(solver.moduleOf(slot)!.name) && library.classNamed(qualifiedName)) {
    for (const [name, value] of [...linked.members, ...linked.fields])
      declare(solver, value, library.memberOf(library.classNamed(qualifiedName)!, solver.texts[name]!));
  }
  const bases = ancestorsOf(solver, linked).filter((base) => !isOfProject(base) && base.solved.hasUnknownBase);
  if (bases.length === 0) return;
  for (const [id, value] of linked.members) {
    const name = solver.texts[id]!;
    if (solver.op(value) !== Op.Function || name.startsWith("__")) continue;
    const entry = bases.map(({ solved }) => library.entryOf(`${solved.qualifiedName}.${name}`)).find(Boolean);
    if (entry?.kind === "function" && entry.isMethod) declareParameters(solver, value, entry, false);
  }
}

function declare(solver: Solver, value: number, entry: Entry | undefined): void {
  if (entry?.kind === "variable") standIn(solver, value, entry.type, entry.scope, true);
  if (entry?.kind !== "function" || entry.isConstructor) return;
  for (const object of solver.objectsOf(value).filter((each) => solver.heap.isFunction(each))) {
    const fn = solver.heap.functionSlot(object);
    declareParameters(solver, fn, entry, true);
    if (entry.overloads.length === 1) standIn(solver, solver.result(fn), entry.overloads[0]!.result, entry.scope, true);
  }
}

/** An override that the project calls is mostly called by the project alone, and so gets nothing from the library's stub. */
function declareParameters(solver: Solver, fn: number, { overloads, scope }: StubFunction, isOwnStub: boolean): void {
  if (overloads.length !== 1) return;
  const declared = overloads[0]!.parameters.filter(
    ({ passing }) => passing & Passing.ByPosition && !(passing & Passing.Rest),
  );
  const parameters = solver.parameters(fn).filter((parameter) => solver.role(parameter) === Role.Positional);
  parameters.forEach((parameter, place) => {
    const type = declared[place]?.type;
    if (!type || (!isOwnStub && solver.has(parameter, REACHED))) return;
    if (standIn(solver, parameter, type, scope, isOwnStub)) solver.use(parameter, REACHED);
  });
}

/** False if the slot has a value of its own, or the type tells nothing. */
function standIn(solver: Solver, slot: number, type: StubType, scope: StubScope, isOwnStub: boolean): boolean {
  if (solver.kinds(slot) & ANY_KIND & ~NONE || membersOf(type).every(({ kind }) => kind === "none")) return false;
  const values = new StubValues(new LibraryCall(solver, RESULT_RULES, slot), scope, undefined);
  values.isHint = isOwnStub;
  const sample = values.knownValue(type);
  if (sample === 0) return false;
  // Whatever is unknown there is taken to be as declared.
  if (isOwnStub && membersOf(type).every(({ kind }) => kind !== "any")) solver.use(slot, OBSERVED | DECLARED);
  solver.connect(sample, slot);
  solver.addKinds(slot, INFERRED);
  return true;
}
