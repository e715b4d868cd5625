import type { Options } from "yargs";
import { UsageError } from "../../engine/results.js";
import { didYouMean } from "../../engine/suggestion.js";
import { newParser } from "../arguments.js";
import { FIXERS_OF_2TO3 } from "./fixer-names.js";

const flag = (alias: string | undefined, describe: string): Options => ({ type: "boolean", alias, describe });
const value = (alias: string | undefined, describe: string): Options => ({
  type: "string",
  alias,
  describe,
  requiresArg: true,
});

const OPTIONS: Readonly<Record<string, Options>> = {
  help: flag("h", "Show this help"),
  doctests_only: flag("d", "Convert only the doctests"),
  fix: value("f", "Run this fixer (repeatable; default: all)"),
  processes: value("j", "How many threads to use"),
  nofix: value("x", "Leave this fixer out (repeatable)"),
  "list-fixes": flag("l", "List the fixers"),
  "print-function": flag("p", "Take print for a function"),
  "exec-function": flag("e", "Take exec for a function"),
  verbose: flag("v", "Say more"),
  "no-diffs": flag(undefined, "Print no diffs"),
  write: flag("w", "Write the changes"),
  nobackups: flag("n", "Keep no backups"),
  "output-dir": value("o", "Write into this folder instead (needs -n)"),
  "write-unchanged-files": flag("W", "Write unchanged files too"),
  "add-suffix": value(undefined, "Add this to the names that are written (needs -n)"),
};

export interface OldArguments {
  readonly paths: readonly string[];
  readonly help: string | undefined;
  has(name: string): boolean;
  all(name: string): string[];
}

/** As optparse reads them: a long option may be cut short, and a short one may have its value attached. */
function spelledOut(word: string): string[] {
  const attached = /^(-[dlpevwnW]*[fxjo])(.+)$/.exec(word);
  if (attached) return [attached[1]!, attached[2]!];
  const [, name, rest = ""] = /^--([^=]+)(=.*)?$/s.exec(word) ?? [];
  if (name === undefined || Object.hasOwn(OPTIONS, name)) return [word];
  const [only, other] = Object.keys(OPTIONS).filter((each) => each.startsWith(name));
  if (!only || other) throw new UsageError(`${only ? "ambiguous" : "no such"} option: --${name}`);
  return [`--${only}${rest}`];
}

/** Throws UsageError. */
export async function readOldArguments(words: readonly string[]): Promise<OldArguments> {
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const parser = newParser(words.slice(0, end).flatMap(spelledOut))
    .parserConfiguration({
      "boolean-negation": false,
      "camel-case-expansion": false,
      "parse-positional-numbers": false,
    })
    .options(OPTIONS)
    .strictOptions();
  const given = parser.parseSync() as Record<string, unknown>;
  const all = (name: string): string[] => [given[name] ?? []].flat().map(String);
  const has = (name: string): boolean => given[name] !== undefined && given[name] !== false;

  const isWriting = has("write") || has("write-unchanged-files");
  if (has("output-dir") && !has("nobackups")) throw new UsageError("Can't use --output-dir/-o without -n.");
  if (has("add-suffix") && !has("nobackups")) throw new UsageError("Can't use --add-suffix without -n.");
  if (has("nobackups") && !isWriting) throw new UsageError("Can't use -n without -w");
  if (all("_").includes("-") && isWriting) throw new UsageError("Can't write to stdin.");
  const unknown = all("fix").find((name) => name !== "all" && !FIXERS_OF_2TO3.has(name));
  if (unknown !== undefined)
    throw new UsageError(`no fixer is named "${unknown}".${didYouMean(unknown, FIXERS_OF_2TO3.keys())}`);
  const help = has("help") ? await parser.usage("Usage: unwart-2to3 [options] file|dir ...").getHelp() : undefined;
  return { paths: [...all("_"), ...words.slice(end + 1)], help, has, all };
}
