import { AUDIT, type Check } from "../audit/check.js";
import { CHECKS } from "../audit/index.js";
import { defineFixer } from "../engine/define-fixer.js";
import type { Fixer } from "../engine/fixer.js";
import type { RunSettings } from "../engine/job.js";
import { UsageError } from "../engine/results.js";
import { didYouMean } from "../engine/suggestion.js";
import { PYTHON_3, versionNumber } from "../engine/versions.js";
import { BUILT_IN_FIXERS } from "../fixers/index.js";
import type { ConversionOptions } from "./options.js";

export const DEFAULT_TARGET = "3.10";
const LAST_PYTHON_2 = versionNumber("2.7");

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
  if (found.length > 0 || name === AUDIT || CHECKS.some((check) => check.name === name)) return found;
  const known = [...fixers, ...CHECKS].flatMap((fixer) => [fixer.name, fixer.group ?? "all"]);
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
  const lacksSome = (): boolean => BUILT_IN_FIXERS.some((fixer) => !fixer.optional && !selected.has(fixer));
  const isStep = lacksSome();
  for (const name of options.ignore ?? []) for (const fixer of named(all, name)) selected.delete(fixer);
  return {
    fixers: all.filter((fixer) => selected.has(fixer) && runsFor(fixer, target)),
    builtIn: new Set(BUILT_IN_FIXERS),
    isPartial: lacksSome(),
    isStep,
    target,
    certain: options.certain ?? false,
    exact: options.exact ?? false,
    annotate: options.annotate ?? false,
  };
}

/** Whether the run brings doctests to Python 3. Throws UsageError. */
export function convertsDoctests({ select = ["default"], ignore = [], target }: ConversionOptions): boolean {
  const { name, group } = BUILT_IN_FIXERS.find((fixer) => fixer.name === "doctests")!;
  const takesIn = (names: readonly string[]): boolean =>
    names.some((each) => [name, group, "default", "all"].includes(each));
  return takesIn(select) && !takesIn(ignore) && settingsOf({ target }).target >= PYTHON_3;
}

/** The checks that end a conversion. Throws UsageError. */
export function checksAfter(options: ConversionOptions): Check[] {
  const { isPartial, target } = settingsOf(options);
  return isPartial || target < PYTHON_3 || options.ignore?.includes(AUDIT) ? [] : notIgnored(CHECKS, options);
}

/** The checks of an audit that runs alone. Settings may name fixers too, and ignore the audit of conversions. */
export function checksAlone(options: ConversionOptions): Check[] {
  const selected = CHECKS.filter(({ name }) => options.select?.includes(name));
  return notIgnored(selected.length > 0 && !options.select!.includes(AUDIT) ? selected : CHECKS, options);
}

function notIgnored(checks: readonly Check[], { ignore }: ConversionOptions): Check[] {
  return checks.filter(({ name }) => !ignore?.includes(name));
}

/** The settings with which a run tries out what it does not do. They are made once, since each has its own roster. */
export interface SettingsVariants {
  /** Every default fixer. */
  readonly whole: RunSettings;
  /** The selected fixers that are built in, as they run unasked. */
  readonly builtIn: RunSettings;
  /** Of the selected fixes, those that Python 2.7 reads as Python 3 does. */
  readonly for2: RunSettings;
}

export function variantsOf(settings: RunSettings): SettingsVariants {
  const { fixers, builtIn, target } = settings;
  const quiet = { ...settings, certain: false, annotate: false };
  const defaults = BUILT_IN_FIXERS.filter((fixer) => !fixer.optional && runsFor(fixer, target));
  return {
    whole: { ...quiet, fixers: settings.isPartial ? defaults : fixers, isPartial: false, isStep: false },
    builtIn: { ...quiet, fixers: fixers.filter((fixer) => builtIn.has(fixer) && !fixer.optional), exact: false },
    for2: {
      ...settings,
      fixers: fixers.filter((fixer) => !builtIn.has(fixer) || runsFor(fixer, LAST_PYTHON_2)),
      target: LAST_PYTHON_2,
    },
  };
}

function runsFor({ since }: Fixer, target: number): boolean {
  return target >= versionNumber(since ?? "2.2");
}
