import { isStandardModule } from "../../language/standard-modules.js";
import { NO_POSITION, Op, Origin } from "../model/facts.js";
import { Cell, RESULT, siteOf, Sort } from "../model/graph.js";
import { ANY_KIND, STRING } from "../model/kinds.js";
import { signatureOf, type Signature, type Term } from "../library/signatures.js";
import * as use from "../model/uses.js";
import { callUnseen, valueOfArgument, writtenCall } from "./calls.js";
import { classObject, foreignClass } from "./hierarchy.js";
import { WORDS } from "./library-words.js";
import type { Solver } from "./solver.js";

/** In a tie, what stands for "must be bytes" and "must be text". */
export const BYTES_SIDE = -1;
export const TEXT_SIDE = -2;
/** In place of a tie's site: the value only leans that way, and nothing is converted if it goes the other. */
export const LEANING = -1;

/** What each code of a parameter says is done with its argument. */
const PARAMETER_USES: Readonly<Record<string, number>> = {
  _: 0,
  x: use.ESCAPED,
  n: use.OPERATED,
  i: use.INTEGER,
  h: use.HASHED | use.STORED,
  it: use.ITERATED,
  sorted: use.ITERATED,
  seq: use.INDEXED,
  len: use.MEASURED | use.COUNTED,
  in: use.MEASURED,
  pat: use.PATTERN,
  adv: use.ADVANCED | use.GIVEN_TO_NEXT,
  truth: use.TRUTH_TESTED,
  ord: use.ORDERED | use.OPERATED,
  st: use.STORED | use.REREAD,
  seen: use.SHOWN,
  // Shown, and so text.
  sh: use.SHOWN,
  // Bytes, text, and a file of each.
  b: use.OPERATED,
  t: use.OPERATED,
  bf: use.OPERATED,
  tf: use.ITERATED,
  // A string of one sort with the receiver, with the first argument, with what the file holds, with the pattern.
  s: use.OPERATED,
  like: use.OPERATED,
  w: use.OPERATED,
  r: use.OPERATED,
  char: use.OPERATED,
};

/** One call of something that the tables describe. */
export class LibraryCall {
  /** The value given for each parameter, and its site. */
  readonly args: number[] = [];
  readonly sites: number[] = [];
  readonly positional: number[] = [];
  /** The Keyword slots that name no parameter. */
  readonly keywords: number[] = [];
  private elements: Map<number, number> | undefined = undefined;

  constructor(
    readonly solver: Solver,
    readonly op: number,
    readonly self: number = 0,
    /** The Attribute slot of a method. */
    readonly attribute: number = 0,
  ) {}

  /** The slot of a term's value, or 0 if it has none. */
  build(term: Term): number {
    if (term.word[0] === "$")
      return term.word === "$*" ? this.union(this.positional) : (this.args[Number(term.word[1])] ?? 0);
    return WORDS[term.word]!(this, term.args);
  }

  derive(op: Op, a: number, b: number = 0, c: number = 0): number {
    return a === 0 ? 0 : this.solver.derive(this.op, op, a, b, c);
  }

  each(source: number): number {
    let element = (this.elements ??= new Map()).get(source);
    if (element === undefined) this.elements.set(source, (element = this.derive(Op.Element, source, 0, NO_POSITION)));
    return element;
  }

  constant(kinds: number, origin: Origin = Origin.Literal): number {
    return this.solver.constant(this.op, kinds, origin);
  }

  unknown(): number {
    const slot = this.solver.addSlot(this.op);
    this.solver.giveUnknown(slot);
    return slot;
  }

  union(slots: readonly number[]): number {
    const present = slots.filter((slot) => slot !== 0);
    if (present.length < 2) return present[0] ?? 0;
    const merged = this.solver.addSlot(this.op);
    for (const slot of present) this.solver.connect(slot, merged);
    return merged;
  }

  container(kind: number, elements: number, values?: number): number {
    const stored = (source: number): number => {
      const slot = this.solver.store(this.op);
      this.solver.connect(source, slot);
      return slot;
    };
    const object = this.solver.container(this.op, kind, stored(elements), values === undefined ? 0 : stored(values));
    return this.solver.holding(this.op, object);
  }

  instance(className: string): number {
    return this.solver.holding(
      this.op,
      classObject(this.solver, foreignClass(this.solver, className), Sort.Instance, false),
    );
  }

