// What an attribute is taken for, where its object is unknown or does not define it. All of this is `inferred`.
import { guessedRow, signatureOf } from "../../library/signatures.js";
import { AttributeFlag } from "../../model/facts.js";
import { FILE, INFERRED } from "../../model/kinds.js";
import { MAX_GUESSED_CLASSES, MAX_SEARCHED_CLASSES } from "../../model/limits.js";
import { GUESSED } from "../../model/uses.js";
import { readLibraryMember } from "../results/apply.js";
import { ancestorsOf } from "../state/hierarchy.js";
import type { LinkedClass, Solver } from "../state/solver.js";
import { Lookup, lookUp } from "./class-lookup.js";

/** An attribute of something unknown is taken for that of the few classes that have one of its name. */
export function guessAttribute(solver: Solver, op: number): void {
  if (solver.has(op, GUESSED)) return;
  solver.use(op, GUESSED);
  solver.addKinds(op, INFERRED);
  const id = solver.nameId(op);
  const name = solver.name(op);
  const row = guessedRow(name);
  // The project's own classes come first: its `decode` is no codec's, unless a literal may name one.
  const isCodec = row === "str.encode" || row === "str.decode";
  const mayBeOwn =
    row === undefined ||
    row.startsWith("any.") ||
    (isCodec && !(solver.attributeFlags(op) & AttributeFlag.MayNameCodec));
  const candidates = mayBeOwn && !name.startsWith("__") ? nearbyClassesWith(solver, op) : [];
  // Far from such a class, it may as well be a string's method, and so is neither.
  const owners = isCodec ? candidates.filter(({ solved }) => isInOneFolder(solver, op, solved.slot)) : candidates;
  const isLibrarys = row && !(isCodec && mayBeOwn && solver.classesByAttribute.has(id));
  if (isLibrarys && readLibraryMember(solver, op, solver.subject(op), row) && owners.length === 0) return;
  for (const owner of owners) solver.connect(lookUp(solver, owner, id, Lookup.Open | Lookup.ThroughInstance), op);
  if (owners.length === 0) solver.addUnknown(op);
}

/** A file's method that a class does not define is, by `__getattr__` or `setattr`, that of the file that it wraps. */
export function delegateToFiles(solver: Solver, op: number): void {
  const row = `file.${solver.name(op)}`;
  if (!signatureOf(row)) return;
  for (const linked of solver.instanceClasses(solver.subject(op))) {
    const fields = ancestorsOf(solver, linked).flatMap((ancestor) => [...ancestor.fields.values()]);
    for (const field of fields.filter((each) => solver.kinds(each) & FILE)) readLibraryMember(solver, op, field, row);
  }
}

function isInOneFolder(solver: Solver, first: number, second: number): boolean {
  const [one, other] = [first, second].map((slot) => solver.moduleOf(slot)?.path.replace(/[^/]*$/, ""));
  return one === other;
}

/**
 * The topmost classes with the attribute that `op` names: those of its module, or else of its package, or of anywhere.
 */
export function nearbyClassesWith(solver: Solver, op: number): LinkedClass[] {
  const all = solver.classesByAttribute.get(solver.nameId(op)) ?? [];
  const module = solver.moduleOf(op);
  if (!module || all.length > MAX_SEARCHED_CLASSES) return [];
  const own = all.filter(({ solved }) => solved.slot > module.base && solved.slot < module.end);
  const prefix = `${module.name.split(".", 1)[0]}.`;
  let near = own.length > 0 ? own : all.filter(({ solved }) => solved.qualifiedName.startsWith(prefix));
  // An attribute that is read, not called, has too plain a name to be trusted from afar.
  if (near.length === 0 && solver.attributeFlags(op) & AttributeFlag.Called) near = all;
  const ids = new Set(near.map(({ id }) => id));
  const topmost = [...new Set(near)].filter(
    ({ solved }) => !solved.order.some((id, index) => index > 0 && ids.has(id)),
  );
  return topmost.length > MAX_GUESSED_CLASSES ? [] : topmost;
}
