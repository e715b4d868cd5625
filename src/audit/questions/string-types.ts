// Whether bytes meet text, and how sure that is.
import type { StringSource, StringType, StringValue } from "../../analysis/flow/queries/written-strings.js";
import type { Call, Node, Rank } from "../../engine/api.js";
import { builtinCalled } from "../../fixers/questions/calls.js";
import type { AuditContext, Fault } from "../check.js";

/** That a value is, or may be, of a type that will not do where it is. */
export interface Misfit extends Fault {
  readonly type: StringType;
  readonly source: StringSource;
  readonly rank: Rank;
  /** The same for all the places that this source is wrong for. */
  readonly cause: string;
  /** "bytes (from `struct.pack` at codec.py:4)". */
  readonly words: string;
}

const NOUNS: Readonly<Record<StringType, string>> = { bytes: "bytes", text: "text", byte: "an int, an item of bytes" };

export function wordsFor(type: StringType, { name, place }: StringSource): string {
  return `${NOUNS[type]} (from ${name}${place && ` at ${place}`})`;
}

function otherThan(type: StringType): StringType {
  return type === "text" ? "bytes" : "text";
}

/** Whether the value has this type, always or at times. */
export function misfitOf(ctx: AuditContext, value: StringValue, type: StringType): Misfit | undefined {
  if (!value.mayBe(type)) return undefined;
  const isPastLimit = value.isPastLimit(otherThan(type)) || (value.mayBe(otherThan(type)) && value.isPastLimit(type));
  const isMixed = isPastLimit || value.sourcesOf(otherThan(type)).length > 0;
  // After `self.name = self.name.decode()` the attribute seems to be both.
  const replaced = new Set(
    isMixed ? value.sourcesOf(otherThan(type)).flatMap(({ input }) => placesOf(input, type)) : [],
  );
  const isEvidence = ({ isTest, place, input }: StringSource): boolean =>
    !isTest &&
    !replaced.has(place) &&
    (type === "byte"
      ? misfitOf(ctx, input!, "bytes") !== undefined
      : !placesOf(input, type).some((each) => each === place || !input!.mayBe(otherThan(type))));
  const sources = value.sourcesOf(type).filter(isEvidence);
  const source = sources.find(({ isGuessed }) => !isGuessed) ?? sources[0];
  if (!source || (value.node && isTypeTested(ctx, value.node))) return undefined;
  if (source.isGuessed && isMixed) return undefined;
  // So much flows into a value past the limit that only a source close by shows anything.
  if (isPastLimit && (!source.node || source.length > 1)) return undefined;
  const isSure = !isMixed && !source.isGuessed && (type === "byte" || !value.isOpen);
  const isFar = value.isOpen && type !== "byte" ? source.length > 0 || !source.node : source.length > 1;
  const isDoubtful =
    isMixed || source.isGuessed || isFar || (type === "byte" && misfitOf(ctx, source.input!, "bytes")!.isDoubtful);
  const rank = isSure ? "will-fail" : "may-fail";
  return { type, source, rank, isDoubtful, cause: `${type} ${source.place}`, words: wordsFor(type, source) };
}

function placesOf(value: StringValue | undefined, type: StringType): string[] {
  return value?.sourcesOf(type).map(({ place }) => place) ?? [];
}

/** Whether it stands under a test of its own type that the analysis does not follow, as one of an item is. */
function isTypeTested(ctx: AuditContext, node: Node): boolean {
  if (node.kind === "Name") return false;
  for (let outer = ctx.parent(node); outer; outer = ctx.parent(outer)) {
    const tests = outer.kind === "If" || outer.kind === "IfExp" ? ctx.findAll(outer.test, "Call") : [];
    const asksType = (call: Call): boolean => ["isinstance", "type"].includes(builtinCalled(ctx, call) ?? "");
    if (tests.some((call) => asksType(call) && call.args[0] && ctx.isSameCode(call.args[0], node))) return true;
  }
  return false;
}

/** Two values of which one is bytes and the other text. The first of the result is the one that is more likely wrong. */
export function mismatchOf(ctx: AuditContext, one: StringValue, other: StringValue): [Misfit, Misfit] | undefined {
  const isMixed = (value: StringValue): boolean =>
    value.sourcesOf("bytes").length > 0 && value.sourcesOf("text").length > 0;
  for (const type of ["bytes", "text"] as const) {
    if (!one.mayBe(type) || !other.mayBe(otherThan(type))) continue;
    const first = misfitOf(ctx, one, type);
    const second = first && misfitOf(ctx, other, otherThan(type));
    if (!first || !second || (isMixed(one) && isMixed(other))) continue;
    const isSecond = isMixed(other) || (!isMixed(one) && second.source.length > first.source.length);
    const rank = first.rank === second.rank ? first.rank : "may-fail";
    const isDoubtful = first.isDoubtful || second.isDoubtful;
    return isSecond ? [{ ...second, rank, isDoubtful }, first] : [{ ...first, rank, isDoubtful }, second];
  }
  return undefined;
}
