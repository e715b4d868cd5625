// The items of an expected list or dict, in the order that `sorted` gives.
import { type Item, solePart } from "./repr-tree.js";
import { valueOfString } from "./string-reprs.js";

type Key = number | string | readonly Key[];

/** Undefined unless all are numbers, strings, or sequences of those, that Python 3 can compare. */
export function inNaturalOrder<Entry>(entries: readonly Entry[], itemOf: (entry: Entry) => Item): Entry[] | undefined {
  const keys = entries.map((entry) => keyOf(itemOf(entry)));
  const shapes = new Map<string, string>();
  if (!keys.every((key) => key !== undefined) || !entries.every((entry) => fitsShape(itemOf(entry), shapes)))
    return undefined;
  return [...entries.keys()].sort((first, second) => compare(keys[first]!, keys[second]!)).map((at) => entries[at]!);
}

/** As `key=repr` orders them. */
export function inOrderOfText(reprs: readonly string[]): string[] {
  return reprs.toSorted(compare);
}

function keyOf(item: Item): Key | undefined {
  const part = solePart(item);
  if (part?.kind === "string") return valueOfString(part);
  if (part?.kind === "word") return /^-?\d{1,15}(\.\d+)?(e[-+]\d+)?$/.test(part.text) ? Number(part.text) : undefined;
  if (!part || part.name !== "" || !"([".includes(part.bracket)) return undefined;
  const keys = part.items.map(keyOf);
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

/** Whether the item has, at each place within it, the type that those before it had there. `shapes` gathers these. */
function fitsShape(item: Item, shapes: Map<string, string>, place: string = ""): boolean {
  const part = solePart(item)!;
  const type = part.kind === "group" ? part.bracket : part.kind === "string" ? `'${part.prefix}` : "0";
  if ((shapes.get(place) ?? type) !== type) return false;
  shapes.set(place, type);
  return part.kind !== "group" || part.items.every((each, at) => fitsShape(each, shapes, `${place}.${at}`));
}

function compare(first: Key, second: Key): number {
  if (typeof first === "number") return first - (second as number);
  // Python compares code points, which is the order of UTF-8, and not that of UTF-16.
  if (typeof first === "string") return Buffer.compare(Buffer.from(first), Buffer.from(second as string));
  const other = second as readonly Key[];
  for (let at = 0; at < Math.min(first.length, other.length); at++) {
    const order = compare(first[at]!, other[at]!);
    if (order !== 0) return order;
  }
  return first.length - other.length;
}
