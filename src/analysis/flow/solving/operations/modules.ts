// Imports, globals, builtins and the names of the library.
import { BUILTINS } from "../../../language/builtin-names.js";
import { MODULE_ALIASES } from "../../library/classes.js";
import { rowSignature, rowValue } from "../../library/rows.js";
import { NO_POSITION, Op, Origin, SEES_EVERY_NAME } from "../../model/facts.js";
import { EXTERNAL, STR } from "../../model/kinds.js";
import { MAX_NAME_PARTS } from "../../model/limits.js";
import { IMPORTED } from "../../model/uses.js";
import { buildValue } from "../results/apply.js";
import type { LinkedModule, Solver } from "../state/solver.js";

const STANDARD_STREAMS = new Set(["sys.stdin", "sys.stdout"]);
const MODULE_ATTRIBUTES = new Set(["__name__", "__file__", "__doc__"]);

/** The slot of something outside the project. */
function externalSlot(solver: Solver, spelled: string): number {
  let slot = solver.externalSlots.get(spelled);
  if (slot !== undefined) return slot;
  const name = MODULE_ALIASES.get(spelled) ?? spelled;
  if (name !== spelled) slot = externalSlot(solver, name);
  else slot = buildValue(solver, name, 0) || solver.holding(0, solver.heap.newExternal(solver.idOf(name)));
  solver.externalSlots.set(spelled, slot);
  return slot;
}

/** Gives `op` an attribute of something outside the project. */
export function readExternal(solver: Solver, op: number, owner: string, name: string): void {
  if (owner.split(".").length >= MAX_NAME_PARTS) solver.addUnknown(op);
  else addExternal(solver, op, `${owner}.${name}`, solver.resultPoint(op));
}

function addExternal(solver: Solver, op: number, name: string, point: number = 0): void {
  // Each mention can become `sys.stdout.buffer` by itself.
  if (name.startsWith("sys.std") && rowValue(name)) {
    solver.connect(buildValue(solver, name, op), op);
    return noteStandardStream(solver, op, name, op, false);
  }
  const slot = externalSlot(solver, name);
  // A mere name never changes, and needs no edge.
  if (solver.kinds(slot) === EXTERNAL) solver.addKinds(op, EXTERNAL, solver.objectSet(slot));
  else solver.connect(slot, op, point);
}

/**
 * What a module puts in the place of a standard stream carries what it, and the modules that it imports, pass through
 * that stream.
 */
export function noteStandardStream(
  solver: Solver,
  op: number,
  name: string,
  stream: number,
  isAssigned: boolean,
): void {
  if (!STANDARD_STREAMS.has(name)) return;
  const module = solver.moduleOf(op)!;
  const own = solver.derive(op, Op.Element, stream, NO_POSITION);
  for (const { path } of isAssigned ? new Set([module, ...importsOf(solver, module)]) : [module]) {
    let contents = solver.standardStreams.get(`${name} ${path}`);
    if (!contents) solver.standardStreams.set(`${name} ${path}`, (contents = { assigned: 0, mentioned: [] }));
    // One requirement for each keeps this linear: the first replacement stands for them all.
    if (contents.assigned !== 0 && (contents.mentioned.length > 0 || !isAssigned))
      solver.strings.requireSameStringType(op, own, contents.assigned);
    else if (isAssigned)
      for (const mention of contents.mentioned) solver.strings.requireSameStringType(op, mention, own);
    if (isAssigned) contents.assigned ||= own;
    else contents.mentioned.push(own);
  }
}

function importsOf(solver: Solver, module: LinkedModule): LinkedModule[] {
  if (!module.imports) {
    module.imports = [];
    for (let slot = module.base + 1; slot < module.end; slot++) {
      const imported = solver.op(slot) === Op.Import ? importedModule(solver, slot) : undefined;
      if (imported) module.imports.push(imported);
    }
  }
  return module.imports;
}

function importedModule(solver: Solver, slot: number): LinkedModule | undefined {
  let path = solver.importPath(slot);
  for (let up = solver.packagesUp(slot); up > 0; up--) {
    path = path.replace(/\/__init__\.py$/, "").replace(/[^/]*$/, "__init__.py");
  }
  return solver.modulesByPath.get(path);
}

export function importModule(solver: Solver, slot: number): void {
  const module = importedModule(solver, slot);
  if (module) return solver.addObject(slot, module.object);
  const parts = solver.name(slot).split(".");
  addExternal(solver, slot, parts.slice(0, parts.length - solver.packagesUp(slot)).join("."));
}

export function readUnbound(solver: Solver, slot: number): void {
  const module = solver.moduleOf(slot)!;
  const name = solver.name(slot);
  if (MODULE_ATTRIBUTES.has(name)) return solver.connect(solver.constant(slot, STR, Origin.Text), slot);
  if (module.starImports.length > 0 && readStarred(solver, slot, module, name, new Set([module]))) return;
  if (BUILTINS[2].has(name) || BUILTINS[3].has(name)) addExternal(solver, slot, `builtins.${name}`);
  else solver.addUnknown(slot);
}

/** Gives `op` a global of a module of the project. */
export function readGlobal(solver: Solver, op: number, object: number, name: string): void {
  const module = solver.modules[solver.heap.moduleIndex(object)]!;
  const folder = /(^|.*\/)__init__\.py$/.exec(module.path)?.[1];
  const submodule =
    folder === undefined
      ? undefined
      : (solver.modulesByPath.get(`${folder}${name}/__init__.py`) ?? solver.modulesByPath.get(`${folder}${name}.py`));
  if (readMember(solver, op, module, name, new Set([module])) && solver.moduleOf(op) !== module) return;
  if (submodule) solver.addObject(op, submodule.object);
  // An extension module has only its stub.
  else if (folder !== undefined && solver.library.isOfUser(`${module.name}.${name}`))
    addExternal(solver, op, `${module.name}.${name}`);
}

function readMember(solver: Solver, op: number, module: LinkedModule, name: string, seen: Set<LinkedModule>): boolean {
  const member = module.members.get(solver.idOf(name));
  if (member === undefined) return readStarred(solver, op, module, name, seen);
  solver.use(member, IMPORTED);
  solver.connect(solver.memberValue(member), op);
  return true;
}

function readStarred(solver: Solver, op: number, module: LinkedModule, name: string, seen: Set<LinkedModule>): boolean {
  let inStubs: string | undefined;
  for (const slot of module.starImports.toReversed()) {
    const source = importedModule(solver, slot);
    if (!source) {
      const owner = solver.name(slot);
      const qualified = `${MODULE_ALIASES.get(owner) ?? owner}.${name}`;
      if (rowSignature(qualified) || rowValue(qualified)) return (addExternal(solver, op, qualified), true);
      if (solver.library.offers(owner, name)) inStubs ??= qualified;
      continue;
    }
    const isOffered =
      solver.packagesUp(slot) === SEES_EVERY_NAME || (source.exported?.includes(name) ?? name[0] !== "_");
    if (isOffered && !seen.has(source) && readMember(solver, op, source, name, seen.add(source))) return true;
  }
  // A stub has names that Python 2's module had not, so the project's own come first.
  if (inStubs !== undefined) addExternal(solver, op, inStubs);
  return inStubs !== undefined;
}
