// Puts the reason for a string's type into words.
import { Authority, Op, Origin } from "../model/facts.js";
import { BYTES_TERMINAL } from "../model/solution.js";
import type { Step } from "../model/types.js";
import { OBSERVED } from "../model/uses.js";
import { Cost } from "../strings/costs.js";
import type { ProjectView } from "./project-view.js";
import { AUTHORITY_NAMES, nameOf, spellPlace, stepsThrough } from "./steps.js";

/** What a place does that makes a string bytes or text. */
interface Need {
  /** To follow "it": "reaches `struct.unpack`". */
  readonly predicate: string;
  /** Where the place lies for a value of which that can be said, and not only of one that it meets. */
  readonly lies: "ahead" | "behind" | "either";
}

/** The place is one that the value comes from, one that it goes to, or either. */
const behind = (predicate: string): Need => ({ predicate, lies: "behind" });
const ahead = (predicate: string): Need => ({ predicate, lies: "ahead" });
const either = (predicate: string): Need => ({ predicate, lies: "either" });

const ESCAPES = behind("comes from a literal with escapes that look binary");

const LITERAL_NEEDS: Readonly<Partial<Record<Origin, Need>>> = {
  [Origin.Data]: behind("comes from a `b` literal"),
  [Origin.BinaryLiteral]: ESCAPES,
  [Origin.ControlLiteral]: ESCAPES,
  [Origin.RawLiteral]: ESCAPES,
  [Origin.EncodedLiteral]: behind("comes from a literal whose escapes spell UTF-8"),
  [Origin.NonAsciiLiteral]: behind("comes from a literal with characters beyond ASCII"),
  [Origin.DeclaredBytes]: either("is declared so"),
  [Origin.DeclaredText]: either("is declared so"),
  [Origin.DeclaredStr]: either("is declared as `str`"),
};

const FILE_NEEDS: Readonly<Partial<Record<Origin, Need>>> = {
  [Origin.TextFile]: either("passes through a file that is opened as text"),
  [Origin.BinaryFile]: either("passes through a file that is opened as binary"),
  [Origin.Standard]: either("passes through a standard stream"),
  [Origin.Buffer]: either("passes through a StringIO"),
};

/** Why `constraint` has this terminal at one end. `at` is the written slot that stands for it. */
function needOf(view: ProjectView, constraint: number, terminal: number, at: number): Need {
  const { constraints } = view;
  const cause = constraints.cause(constraint);
  const value = constraints.valueOf(constraint);
  const fixedType = terminal === BYTES_TERMINAL ? "a bytearray or Python 3's bytes" : "`unicode`";
  if (
    view.op(cause) === Op.Declared &&
    constraints.cost(constraint) !== Cost.Hint &&
    constraints.point(constraint) === 0
  ) {
    const authority = view.authority(cause);
    return either(authority === Authority.Pin ? "is pinned" : `is declared so by ${AUTHORITY_NAMES[authority]}`);
  }
  if (cause === value && view.op(value) === Op.Constant) {
    const origin = view.stringOrigin(value);
    if (view.isWritten(value)) return LITERAL_NEEDS[origin] ?? behind("comes from a plain literal");
    if (view.has(at, OBSERVED) && origin === Origin.BinaryLiteral) return behind("held no text in the traced run");
    if (view.op(at) === Op.Parameter) return behind("is the name of a keyword argument");
    return FILE_NEEDS[origin] ?? behind(`comes from ${nameOf(view, at)}`);
  }
  if (cause === value && constraints.cost(constraint) === Cost.RiskyConversion)
    return either("is the result of an `encode`, and has its length taken");
  if (constraints.from(constraint) === terminal)
    return either(
      view.solution.strings.reasons[value] === constraint ? `is mixed with ${fixedType}` : `is ${fixedType}`,
    );
  switch (view.op(at)) {
    case Op.Call:
      return ahead(`reaches ${nameOf(view, at)}`);
    case Op.Result:
      return ahead(`is returned by \`${view.name(at)}\``);
    case Op.Narrow:
      return ahead("is told from `unicode`");
    case Op.RefuseUnicode:
      return ahead("must not be `unicode`");
    case Op.Show:
      return ahead("is printed or shown");
    case Op.Binary:
      return ahead(
        value >= view.slotCount ? "is formatted with values that may not be bytes" : `is joined to ${fixedType}`,
      );
    case Op.Compare:
    case Op.Contains:
      return ahead(`is compared with ${fixedType}`);
    default:
      return either(`is mixed with ${fixedType}`);
  }
}

/** The constraints from a node to the terminal that gives it its type. Empty if its type was never in question. */
function pathFrom(view: ProjectView, start: number): number[] {
  const { reasons } = view.solution.strings;
  const path: number[] = [];
  for (let node = start; node > 0 && reasons[node]; node = view.constraints.otherEnd(reasons[node]!, node))
    path.push(reasons[node]!);
  return path;
}

/** Why one node has its type. */
export class StringReason {
  /** `path` leads from the node `start` to a terminal. `place` is where the question is asked. */
  private constructor(
    private readonly view: ProjectView,
    private readonly start: number,
    private readonly path: readonly number[],
    private readonly terminal: number,
    private readonly place: string,
  ) {}

  static ofNode(view: ProjectView, node: number, place: string): StringReason {
    const path = pathFrom(view, node);
    const terminal = view.constraints.terminalOf(path.at(-1) ?? 0);
    return new StringReason(view, node, path, terminal, place);
  }

  /** For what a constraint with a terminal asks of its value, whether or not it gets it. */
  static ofNeed(view: ProjectView, constraint: number, terminal: number, place: string): StringReason {
    return new StringReason(view, view.constraints.valueOf(constraint), [constraint], terminal, place);
  }

  get steps(): Step[] {
    return stepsThrough(this.view, this.causes);
  }

  /** To follow "because": "it reaches `struct.unpack` at codec.py:41". */
  get clause(): string {
    const { view, path } = this;
    const last = path.at(-1);
    if (last === undefined) return `nothing needs the value at ${this.place} as bytes`;
    // A constant of the library has no place of its own, so the place that reads it stands for it.
    const at = view.rootOf(this.causes.findLast((cause) => view.rootOf(cause) !== 0) ?? 0);
    const { predicate, lies } = needOf(view, last, this.terminal, at);
    const subject = this.isStraight(lies) ? "it" : "it meets a value that";
    return `${subject} ${predicate} at ${at === 0 ? this.place : spellPlace(view.placeOf(at)!)}`;
  }

  private get causes(): number[] {
    return this.path.map((constraint) => this.view.constraints.cause(constraint));
  }

  /** Whether the value itself flows to the place, or from it. */
  private isStraight(lies: Need["lies"]): boolean {
    const { constraints } = this.view;
    const directions = new Set<string>();
    let node = this.start;
    for (const constraint of this.path.slice(0, -1)) {
      // A write is a requirement and no flow, but what is written does pass through the file.
      if (!constraints.isFlow(constraint) && lies !== "either") return false;
      if (constraints.isFlow(constraint)) directions.add(constraints.from(constraint) === node ? "ahead" : "behind");
      else if (this.view.op(constraints.cause(constraint)) !== Op.Call) return false;
      node = constraints.otherEnd(constraint, node);
    }
    return directions.size === 0 || (directions.size === 1 && (lies === "either" || directions.has(lies)));
  }
}
