import { AttributeFlag, FunctionFlag, Op } from "../model/facts.js";
import { Cell, Part, RESULT, siteOf, Sort } from "../model/graph.js";
import { ANY_KIND, FILE, FUNCTION, INFERRED, INSTANCE, PARTIAL, UNKNOWN } from "../model/kinds.js";
import { BACKING_TYPES, METHOD_OWNERS, PROPERTY_MAKERS } from "../library/classes.js";
import { guessedMethod, signatureOf, valueOf } from "../library/signatures.js";
import { MOST_NAMESAKES } from "../model/limits.js";
import { CONVERTIBLE, GUESSED, REREAD, STORED } from "../model/uses.js";
import type { News } from "./evaluate.js";
import { familyOf, noteNamesake } from "./hierarchy.js";
import { buildValue } from "./library-calls.js";
import { noteStandardStream, readForeign, readGlobal } from "./modules.js";
import { fieldOfRecord, optionNamed, OPTIONS_CLASS } from "./record-words.js";
import type { LinkedClass, Solver } from "./solver.js";

/** The ways to reach an attribute, as bits. `Assigned` alone is what has been stored in it. */
const enum Way {
  Open = 1,
  ThroughInstance = 2,
  Assigned = 4,
  Count = 8,
}

export function readAttribute(solver: Solver, news: News): void {
  const { op, source, kinds, objects } = news;
  const id = solver.get(op, Cell.B);
  const name = solver.texts[id]!;
  if (name === "__class__" && solver.get(op, Cell.FirstIn) === 0)
    return solver.connect(solver.derive(op, Op.ClassOf, source), op);
  for (const object of objects) {
    const sort = solver.sort(object);
    const a = solver.part(object, Part.A);
    if (sort === Sort.Module) readGlobal(solver, op, object, name);
    else if (sort === Sort.Foreign)
      readForeign(solver, op, solver.texts[a]!, name, siteOf(solver.rootOf(op) === op ? op : 0, RESULT));
    else if (sort === Sort.Class || sort === Sort.Instance || sort === Sort.Super) readOfClass(solver, op, object, id);
    else if (sort === Sort.Tuple) solver.connect(fieldOfRecord(solver, object, name), op);
  }
  if (!solver.knowsClasses) return;
  if (kinds & METHOD_OWNERS.kinds) {
    for (const [bits, owner] of METHOD_OWNERS.names)
      if (kinds & bits) giveLibraryMember(solver, op, source, `${owner}.${name}`);
  }
  // Past the limit on objects, those that were dropped may have anything there.
  if (kinds & FUNCTION || (kinds & PARTIAL && kinds & INSTANCE && !(solver.get(op, Cell.C) & AttributeFlag.Called)))
    solver.giveUnknown(op);
  if (kinds & (UNKNOWN | PARTIAL)) guessAttribute(solver, op);
}

function giveLibraryMember(solver: Solver, op: number, receiver: number, name: string): boolean {
  const value = valueOf(name);
  if (value) solver.connect(buildValue(solver, value, op), op, siteOf(solver.rootOf(op) === op ? op : 0, RESULT));
  else if (!signatureOf(name)) return false;
  else solver.giveObject(op, solver.addObject(Sort.Method, FUNCTION, receiver, solver.strings.idOf(name), op));
  return true;
}

function readOfClass(solver: Solver, op: number, object: number, name: number): void {
  const linked = solver.classes[solver.part(object, Part.A)]!;
  const sort = solver.sort(object);
  if (!solver.knowsClasses) {
    // A nested class may be a base. All else is looked up once more, later.
    solver.connect(linked.members.get(name) ?? 0, op);
    solver.set(op, Cell.SeenObjects, 0);
    return solver.postpone(op);
  }
  const order = sort === Sort.Super ? linked.solved.order.slice(1) : linked.solved.order;
  const owner = order.find((id) => solver.classes[id]!.members.has(name));
  if (sort === Sort.Super) {
    const owners = owner === undefined ? ownersBeyondMixin(solver, linked, name) : [owner];
    for (const id of owners) solver.connect(viewOf(solver, solver.classes[id]!, name, Way.ThroughInstance), op);
    if (owners.length > 0) return;
  } else if (linked.solved.slot !== 0) {
    const way = solver.part(object, Part.B) | (sort === Sort.Instance ? Way.ThroughInstance : 0);
    solver.connect(viewOf(solver, linked, name, way), op);
  }
  if (owner !== undefined) return;
  for (const id of order) {
    const { slot, qualifiedName } = solver.classes[id]!.solved;
    if (slot !== 0) continue;
    const backing = BACKING_TYPES.get(qualifiedName);
    const receiver = backing ? contentsOf(solver, linked, id, backing) : solver.get(op, Cell.A);
    const table = backing === "unicode" ? "str" : (backing ?? qualifiedName);
    if (giveLibraryMember(solver, op, receiver, `${table}.${solver.texts[name]}`)) return;
  }
  const text = solver.texts[name]!;
  if (linked.solved.qualifiedName === OPTIONS_CLASS) return solver.connect(optionNamed(solver, text), op);
  if (linked.solved.isClassic && text.startsWith("__") && sort === Sort.Instance) noteMissed(linked, text);
  if (linked.solved.slot !== 0) return;
  const guess = guessedMethod(text);
  if (!guess?.startsWith("any.") || !giveLibraryMember(solver, op, solver.get(op, Cell.A), guess))
    solver.giveUnknown(op);
}

