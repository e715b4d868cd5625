import { NODE_KINDS } from "../cst/kinds.js";
import type { Fixer, PatternFixer } from "./fixer.js";
import { patternVisitors } from "./patterns/pattern-fixer.js";
import { UsageError } from "./results.js";
import { didYouMean } from "./suggestion.js";
import { versionNumber } from "./versions.js";

const NAME = /^[a-z][a-z\d]*(-[a-z\d]+)*$/;

/** Makes a fixer of visitors, or of a pattern and its replacement. Throws UsageError for a mistake in it. */
export function defineFixer(definition: Fixer | PatternFixer): Fixer {
  const { name, summary, since } = (definition ?? {}) as Partial<Fixer>;
  if (typeof name !== "string" || !NAME.test(name)) {
    throw new UsageError(`a fixer's name is lower-case words joined by hyphens, not ${JSON.stringify(name)}`);
  }
  const refuse = (problem: string): never => {
    throw new UsageError(`the fixer "${name}" ${problem}`);
  };
  if (typeof summary !== "string") refuse("has no summary");
  if (since !== undefined && Number.isNaN(versionNumber(since)))
    refuse(`has "${since}" for \`since\`, which is no version`);

  if ("pattern" in definition) {
    const { pattern, replacement, where, ...description } = definition;
    if ("visit" in definition) refuse("has both a pattern and visitors");
    if (typeof pattern !== "string" || typeof replacement !== "string") refuse("needs a pattern and a replacement");
    return { ...description, visit: patternVisitors(pattern, replacement, where, refuse) };
  }
  if (typeof definition.visit !== "object" || definition.visit === null) refuse("has neither `visit` nor `pattern`");
  for (const [kind, visitor] of Object.entries(definition.visit)) {
    if (!NODE_KINDS.has(kind)) refuse(`visits "${kind}", which is no kind of node.${didYouMean(kind, NODE_KINDS)}`);
    if (typeof visitor !== "function") refuse(`has no function for "${kind}"`);
  }
  return definition;
}
