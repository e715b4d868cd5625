import { createRequire } from "node:module";
import type { Argv, Options } from "yargs";
import type { RunOptions } from "../batch/options.js";
import { RULE_NAME } from "../batch/plugins.js";
import { UsageError } from "../engine/results.js";
import { didYouMean } from "../engine/suggestion.js";
import { type ColorChoice, ownVersion } from "./terminal.js";

export const FORMATS = ["diff", "json", "sarif", "github", "html"] as const;
export const COMMANDS = ["audit", "explain", "fixers", "tree", "trace", "completion"] as const;

export interface Arguments {
  readonly command: (typeof COMMANDS)[number] | undefined;
  readonly operands: readonly string[];
  /** What follows `--` in `unwart trace`. */
  readonly traced: readonly string[];
  readonly options: RunOptions;
  readonly format: (typeof FORMATS)[number];
  readonly color: ColorChoice;
  readonly check: boolean;
  readonly interactive: boolean;
  readonly quiet: boolean;
  readonly stdinFilename: string | undefined;
  readonly output: string | undefined;
  /** The text of `--help` or `--version`, if one was asked for. */
  readonly answer: string | undefined;
}

const flag = (describe: string, alias?: string): Options => ({ type: "boolean", describe, alias });
const value = (describe: string, alias?: string): Options => ({ type: "string", describe, alias, requiresArg: true });

export const OPTIONS: Readonly<Record<string, Options>> = {
  write: flag("Edit the files in place", "w"),
  backup: flag("With --write, keep each original as NAME.bak"),
  check: flag("Write nothing; exit 1 if a fix is due or a finding stands"),
  interactive: flag("Accept or skip fix by fix, then write", "i"),
  from: value("The input's dialect: auto, 2 or 3"),
  target: value("The oldest Python that the output must run on (default: requires-python, or 3.10)"),
  select: value("Only these fixers, checks or groups, with commas between"),
  ignore: value("Not these fixers, checks or groups"),
  certain: flag("Turn inferred fixes into findings"),
  exact: flag("Keep even small differences of Python 2, with helpers"),
  annotate: flag("Also write each finding into the code, as a TODO comment"),
  trace: value("Use the evidence of a run (repeatable)"),
  stubs: value("Read .pyi files from this folder, or from this site-packages (repeatable)"),
  plugin: value("Load your own fixers from a file or package (repeatable)"),
  pattern: value("Code to find, with $X for any expression"),
  replacement: value("What --pattern becomes"),
  exclude: value("Leave out what matches this .gitignore pattern (repeatable)"),
  format: value(`What goes to standard output: ${FORMATS.join(", ")}`),
  color: value("auto, always or never"),
  "stdin-filename": value("With -, the path that the input is read as"),
  output: value("For trace: the file to record in", "o"),
  jobs: value("How many threads to use", "j"),
  quiet: flag("Print no summary and no progress", "q"),
  version: flag("Show the version"),
  help: flag("Show this help", "h"),
};

const USAGE = `Converts Python 1.5 to 2.7 code to Python 3.

  unwart [PATH...]        Show the diff for these files or folders (default: .)
  unwart -                Convert standard input to standard output
  unwart audit [PATH...]  Check code that is meant to be Python 3 for leftovers
  unwart explain FILE:LINE [PATH...]
                          Say what is known of a line, what was decided, and why
  unwart fixers [NAME]    List the fixers and the audit's checks, or explain one
  unwart tree FILE        Show a file's syntax tree
  unwart trace -o FILE PATH -- COMMAND...
                          Run a Python 2 command, recording types under PATH
  unwart completion       Print a completion script for bash and zsh`;

const EXAMPLES = `Examples:
  unwart src                                 See what would change
  unwart --format html src > review.html     Review it in a browser
  unwart --write --annotate src              Convert, and mark what is left to do
  unwart audit src                           Find what an earlier port left behind
  unwart --select print,division -w src      Take one step of a port
  unwart --pattern 'is_empty($X)' --replacement 'not $X' src

Exit codes: 0 done; 1 only from --check and audit; 2 bad usage, or a file that failed.`;

export function newParser(args: readonly string[]): Argv {
  // The CommonJS build is one file, and loads in half the time.
  const yargs = createRequire(import.meta.url)("yargs/yargs") as (args: readonly string[]) => Argv;
  return yargs(args)
    .locale("en")
    .help(false)
    .version(false)
    .exitProcess(false)
    .parserConfiguration({
      "camel-case-expansion": false,
      "dot-notation": false,
      "parse-positional-numbers": false,
      "populate--": true,
    })
    .fail((message) => {
      throw new UsageError(message);
    });
}

