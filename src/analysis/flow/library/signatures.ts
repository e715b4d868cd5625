// The library's functions in the form of rows, for those who ask about one call rather than solve it.
import { Passing } from "../../stubs/declarations.js";
import { type Overload, spellType } from "../../stubs/types.js";
import { BUNDLED_LIBRARY } from "./library.js";
import { takenBy, takesOnlyIntegers } from "./stub-needs.js";
import type { Signature } from "./terms.js";

export { guessedRow } from "./rows.js";

const summaries = new Map<string, Signature>();

/** For a function or method, by a name such as `os.path.join` or `str.split`. Alike ones are one object. */
export function signatureOf(name: string): Signature | undefined {
  const entry = BUNDLED_LIBRARY.entryOf(name);
  if (entry?.kind === "row") return entry.signature;
  if (entry?.kind !== "function" || entry.isMethod) return undefined;
  const all = entry.overloads.map(summaryOf);
  const [key, other] = new Set(all.map((summary) => JSON.stringify(summary)));
  if (key === undefined || other !== undefined) return undefined;
  if (!summaries.has(key)) summaries.set(key, all[0]!);
  return summaries.get(key);
}

/** It says where a float is refused. A plain `int` is sure only of code in C, whose parameters have no names. */
function summaryOf(overload: Overload): Signature {
  const parameters = overload.parameters
    .filter(({ passing }) => passing & Passing.ByPosition)
    .map(({ name, passing, type }) => {
      const isSure = !(passing & Passing.ByKeyword) || spellType(type).includes("SupportsIndex");
      const isInteger = isSure && takesOnlyIntegers(takenBy(BUNDLED_LIBRARY.stubs, type));
      const annotation = isInteger ? ({ kind: "rule", name: "int", args: [] } as const) : undefined;
      return { name, isRest: (passing & Passing.Rest) !== 0, annotation };
    });
  return { parameters, result: undefined, effects: [] };
}
