import type { Scope } from "../../scopes/scope.js";

/** What is known at one point of the code. Each place has a slot, and the kinds that tests have ruled out for it. */
export class State {
  constructor(
    private readonly fields: number[] = [],
    /** False after a `return`, `raise`, `break` or `continue`. */
    public isLive = true,
  ) {}

  get size(): number {
    return this.fields.length >> 1;
  }

  slotAt(place: number): number {
    return place < this.size ? this.fields[place * 2]! : 0;
  }

  excludedAt(place: number): number {
    return place < this.size ? this.fields[place * 2 + 1]! : 0;
  }

  put(place: number, slot: number, excluded: number): void {
    while (this.size <= place) this.fields.push(0, 0);
    this.fields[place * 2] = slot;
    this.fields[place * 2 + 1] = excluded;
  }

  fork(): State {
    return new State(this.fields.slice(), this.isLive);
  }
}

export interface Variable {
  readonly name: string;
  readonly frame: Frame;
  readonly place: number;
  /** Whether another scope binds it too, so that the order of its own scope's code says nothing. */
  readonly isShared: boolean;
  /** The slot through which other scopes see it; 0 until one does. */
  cell: number;
  /** The last slot that was put in the cell. */
  published: number;
}

export interface Loop {
  /** Slots before this one were filled outside the loop. */
  readonly firstSlot: number;
  readonly breaks: State[];
  readonly continues: State[];
}

/** A module, class or function that is being lowered. Comprehensions belong to the frame around them. */
export class Frame {
  state = new State();
  placeCount = 0;
  /** The places of `name.attribute`, and under "" of a name from another scope. They have no slot of their own. */
  readonly paths = new Map<string, Map<string, number>>();
  readonly loops: Loop[] = [];
  /** For each `try` around the code: the slots that gather every value that a variable takes in it, by place. */
  readonly attempts: Map<number, number>[] = [];
  readonly returned: number[] = [];
  /** The slot of what it yields. */
  yielded = 0;
  stops = false;
  /** For a class: its slot. */
  classSlot = 0;

  constructor(
    readonly scope: Scope,
    readonly parent: Frame | undefined,
  ) {}

  placeOfPath(name: string, attribute: string): number {
    let places = this.paths.get(name);
    if (!places) this.paths.set(name, (places = new Map<string, number>()));
    let place = places.get(attribute);
    if (place === undefined) places.set(attribute, (place = this.placeCount++));
    return place;
  }

  excludedFromPath(name: string, attribute: string): number {
    const place = this.paths.size === 0 ? undefined : this.paths.get(name)?.get(attribute);
    return place === undefined ? 0 : this.state.excludedAt(place);
  }

  forgetPaths(name: string): void {
    if (this.paths.size === 0) return;
    for (const place of this.paths.get(name)?.values() ?? []) this.state.put(place, 0, 0);
  }
}
