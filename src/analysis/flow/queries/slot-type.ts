import type { Dialect } from "../../../cst/tree-index.js";
import { Cell, Part, Sort } from "../model/graph.js";
import {
  ANY_KIND,
  DICT,
  elementKinds,
  FOREIGN,
  inDialect,
  INFERRED,
  INSTANCE,
  kindsIn,
  maskOf,
  PARTIAL,
  UNKNOWN,
  UNSEEN,
} from "../model/kinds.js";
import type { ClassInfo, Confidence, Kind, Type } from "../model/types.js";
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
    if (mask & FOREIGN || !(mask & ANY_KIND)) mask = (mask & ~FOREIGN) | UNKNOWN;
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
    return this.contents(Part.A);
  }

  get values(): Type {
    return this.contents(Part.C);
  }

  get items(): readonly Type[] | undefined {
    const tuples = this.objects();
    if (!this.is("tuple") || this.mask & PARTIAL || tuples.some((object) => this.view.sort(object) !== Sort.Tuple))
      return undefined;
    const rows = tuples.map((tuple) => this.view.itemsOf(tuple));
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
    const functions = objects.filter((object) => view.sort(object) <= Sort.Static);
    const isWhole = functions.length === objects.length && this.is("function") && !(this.mask & PARTIAL);
    return this.of(
      functions.map((object) => view.get(view.part(object, Part.A), Cell.A)),
      isWhole ? 0 : UNKNOWN,
    );
  }

  get classes(): readonly ClassInfo[] {
    const { view } = this;
    const objects = this.objects().filter(
      (object) => view.sort(object) === Sort.Class || view.sort(object) === Sort.Instance,
    );
    return [...new Set(objects.map((object) => view.classInfo(view.part(object, Part.A))))];
  }

  get fileModes(): readonly string[] {
    const { view } = this;
    const streams = this.objects().filter((object) => view.sort(object) === Sort.Stream);
    return [...new Set(streams.map((object) => view.texts[view.part(object, Part.B)]!).filter(Boolean))];
  }

  private objects(): number[] {
    return this.slots.flatMap((slot) => this.view.objectsOf(slot));
  }

  private of(slots: readonly number[], extra: number): Type {
    return new SlotType(this.view, this.dialect, slots, extra | (this.mask & INFERRED));
  }

  /** `dictPart` is the part of a dict to read. */
  private contents(dictPart: Part): Type {
    const { view, mask } = this;
    const slots = this.objects().flatMap((object) => {
      const sort = view.sort(object);
      if (sort === Sort.Tuple) return view.itemsOf(object);
      if (sort !== Sort.Container && sort !== Sort.Stream) return [];
      return view.part(object, view.part(object, Part.Kind) === DICT ? dictPart : Part.A);
    });
    return this.of(slots, elementKinds(mask) | (mask & (UNSEEN | PARTIAL | INSTANCE) ? UNKNOWN : 0));
  }
}
