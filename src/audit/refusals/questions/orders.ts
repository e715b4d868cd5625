// Which values Python 3 can put in order.
import type { ClassInfo, Kind, Maker, Type } from "../../../engine/api.js";
import type { AuditContext } from "../../check.js";
import { instanceClasses, nameOfClass, surelyLacks } from "./classes.js";

export interface Family {
  readonly noun: string;
  readonly kinds: readonly Kind[];
}

/** Values are ordered within a family, and never across two. Bytes against text has a check of its own. */
const FAMILIES: readonly Family[] = [
  { noun: "a number", kinds: ["int", "float", "bool"] },
  { noun: "a string", kinds: ["str", "bytes", "bytearray"] },
  { noun: "a tuple", kinds: ["tuple"] },
  { noun: "a list", kinds: ["list"] },
];
/** These have no order even among themselves. */
const ORDERLESS: readonly (readonly [Kind, string])[] = [
  ["dict", "a dict"],
  ["iterator", "an iterator"],
  ["function", "a function"],
  ["file", "a file"],
];

export function familiesOf(type: Type): Family[] {
  return FAMILIES.filter(({ kinds }) => type.mayBe(...kinds));
}

export function makersOfFamily(type: Type, { kinds }: Family): Maker[] {
  return kinds.flatMap((kind) => type.makersOf(kind));
}

export interface Orderless {
  /** "a dict", or "an instance of Task". */
  readonly noun: string;
  readonly info?: ClassInfo;
}

/** What the value is, if it is always something that has no order. `methods` are those that would give it one. */
export function orderlessValue(
  ctx: AuditContext,
  type: Type,
  methods: readonly string[] = ["__lt__", "__gt__"],
): Orderless | undefined {
  const noun = ORDERLESS.find(([kind]) => type.is(kind))?.[1];
  // An iterator is also what a library's own type is guessed to be, and a function what a decorator has made over.
  if (noun) return type.confidence === "certain" ? { noun } : undefined;
  const classes = instanceClasses(type);
  const lacking = classes.filter((info) => methods.every((name) => surelyLacks(ctx, info, name)));
  const isAlways = type.is("instance", "none") && lacking.length === classes.length;
  if (familiesOf(type).length > 0) return undefined;
  // One with `__cmp__` was made to be ordered, whatever other objects may come here.
  const info = lacking.find((each) => each.find("__cmp__")) ?? (isAlways ? lacking[0] : undefined);
  return info && { noun: `an instance of ${nameOfClass(info.find("__cmp__") ?? info)}`, info };
}

export function causeOf({ info }: Orderless): string | undefined {
  return info && `order of ${(info.find("__cmp__") ?? info).qualifiedName}`;
}

export function adviceFor({ info }: Orderless, otherwise: string): string {
  return info?.find("__cmp__") ? "Its `__cmp__` is ignored: write `__lt__` and its kin instead" : otherwise;
}
