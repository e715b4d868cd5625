// The literals that the stubs and the rows for logging look at. Which function a call reaches is not known yet.
import type { Call } from "../../../cst/nodes.js";
import { wordSet } from "../../language/word-set.js";
import { keepFormat, keepText } from "./literals.js";
import type { Lowering } from "./lowering.js";

const LOGGING_METHODS = wordSet("debug info warn warning error exception critical fatal log");
/** With its quotes. A mode, a codec or the name of a type is no longer. */
const LONGEST_CHOICE = 20;

/** For a call whose arguments have been lowered. */
export function keepLibraryLiterals(lowering: Lowering, { args, keywords }: Call, name: string): void {
  const message = LOGGING_METHODS.has(name) ? args[Number(name === "log")] : undefined;
  if (message?.kind === "Constant") keepFormat(lowering, message);
  for (const each of args)
    if (each.kind === "Constant" && each.end - each.start <= LONGEST_CHOICE) keepText(lowering, each);
  for (const { value } of keywords)
    if (value.kind === "Constant" && value.end - value.start <= LONGEST_CHOICE) keepText(lowering, value);
}
