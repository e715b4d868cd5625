/** Zeroed integers that other threads can read without a copy. */
export function sharedInts(length: number): Int32Array {
  return typeof SharedArrayBuffer === "undefined"
    ? new Int32Array(length)
    : new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
}

export function grown(items: Int32Array, length: number): Int32Array {
  const larger = items.buffer instanceof ArrayBuffer ? new Int32Array(length) : sharedInts(length);
  larger.set(items);
  return larger;
}

/** V8 keeps an array of up to 16 in its own heap, where it costs next to nothing. Any larger one is slow to make. */
const FIRST_LENGTH = 16;
const FIRST_GROWTH = 2048;

/** A growing array of integers. */
export class IntList {
  length = 0;

  constructor(public items: Int32Array = new Int32Array(FIRST_LENGTH)) {}

  /** A list of all these integers. */
  static of(items: Int32Array): IntList {
    return Object.assign(new IntList(items), { length: items.length });
  }

  /** Makes room for `count` more, and gives the index of the first. */
  extend(count: number): number {
    const start = this.length;
    this.length += count;
    if (this.length > this.items.length) this.items = grown(this.items, Math.max(this.length * 2, FIRST_GROWTH));
    return start;
  }

  push(value: number): void {
    const index = this.extend(1);
    this.items[index] = value;
  }

  /** Adds the values after their count, and gives the index of that count. */
  pushCounted(values: readonly number[]): number {
    const start = this.extend(values.length + 1);
    this.items[start] = values.length;
    for (let index = 0; index < values.length; index++) this.items[start + 1 + index] = values[index]!;
    return start;
  }

  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

/** The values that `pushCounted` put at `start`. */
export function countedAt(items: Int32Array, start: number): number[] {
  // An array that grows by `push` starts with room for seventeen, and most of these hold one.
  const values = new Array<number>(items[start]!);
  for (let index = 0; index < values.length; index++) values[index] = items[start + 1 + index]!;
  return values;
}
