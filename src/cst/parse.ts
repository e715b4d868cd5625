import { marksOf } from "./constructs.js";
import type { Module } from "./nodes.js";
import { buildIndex } from "./parser/build-index.js";
import { parseParameters } from "./parser/parameters.js";
import { Parser, type Reading, type RecursiveRules } from "./parser/parser.js";
import { parsePrimary } from "./parser/primaries.js";
import { parseBlock, parseModule } from "./parser/statements.js";
import { PythonSyntaxError } from "./syntax-error.js";
import type { Scanner } from "./tokenizer/scanner.js";
import { tokenize } from "./tokenizer/tokenize.js";
import type { Dialect } from "./tree-index.js";

export interface ParseOptions {
  /** The file's name, for errors. */
  readonly path?: string;
  /** Read the text as this Python does, and refuse what only the other has. By default, both are read. */
  readonly dialect?: Dialect;
}

interface Attempt {
  readonly parser: Parser;
  readonly outcome: Module | PythonSyntaxError;
}

const EMPTY: ReadonlySet<never> = new Set();
const RULES: RecursiveRules = { parseBlock, parsePrimary, parseParameters };

/** Parses Python of any version from 1.5 to 3.14, or throws a PythonSyntaxError. */
export function parse(text: string, options: ParseOptions = {}): Module {
  const { path, dialect } = options;
  const scanner = tokenize(text, path);
  const { parser, outcome } = bestAttempt(scanner, dialect);
  if (outcome instanceof PythonSyntaxError) throw outcome;
  const marks = marksOf(parser.sightings);
  const foreign = dialect && marks.find((mark) => mark.strength === "only" && mark.dialect !== dialect);
  if (foreign) scanner.fail(`expected Python ${dialect}, found ${foreign.construct}`, foreign.offset);
  return Object.defineProperty(outcome, "index", { value: buildIndex(parser, marks) });
}

/** A few constructs mean what the rest of the file makes them mean. The rare file with one is parsed again. */
function bestAttempt(scanner: Scanner, dialect: Dialect | undefined): Attempt {
  let reading: Reading = { dialect, prefers3: dialect === 3, plainWords: EMPTY, classOffsets: EMPTY };
  let first = attempt(scanner, reading);
  while (dialect !== 3 && first.parser.boundWords.length > 0) {
    reading = { ...reading, plainWords: new Set([...reading.plainWords, ...first.parser.boundWords]) };
    first = attempt(scanner, reading);
  }
  if (dialect !== undefined || !first.parser.hasAmbiguity) return first;
  const failure = first.outcome instanceof PythonSyntaxError ? first.outcome : undefined;
  if (!failure && (!proves(first.parser, 3) || proves(first.parser, 2))) return first;
  const second = attempt(scanner, { ...reading, prefers3: true, classOffsets: new Set(first.parser.classOffsets) });
  if (!(second.outcome instanceof PythonSyntaxError)) return second;
  // Of two errors, the later is the real one.
  return failure && second.outcome.offset > failure.offset ? second : first;
}

function attempt(scanner: Scanner, reading: Reading): Attempt {
  const parser = new Parser(scanner, reading, RULES);
  try {
    return { parser, outcome: parseModule(parser) };
  } catch (error) {
    if (error instanceof PythonSyntaxError) return { parser, outcome: error };
    throw error;
  }
}

function proves(parser: Parser, dialect: Dialect): boolean {
  return [...parser.sightings.keys()].some(
    (construct) => construct.dialect === dialect && construct.strength === "only",
  );
}
