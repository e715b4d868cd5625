import type { Dialect } from "../../../cst/tree-index.js";
import { ObjectKind } from "../model/heap.js";
import {
  ANY_KIND,
  DICT,
  elementKinds,
  EXTERNAL,
  inDialect,
  INFERRED,
  INSTANCE,
  kindsIn,
  maskOf,
  PARTIAL,
  UNICODE,
  UNKNOWN,
  UNSEEN,
} from "../model/kinds.js";
import type { ClassInfo, Confidence, Kind, Maker, Type } from "../model/types.js";
import { makersOf } from "./makers.js";
import type { ProjectView } from "./project-view.js";

/** The values of some slots, taken together. */
export class SlotType implements Type {
  private readonly mask: number;

  constructor(
    private readonly view: ProjectView,
    private readonly dialect: Dialect,
    private readonly slots: readonly number[],
    extra: number = 0,
  ) {
    let mask = extra;
    for (const slot of slots) mask |= view.kinds(slot);
    if (mask & EXTERNAL || !(mask & ANY_KIND)) mask = (mask & ~EXTERNAL) | UNKNOWN;
    this.mask = inDialect(mask, dialect);
  }

  get kinds(): readonly Kind[] {
    return kindsIn(this.mask);
  }

  get confidence(): Confidence {
    return this.mask & INFERRED ? "inferred" : "certain";
  }

  is(...kinds: Kind[]): boolean {
    return (this.mask & ANY_KIND & ~maskOf(kinds)) === 0;
  }

  mayBe(...kinds: Kind[]): boolean {
    return (this.mask & maskOf(kinds)) !== 0;
  }

  get elements(): Type {
    return this.contents("keys");
  }

  get values(): Type {
    return this.contents("values");
  }

  get items(): readonly Type[] | undefined {
    const tuples = this.objects();
    if (
      !this.is("tuple") ||
      this.mask & PARTIAL ||
      tuples.some((object) => this.view.heap.kindOf(object) !== ObjectKind.Tuple)
    )
      return undefined;
    const rows = tuples.map((tuple) => this.view.heap.items(tuple));
    if (rows.length === 0 || rows.some((row) => row.length !== rows[0]!.length)) return undefined;
    return rows[0]!.map((_, place) =>
      this.of(
        rows.map((row) => row[place]!),
        0,
      ),
    );
  }

  get result(): Type {
    const { view } = this;
    const objects = this.objects();
    const functions = objects.filter((object) => view.heap.isFunction(object));
    const isWhole = functions.length === objects.length && this.is("function") && !(this.mask & PARTIAL);
    return this.of(
      functions.map((object) => view.result(view.heap.functionSlot(object))),
      isWhole ? 0 : UNKNOWN,
    );
  }

  get classes(): readonly ClassInfo[] {
    const { view } = this;
    const objects = this.objects().filter(
      (object) => view.heap.kindOf(object) === ObjectKind.Class || view.heap.kindOf(object) === ObjectKind.Instance,
    );
    return [...new Set(objects.map((object) => view.classInfo(view.heap.classId(object))))];
  }

  get fileModes(): readonly string[] {
    const { view } = this;
    const streams = this.objects().filter((object) => view.heap.kindOf(object) === ObjectKind.Stream);
    return [...new Set(streams.map((object) => view.heap.mode(object)).filter(Boolean))];
  }

  makersOf(kind: Kind): readonly Maker[] {
    // Python 3's `str` is `unicode` to the solver.
    return makersOf(this.view, this.slots, maskOf([kind]) | (kind === "str" && this.dialect === 3 ? UNICODE : 0));
  }

  private objects(): number[] {
    return this.slots.flatMap((slot) => this.view.objectsOf(slot));
  }

  private of(slots: readonly number[], extra: number): Type {
    return new SlotType(this.view, this.dialect, slots, extra | (this.mask & INFERRED));
  }

  private contents(ofDict: "keys" | "values"): Type {
    const { mask } = this;
    const { heap } = this.view;
    const slots = this.objects().flatMap((object) =>
      ofDict === "values" && heap.valueKind(object) === DICT ? heap.allValues(object) : heap.contentsOf(object),
    );
    return this.of(slots, elementKinds(mask) | (mask & (UNSEEN | PARTIAL | INSTANCE) ? UNKNOWN : 0));
  }
}
