import type { Fixer } from "./fixer.js";

export function defineFixer(definition: Fixer): Fixer {
  return definition;
}