/** A mixin's `super` goes on to whatever follows it among the ancestors of the classes that mix it in. */
function ownersBeyondMixin(solver: Solver, { id, solved }: LinkedClass, name: number): number[] {
  const owners = solved.subclasses.flatMap((subclass) => {
    const { order } = solver.classes[subclass]!.solved;
    return order.slice(order.indexOf(id) + 1).find((each) => solver.classes[each]!.members.has(name)) ?? [];
  });
  return [...new Set(owners)];
}

export function noteMissed({ solved }: LinkedClass, name: string): void {
  if (!solved.missedMethods.includes(name)) solved.missedMethods.push(name);
}

/** What an instance holds as a builtin container. All the classes below the one that names that base share it. */
function contentsOf(solver: Solver, linked: LinkedClass, base: number, backing: string): number {
  const ancestors = linked.solved.order.map((id) => solver.classes[id]!);
  const owner = ancestors.findLast(({ solved }) => solved.slot !== 0 && solved.order.includes(base)) ?? linked;
  return (owner.solved.contents ||= buildValue(solver, valueOf(`new.${backing}`)!, owner.solved.slot));
}

/** For a subclass of Python 2's `str`: the string that its instances are. 0 for any other class. */
export function stringOfClass(solver: Solver, linked: LinkedClass): number {
  const base = solver.foreignClasses.get("builtins.str");
  const isOne = base && linked.solved.slot !== 0 && linked.solved.order.includes(base.id);
  return isOne && solver.moduleOf(linked.solved.slot)?.dialect === 2 ? contentsOf(solver, linked, base.id, "str") : 0;
}

/** What the attribute can be for the class, or with `Way.Open` for any class that has it among its ancestors. */
export function viewOf(solver: Solver, linked: LinkedClass, name: number, way: number): number {
  let view = linked.views.get(name * Way.Count + way);
  if (view !== undefined) return view;
  linked.views.set(name * Way.Count + way, (view = solver.addSlot(0, Op.Merge, 0, name)));
  const ancestors = linked.solved.order.map((id) => solver.classes[id]!);
  const relatives = way & Way.Open ? familyOf(solver, linked) : ancestors;
  if (way & Way.Assigned) {
    for (const relative of relatives) solver.connect(relative.fields.get(name) ?? 0, view);
    return view;
  }
  const assigned = viewOf(solver, linked, name, Way.Assigned | (way & Way.Open));
  solver.connect(assigned, view);
  const inherited = ancestors.find((ancestor) => ancestor.members.has(name));
  for (const relative of relatives) {
    const member = relative.members.get(name);
    if (!member || (relative !== inherited && ancestors.includes(relative))) continue;
    solver.connect(solver.derive(0, Op.Bind, member, assigned, way & Way.ThroughInstance ? 1 : 0), view);
  }
  return view;
}

export const EXACT_INSTANCE: number = Way.ThroughInstance;

