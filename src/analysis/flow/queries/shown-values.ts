// What a `repr` of a value would show, part by part.
import { Op } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { BYTES, DICT, FLOAT, STR, UNICODE } from "../model/kinds.js";
import { MAX_FOLLOWED_SLOTS } from "../model/limits.js";
import { StringFlag } from "../model/solution.js";
import type { Type } from "../model/types.js";
import type { ProjectView } from "./project-view.js";
import { SlotType } from "./slot-type.js";

/** What becomes of a Python 2 `str`. Text that is `raw` has one character for each byte. */
export type StringFate = "bytes" | "text" | "raw";

/** The floats that they make have no digits beyond those that were asked for. */
const EXACT_MAKERS = ["literal", "builtins.round", "builtins.float"];

/** The values of some slots of Python 2 code, taken together. */
export class ShownValue {
  readonly type: Type;

  constructor(
    private readonly view: ProjectView,
    readonly slots: readonly number[],
  ) {
    this.type = new SlotType(view, 2, slots);
  }

  /** Undefined if no `str` is known to reach it, or some become bytes and some text. */
  get fate(): StringFate | undefined {
    const { view } = this;
    const strings = this.slots.filter((slot) => view.kinds(slot) & (STR | BYTES));
    const bytes = strings.filter((slot) => view.isBytes(slot) || !(view.kinds(slot) & (STR | UNICODE)));
    if (strings.length === 0) return undefined;
    if (bytes.length > 0) return bytes.length === strings.length ? "bytes" : undefined;
    return strings.some((slot) => view.stringFlags(slot) & StringFlag.Latin1) ? "raw" : "text";
  }

  /** Whether it may be a float that comes of arithmetic or of the library, and so has digits that nobody wrote. */
  get isComputedFloat(): boolean {
    const { view } = this;
    const reached = new Set(this.slots);
    for (const slot of reached) {
      if (view.op(view.rootOf(slot)) === Op.Binary || reached.size > MAX_FOLLOWED_SLOTS) return true;
      const sources = view.op(slot) === Op.Narrow ? [view.subject(slot)] : view.sourcesOf(slot);
      for (const source of sources) if (view.kinds(source) & FLOAT) reached.add(source);
    }
    return this.type.makersOf("float").some(({ by }) => !EXACT_MAKERS.includes(by));
  }

  /** One of `count` items, or keys of a dict. */
  item(place: number, count: number): ShownValue {
    const { heap } = this.view;
    return this.parts((object) => {
      if (heap.kindOf(object) === ObjectKind.Container) return [heap.elements(object)];
      const items = heap.kindOf(object) === ObjectKind.Tuple ? heap.items(object) : [];
      return items.length === count ? [items[place]!] : [];
    });
  }

  /** What a dict holds under its keys. */
  get entry(): ShownValue {
    const { heap } = this.view;
    return this.parts((object) => (heap.valueKind(object) === DICT ? [heap.allValues(object)] : []));
  }

  private parts(partsOf: (object: number) => readonly number[]): ShownValue {
    const { view } = this;
    const objects = new Set(this.slots.flatMap((slot) => view.objectsOf(slot)));
    return new ShownValue(view, [...new Set([...objects].flatMap(partsOf))]);
  }
}
