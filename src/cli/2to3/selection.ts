import type { FileResult, RunResult } from "../../batch/results.js";
import type { ConversionOptions } from "../../convert/options.js";
import type { Decisions, ReviewableFix } from "../../engine/results.js";
import { linesOf } from "../../report/source-lines.js";
import type { OldArguments } from "./arguments.js";
import { FIXERS_OF_2TO3, WORDS_OF_2TO3 } from "./fixer-names.js";

function ownFixers(names: readonly string[]): string[] {
  return names.flatMap((name) => FIXERS_OF_2TO3.get(name) ?? []);
}

function excludedBy(args: OldArguments): string[] {
  return [
    ...args.all("nofix"),
    ...(args.has("print-function") ? ["print"] : []),
    ...(args.has("exec-function") ? ["exec"] : []),
  ];
}

export function selectionOf(args: OldArguments): Pick<ConversionOptions, "from" | "select" | "ignore"> {
  const named = args.all("fix");
  const isAll = named.length === 0 || named.includes("all");
  const doctests = args.has("doctests_only") ? ["doctests"] : [];
  return {
    from: 2,
    select: [...(isAll ? ["default"] : []), ...ownFixers(named), ...doctests],
    ignore: ownFixers(excludedBy(args).filter((name) => !Object.hasOwn(WORDS_OF_2TO3, name))),
  };
}

/** The fixes to leave out, where one of our fixers does more than was asked. Undefined if there are none. */
export function narrowing(args: OldArguments, { files }: RunResult): Map<string, Decisions> | undefined {
  const named = args.all("fix");
  const isAll = named.length === 0 || named.includes("all");
  const skippedIn = ({ file, fixes }: FileResult): string[] => {
    const lines = linesOf(file.bytes);
    const covers = (name: string, fix: ReviewableFix): boolean =>
      ownFixers([name]).includes(fix.fixer) &&
      (WORDS_OF_2TO3[name]?.test(lines.textOf(fix.line).slice(fix.column - 1)) ?? true);
    const isWanted = (fix: ReviewableFix): boolean => {
      if (/\.pyw?$|^<stdin>$/i.test(file.path) && args.has("doctests_only") !== (fix.fixer === "doctests"))
        return false;
      return (
        fix.fixer === "doctests" ||
        ((isAll || named.some((name) => covers(name, fix))) && !excludedBy(args).some((name) => covers(name, fix)))
      );
    };
    return fixes.filter((fix) => !isWanted(fix)).map(({ key }) => key);
  };
  const decisions = new Map(files.map((result) => [result.file.path, { skipped: skippedIn(result), chosen: {} }]));
  return [...decisions.values()].some(({ skipped }) => skipped.length > 0) ? decisions : undefined;
}