/** Throws UsageError. */
export async function readArguments(args: readonly string[]): Promise<Arguments> {
  const parser = (): Argv =>
    newParser(args.map((arg) => (arg === "--no-color" ? "--color=never" : arg))).options(OPTIONS);
  // Loading yargs takes as long as converting a small file, and mere paths need no parser.
  const given: Record<string, unknown> = args.some((arg) => arg.startsWith("-")) ? parser().parseSync() : { _: args };
  const known = new Set([
    "_",
    "$0",
    "--",
    ...Object.entries(OPTIONS).flatMap(([name, { alias }]) => [name, String(alias)]),
  ]);
  const unknown = Object.keys(given).find((name) => !known.has(name));
  if (unknown !== undefined) {
    const spelled = unknown.length === 1 ? `-${unknown}` : `--${unknown}`;
    throw new UsageError(
      `there is no option ${spelled}.${didYouMean(
        spelled,
        Object.keys(OPTIONS).map((name) => `--${name}`),
      )}`,
    );
  }

  const all = (name: string): string[] | undefined =>
    given[name] === undefined ? undefined : [given[name]].flat().map(String);
  const last = (name: string): string | undefined => all(name)?.at(-1);
  const names = (name: string): string[] | undefined =>
    all(name)?.flatMap((list) =>
      list
        .split(",")
        .map((each) => each.trim())
        .filter(Boolean),
    );
  const isSet = (name: string): boolean | undefined => given[name] as boolean | undefined;
  const oneOf = <Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined => {
    const choice = last(name) as Choice | undefined;
    if (choice === undefined || choices.includes(choice)) return choice;
    throw new UsageError(`--${name} takes ${choices.join(", ")}; not "${choice}".${didYouMean(choice, choices)}`);
  };

  const [pattern, replacement, jobs] = [last("pattern"), last("replacement"), last("jobs")];
  if ((pattern === undefined) !== (replacement === undefined))
    throw new UsageError("--pattern and --replacement go together");
  if (jobs !== undefined && !/^[1-9]\d*$/.test(jobs))
    throw new UsageError(`--jobs takes a number from 1 up, not "${jobs}"`);
  if (isSet("check") && (isSet("write") || isSet("interactive")))
    throw new UsageError("--check writes nothing, so it cannot go with --write or --interactive");
  const rule = pattern === undefined ? undefined : { pattern, replacement: replacement! };
  const words = all("_")!;
  const command = COMMANDS.find((name) => name === words[0]);
  const rest = all("--") ?? [];
  const help = isSet("help")
    ? await parser()
        .usage("")
        .epilogue(EXAMPLES)
        .wrap(Math.min(100, process.stdout.columns ?? 100))
        .getHelp()
    : undefined;
  return {
    command,
    operands: [...words.slice(command ? 1 : 0), ...(command === "trace" ? [] : rest)],
    traced: rest,
    options: {
      write: isSet("write"),
      backup: isSet("backup"),
      certain: isSet("certain"),
      exact: isSet("exact"),
      annotate: isSet("annotate"),
      from: oneOf("from", ["auto", "2", "3"] as const),
      target: last("target"),
      select: rule ? [RULE_NAME, ...(names("select") ?? [])] : names("select"),
      ignore: names("ignore"),
      exclude: all("exclude"),
      plugins: all("plugin"),
      trace: all("trace"),
      stubs: all("stubs"),
      jobs: jobs === undefined ? undefined : Number(jobs),
      rule,
    },
    format: oneOf("format", FORMATS) ?? "diff",
    color: oneOf("color", ["auto", "always", "never"]) ?? "auto",
    check: isSet("check") ?? false,
    interactive: isSet("interactive") ?? false,
    quiet: isSet("quiet") ?? false,
    stdinFilename: last("stdin-filename"),
    output: last("output"),
    answer:
      (help &&
        `${USAGE}\n\n${help
          .replace(/ *\[(boolean|string)\]$/gm, "")
          .replace(/\n\n(?= +-)/g, "\n")
          .trimStart()}`) ??
      (isSet("version") ? `unwart ${ownVersion()}` : undefined),
  };
}