/** An attribute of something unknown is taken for that of the few classes that have one of its name. */
export function guessAttribute(solver: Solver, op: number): void {
  if (solver.has(op, GUESSED)) return;
  solver.use(op, GUESSED);
  solver.give(op, INFERRED);
  const name = solver.get(op, Cell.B);
  const text = solver.texts[name]!;
  const guess = guessedMethod(text);
  // The project's own classes come first: its `decode` is no codec's, unless a literal may name one.
  const isCodec = guess === "str.encode" || guess === "str.decode";
  const mayBeOwn =
    guess === undefined ||
    guess.startsWith("any.") ||
    (isCodec && !(solver.get(op, Cell.C) & AttributeFlag.MayNameCodec));
  const namesakes = mayBeOwn && !text.startsWith("__") ? namesakesNear(solver, op, name) : [];
  // Far from such a class, it may as well be a string's method, and so is neither.
  const owners = isCodec ? namesakes.filter(({ solved }) => isInOneFolder(solver, op, solved.slot)) : namesakes;
  if (
    guess &&
    !(isCodec && mayBeOwn && solver.namesakes.has(name)) &&
    giveLibraryMember(solver, op, solver.get(op, Cell.A), guess) &&
    owners.length === 0
  )
    return;
  for (const owner of owners) solver.connect(viewOf(solver, owner, name, Way.Open | Way.ThroughInstance), op);
  if (owners.length === 0) solver.giveUnknown(op);
}

/** A file's method that a class does not define is, by `__getattr__` or `setattr`, that of the file that it wraps. */
export function delegateToFiles(solver: Solver, op: number): void {
  if (!signatureOf(`file.${solver.textAt(op, Cell.B)}`)) return;
  for (const object of solver.objectsOf(solver.get(op, Cell.A))) {
    if (solver.sort(object) !== Sort.Instance) continue;
    const fields = solver.classes[solver.part(object, Part.A)]!.solved.order.flatMap((id) => [
      ...solver.classes[id]!.fields.values(),
    ]);
    for (const field of fields.filter((each) => solver.kinds(each) & FILE))
      giveLibraryMember(solver, op, field, `file.${solver.textAt(op, Cell.B)}`);
  }
}

/** Past this many, not even those of one module are looked for. */
const MOST_SEARCHED_NAMESAKES = 200;

function isInOneFolder(solver: Solver, first: number, second: number): boolean {
  const [one, other] = [first, second].map((slot) => solver.moduleOf(slot)?.path.replace(/[^/]*$/, ""));
  return one === other;
}

/** The topmost classes with the name: those of the same module, or else of the same package, or of anywhere. */
function namesakesNear(solver: Solver, op: number, name: number): LinkedClass[] {
  const all = solver.namesakes.get(name) ?? [];
  const module = solver.moduleOf(op);
  if (!module || all.length > MOST_SEARCHED_NAMESAKES) return [];
  const own = all.filter(({ solved }) => solved.slot > module.base && solved.slot < module.end);
  const prefix = `${module.name.split(".", 1)[0]}.`;
  let near = own.length > 0 ? own : all.filter(({ solved }) => solved.qualifiedName.startsWith(prefix));
  // An attribute that is read, not called, has too plain a name to be trusted from afar.
  if (near.length === 0 && solver.get(op, Cell.C) & AttributeFlag.Called) near = all;
  const ids = new Set(near.map(({ id }) => id));
  const topmost = [...new Set(near)].filter(
    ({ solved }) => !solved.order.some((id, index) => index > 0 && ids.has(id)),
  );
  return topmost.length > MOST_NAMESAKES ? [] : topmost;
}

export function assignAttribute(solver: Solver, { op, kinds, objects }: News): void {
  const name = solver.get(op, Cell.B);
  const value = solver.get(op, Cell.C);
  const site = siteOf(solver.has(op, CONVERTIBLE) ? op : 0, 0);
  for (const object of objects) {
    const sort = solver.sort(object);
    const a = solver.part(object, Part.A);
    if (sort === Sort.Foreign && solver.texts[a] === "sys")
      noteStandardStream(solver, op, `sys.${solver.texts[name]}`, value, true);
    else if (sort === Sort.Instance && solver.classes[a]!.solved.qualifiedName === OPTIONS_CLASS)
      solver.connect(value, optionNamed(solver, solver.texts[name]!));
    else if (sort === Sort.Module) solver.connect(value, solver.get(solver.modules[a]!.members.get(name) ?? 0, Cell.A));
    else if (
      (sort === Sort.Instance || sort === Sort.Class || sort === Sort.Super) &&
      solver.classes[a]!.solved.slot !== 0
    ) {
      solver.connect(value, fieldOf(solver, solver.classes[a]!, name), site);
    }
  }
  if (!(kinds & UNKNOWN)) return;
  const module = solver.moduleOf(op)!;
  for (const owner of namesakesNear(solver, op, name)) {
    if (solver.moduleOf(owner.solved.slot) === module) solver.connect(value, fieldOf(solver, owner, name), site);
  }
}

