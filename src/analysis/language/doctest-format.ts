// How doctest reads examples, and what Python 2 showed in them.
import type { Module } from "../../cst/nodes.js";
import { parse } from "../../cst/parse.js";
import { PythonSyntaxError } from "../../cst/syntax-error.js";
import { LineMap } from "../../source/positions.js";

/** As doctest reads one: the prompted lines, and then what they should print. */
const EXAMPLE =
  /^([ \t]*)>>>(?:[ \t].*)?(?:(?:\r\n?|\n)\1\.\.\.(?:[ \t].*)?$)*$((?:(?:\r\n?|\n)(?![ \t]*(?:>>>|```|$)).*)*)/gm;
const TAB = 8;
export const PROMPT_WIDTH = ">>> ".length;

/** The parts of a `repr` that tell Python 2's: a string with or without its `u`, a long, or a type. */
export const STRING_OR_LONG =
  /(?<![\w'"])u?('(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*")|(?<![\w.])(\d+)L\b|<type ('[\w.]+')>/g;

export interface Example {
  /** Of the line of its first prompt. */
  readonly start: number;
  readonly indent: string;
  /** Its prompted lines, as they stand. */
  readonly written: string;
  readonly lines: LineMap;
  readonly code: string;
  /** It follows `written`, and starts with a line break. */
  readonly output: string;
}

export function splitExamples(text: string): Example[] {
  return [...text.matchAll(EXAMPLE)].map((match) => {
    const [whole, indent, output] = match as unknown as [string, string, string];
    const written = whole.slice(0, whole.length - output.length);
    const lines = new LineMap(written);
    const code = Array.from(
      { length: lines.lineCount },
      (_, index) => `${codeOf(lines.textOf(index + 1), indent)}\n`,
    ).join("");
    return { start: match.index, indent, written, lines, code, output };
  });
}

/** Doctest expands tabs first, so that one after a prompt is its blank, and maybe more. */
function codeOf(line: string, indent: string): string {
  const code = line.slice(indent.length + PROMPT_WIDTH);
  if (line[indent.length + PROMPT_WIDTH - 1] !== "\t") return code;
  const column = [...indent].reduce((width, blank) => (blank === "\t" ? width - (width % TAB) + TAB : width + 1), 0);
  return " ".repeat(TAB - 1 - ((column + PROMPT_WIDTH - 1) % TAB)) + code;
}

/** The exception that an expected traceback ends in, if it is named without a module. */
export function bareExceptionIn(output: string): string | undefined {
  return /Traceback \(most recent call last\):[^]*^\s*(\w+)(?::|$)/m.exec(output)?.[1];
}

/** Whether the example prints, so that its output need not be a `repr`. */
export function printsOutput(example: Module): boolean {
  return example.index.nodes.some(
    (node) => node.kind === "Print" || (node.kind === "Name" && /print|pretty|^pp/.test(node.id)),
  );
}

/** Whether a printed line starts as a `repr` does. */
export function startsAsRepr(line: string): boolean {
  return /^[[({<]|^u['"]/.test(line);
}

/** Undefined if it is no Python of either dialect. */
export function parseSnippet(code: string): Module | undefined {
  try {
    return parse(code);
  } catch (error) {
    if (error instanceof PythonSyntaxError) return undefined;
    throw error;
  }
}
