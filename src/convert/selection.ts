import { defineFixer } from "../engine/define-fixer.js";
import type { Fixer } from "../engine/fixer.js";
import type { RunSettings } from "../engine/job.js";
import { UsageError } from "../engine/results.js";
import { didYouMean } from "../engine/suggestion.js";
import { versionNumber } from "../engine/versions.js";
import { BUILT_IN_FIXERS } from "../fixers/index.js";
import type { ConversionOptions } from "./options.js";

export const DEFAULT_TARGET = "3.10";

/** The built-in fixers and the user's, which run after them. Throws UsageError. */
export function availableFixers(extra: readonly Fixer[] = []): Fixer[] {
  const fixers = [...BUILT_IN_FIXERS, ...extra.map((fixer) => defineFixer(fixer))];
  const names = new Set(["default", "all"]);
  for (const { name } of fixers) {
    if (names.has(name)) throw new UsageError(`two fixers are named "${name}"`);
    names.add(name);
  }
  return fixers;
}

function named(fixers: readonly Fixer[], name: string): Fixer[] {
  if (name === "all" || name === "default") return fixers.filter((fixer) => name === "all" || !fixer.optional);
  const group = fixers.filter((fixer) => fixer.group === name);
  // A group brings its optional fixers only if it has no others.
  const found = [
    ...fixers.filter((fixer) => fixer.name === name),
    ...group.filter((fixer) => !fixer.optional || group.every(({ optional }) => optional)),
  ];
  if (found.length > 0) return found;
  const known = fixers.flatMap((fixer) => [fixer.name, fixer.group ?? "all"]);
  throw new UsageError(`no fixer or group is named "${name}".${didYouMean(name, known)} \`unwart fixers\` lists them.`);
}

/** Throws UsageError. */
export function settingsOf(options: ConversionOptions): Omit<RunSettings, "convertSource"> {
  const spelled = String(options.target ?? DEFAULT_TARGET);
  const target = spelled.includes(".") ? versionNumber(spelled) : NaN;
  if (!((target >= 202 && target <= 207) || (target >= 300 && target < 400))) {
    throw new UsageError(
      `the target must be a Python from 2.2 to 2.7, or 3.0 or later, such as 3.12; not "${spelled}"`,
    );
  }
  const all = availableFixers(options.fixers);
  const selected = new Set((options.select ?? ["default"]).flatMap((name) => named(all, name)));
  for (const name of options.ignore ?? []) for (const fixer of named(all, name)) selected.delete(fixer);
  return {
    fixers: all.filter((fixer) => selected.has(fixer) && target >= versionNumber(fixer.since ?? "2.2")),
    builtIn: new Set(BUILT_IN_FIXERS),
    isPartial: BUILT_IN_FIXERS.some((fixer) => !fixer.optional && !selected.has(fixer)),
    target,
    certain: options.certain ?? false,
    exact: options.exact ?? false,
    annotate: options.annotate ?? false,
  };
}