function fieldOf(solver: Solver, linked: LinkedClass, name: number): number {
  let field = linked.fields.get(name);
  if (field !== undefined) return field;
  linked.fields.set(name, (field = solver.addSlot(0, Op.Merge, 0, name)));
  solver.use(field, STORED | REREAD);
  solver.give(field, INFERRED);
  if (!linked.members.has(name)) noteNamesake(solver, name, linked);
  for (const { views, solved } of familyOf(solver, linked)) {
    solver.connect(field, views.get(name * Way.Count + (Way.Assigned | Way.Open)) ?? 0);
    if (solved.order.includes(linked.id)) solver.connect(field, views.get(name * Way.Count + Way.Assigned) ?? 0);
  }
  return field;
}

function boundMethod(solver: Solver, fn: number): number {
  let bound = solver.boundMethods.get(fn);
  if (bound === undefined) solver.boundMethods.set(fn, (bound = solver.addObject(Sort.Bound, FUNCTION, fn)));
  return bound;
}

/** Turns what a class's body holds into what reading the attribute gives. */
export function bindMember(solver: Solver, { op, source, kinds, objects }: News): void {
  const isThroughInstance = solver.get(op, Cell.C) === 1;
  let isPlain = objects.length === 0 && (kinds & ANY_KIND) !== 0;
  solver.give(op, kinds & PARTIAL);
  for (const object of objects) {
    const a = solver.part(object, Part.A);
    switch (solver.sort(object)) {
      case Sort.Function:
        solver.giveObject(op, isThroughInstance ? boundMethod(solver, a) : object);
        break;
      case Sort.Static:
        solver.giveObject(op, solver.part(object, Part.B));
        break;
      case Sort.Property: {
        const setter = solver.part(object, Part.B);
        if (setter !== 0) solver.derive(op, Op.Call, setter, solver.list([0, solver.get(op, Cell.B)]));
        if (a !== 0 && isThroughInstance) solver.connect(solver.derive(op, Op.Call, a, solver.list([0])), op);
        break;
      }
      case Sort.Instance:
        // A descriptor gives whatever its `__get__` makes.
        if (isDescriptor(solver, solver.classes[a]!)) solver.giveUnknown(op);
        else isPlain = true;
        break;
      default:
        isPlain = true;
    }
  }
  if (isPlain && !solver.has(op, GUESSED)) {
    solver.use(op, GUESSED);
    solver.connect(source, op);
  }
}

function isDescriptor(solver: Solver, { solved }: LinkedClass): boolean {
  return defines(solver, solved.order, "__get__");
}

function defines(solver: Solver, order: readonly number[], name: string): boolean {
  return order.some((id) => solver.classes[id]!.members.has(solver.strings.idOf(name)));
}

export function decorate(solver: Solver, { op, kinds, objects }: News): void {
  const method = solver.get(op, Cell.B);
  const makesProperty = (object: number): boolean => {
    const a = solver.part(object, Part.A);
    if (solver.sort(object) === Sort.Function) return (solver.get(a, Cell.C) & FunctionFlag.MakesProperty) !== 0;
    if (solver.sort(object) === Sort.Foreign) return PROPERTY_MAKERS.has(solver.texts[a]!);
    const order = solver.sort(object) === Sort.Class ? solver.classes[a]!.solved.order : [];
    const isProperty = order.some((id) => PROPERTY_MAKERS.has(solver.classes[id]!.solved.qualifiedName));
    return isProperty || (defines(solver, order, "__get__") && !defines(solver, order, "__call__"));
  };
  solver.give(op, INFERRED);
  if (objects.some(makesProperty)) solver.giveObject(op, solver.addObject(Sort.Property, INSTANCE, method));
  else if (objects.length > 0 || kinds & UNKNOWN) solver.connect(method, op);
}

export function rebind(solver: Solver, { op, objects }: News): void {
  for (const object of objects) {
    const fn = solver.part(object, Part.A);
    if (solver.sort(object) !== Sort.Function) solver.giveObject(op, object);
    else if (solver.get(op, Cell.C) === 1) solver.giveObject(op, boundMethod(solver, fn));
    else solver.giveObject(op, solver.addObject(Sort.Static, FUNCTION, fn, object));
  }
}