  call(callee: number, args: readonly number[]): number {
    return this.derive(Op.Call, callee, this.solver.list(args));
  }

  /** Notes what is done with an argument. */
  take(code: string, value: number, site: number): void {
    const { solver } = this;
    solver.use(value, PARAMETER_USES[code]!);
    if (code === "b") solver.tie(value, BYTES_SIDE, site);
    else if (code === "t" || code === "sh") solver.tie(value, TEXT_SIDE, site);
    // A string in the place of a file is its name.
    else if (code === "bf") solver.tie(this.each(this.derive(Op.Narrow, value, 0, ANY_KIND & ~STRING)), BYTES_SIDE);
    else if (code === "tf") solver.tie(this.each(value), TEXT_SIDE);
    else if (code === "s") solver.tie(value, this.self, site);
    else if (code === "like") solver.tie(value, this.args[0] ?? 0, site);
    else if (code === "w") solver.tie(value, this.each(this.self), site);
    else if (code === "r") solver.tie(value, this.madeFrom(), site);
    else if (code === "sorted") solver.use(this.each(value), use.ORDERED);
    else if (code === "char") solver.tie(value, this.constant(0, Origin.Character));
  }

  /** The pattern or format from which the receiver was compiled, where it came straight from that call. */
  madeFrom(): number {
    const { solver } = this;
    const seen = new Set([this.self]);
    for (const slot of seen) {
      if (seen.size > MOST_STEPS_BACK) break;
      const made = solver.compiledFrom.get(slot);
      if (made !== undefined) return made;
      if (solver.op(slot) === Op.Narrow) seen.add(solver.get(slot, Cell.A));
      for (const source of solver.sourcesOf(slot)) seen.add(source);
    }
    return 0;
  }
}

const MOST_STEPS_BACK = 30;

/** The slot of a value that a table describes. */
export function buildValue(solver: Solver, term: Term, origin: number = 0): number {
  return new LibraryCall(solver, origin).build(term);
}

export function callLibrary(solver: Solver, op: number, name: string, self: number, attribute: number): void {
  const signature = signatureOf(name);
  if (signature) return applySignature(new LibraryCall(solver, op, self, attribute), signature);
  // The tables list what takes bytes, so the rest of the library most likely takes text.
  if (isStandardModule(name.split(".", 1)[0]!)) {
    for (const argument of solver.listAt(op, Cell.B)) solver.tie(valueOfArgument(solver, argument), TEXT_SIDE, LEANING);
  }
  if (!/\.[A-Z]\w*[a-z]\w*$|\.error$/.test(name)) return callUnseen(solver, op);
  const isException = /(Error|error|Exception|Warning)$/.test(name);
  solver.listAt(op, Cell.B).forEach((argument, index) => {
    const value = valueOfArgument(solver, argument);
    solver.use(value, use.ESCAPED);
    if (isException) solver.tie(value, TEXT_SIDE, siteOf(writtenCall(solver, op), index));
  });
  solver.giveObject(op, classObject(solver, foreignClass(solver, name), Sort.Instance, false));
}

function applySignature(call: LibraryCall, { parameters, result }: Signature): void {
  const { solver, op } = call;
  const written = writtenCall(solver, op);
  const rest = parameters.findIndex((parameter) => parameter.isRest);
  solver.listAt(op, Cell.B).forEach((argument, index) => {
    const how = solver.op(argument);
    let value = valueOfArgument(solver, argument);
    let place = call.positional.length;
    if (how === Op.Keyword || how === Op.DoubleStar) {
      place = parameters.findIndex(({ name }) => name === solver.textAt(argument, Cell.B));
      if (place < 0) call.keywords.push(argument);
      if (place < 0) return solver.use(value, use.ESCAPED);
    } else {
      if (how === Op.Star) value = call.each(value);
      call.positional.push(value);
    }
    const isRest = how !== Op.Keyword && rest >= 0 && place > rest;
    const site = how === Op.Star ? 0 : siteOf(written, index);
    if (!isRest) {
      call.args[place] = value;
      call.sites[place] = site;
    }
    const code = parameters[isRest ? rest : place]?.code ?? "n";
    if (code !== "_") call.take(code, value, site);
  });
  solver.connect(call.build(result), op, siteOf(written === op ? op : 0, RESULT));
}
