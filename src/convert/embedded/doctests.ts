// The `>>>` examples of a docstring or a text file, as one module, and the way back from that to the text.
import { type Example, parseSnippet, PROMPT_WIDTH, splitExamples } from "../../analysis/language/doctest-format.js";
import { doctestTextOf } from "../../analysis/language/doctest-strings.js";
import { LiteralText } from "../../analysis/language/literal-text.js";
import type { Constant, Module } from "../../cst/nodes.js";
import { LineMap, type TextEdit } from "../../source/positions.js";
import type { ParsedModule } from "../module-analysis.js";
import { embed, type Embedded, type Expectation, leastEdit, type Piece } from "./embedded.js";
import { FILE_PRELUDE, preludeOf } from "./prelude.js";

const HIGH_ESCAPE = /\\(?:x[89a-fA-F]|[23][0-7]{2})/g;

export interface EmbeddedExamples {
  readonly embedded: Embedded;
  readonly tree: Module;
}

/** The strings of a module that hold examples: its docstrings, and those that it keeps for doctest. */
export function docstringExamples(
  module: ParsedModule,
  isAsciiOnly: boolean,
): (EmbeddedExamples & { docstring: Constant })[] {
  const { tree } = module;
  if (!tree.index.text.includes(">>>")) return [];
  return tree.index.nodes.flatMap((node) => {
    const text = node.kind === "Constant" && doctestTextOf(tree, node);
    const found = text && examplesIn(text, (code) => preludeOf(module, code), isAsciiOnly);
    return found ? [{ docstring: node, ...found }] : [];
  });
}

export function textExamples(text: string, isAsciiOnly: boolean): Embedded {
  return examplesIn(LiteralText.ofFile(text), () => FILE_PRELUDE, isAsciiOnly)?.embedded ?? embed("", []);
}

/** Whether a text file has an example that is Python. */
export function hasExamples(text: string): boolean {
  return splitExamples(text).some(({ code }) => parseSnippet(code)?.body.length);
}

function examplesIn(
  text: LiteralText,
  preludeFor: (code: string) => string,
  isAsciiOnly: boolean,
): EmbeddedExamples | undefined {
  const parsed = splitExamples(text.value).flatMap((example) => {
    const tree = parseSnippet(example.code);
    // A `__future__` line has no effect in an example, and `print` as a name would change how the others are read.
    const isApart =
      !tree ||
      /__future__/.test(example.code) ||
      tree.index.marks.some(({ construct }) => /as a name|Ctrl-Z|last line/.test(construct));
    return isApart ? [] : [{ example, isNew: tree.index.marks.some(({ dialect }) => dialect === 3) }];
  });
  // Examples that parse one by one may still contradict each other, and must not cost the file.
  for (const chosen of [parsed, parsed.filter(({ isNew }) => !isNew)]) {
    if (chosen.length === 0) break;
    const pieces = chosen.map(({ example }) => pieceOf(example, text, isAsciiOnly));
    const embedded = embed(preludeFor(pieces.map(({ code }) => code).join("")), pieces);
    const tree = parseSnippet(embedded.code);
    if (tree) return { embedded, tree };
  }
  return undefined;
}

function pieceOf(example: Example, text: LiteralText, isAsciiOnly: boolean): Piece {
  const { start, indent, written, lines, code } = example;
  const lineOffsets = Array.from({ length: lines.lineCount }, (_, index) =>
    text.offsetOf(start + lines.startOf(index + 1) + indent.length + PROMPT_WIDTH),
  );
  const outputLines = example.output.split(/\r\n?|\n/).slice(1);
  const unindent = (line: string): string => (line.startsWith(indent) ? line.slice(indent.length) : line);
  const output = outputLines.map(unindent).join("\n");
  const rewrite = (converted: string, expectation: Expectation = { output, options: [] }): TextEdit[] | undefined => {
    const newline = /\r\n?|\n/.exec(text.value)?.[0] ?? "\n";
    const newCode = withOptions(converted, expectation.options);
    const edits: TextEdit[] = [];
    if (newCode.trim() === "" && code.trim() !== "" && output === "") {
      const isFollowed = text.value.startsWith(newline, start + written.length);
      edits.push({ start, end: start + written.length + (isFollowed ? newline.length : 0), text: "" });
    } else if (newCode !== code) {
      edits.push(...lineEdits(start, written, prompted(newCode, indent), newline));
      edits.push(...doubledEscapes(example, text, newCode, edits));
    }
    if (expectation.output !== output) {
      const kept = new Map(outputLines.map((line) => [unindent(line), line]));
      const newLines = expectation.output.split("\n").map((line) => kept.get(line) ?? indent + line);
      edits.push(...lineEdits(start + written.length, example.output, ["", ...newLines], newline));
    }
    const spelled = edits
      .sort((first, second) => first.start - second.start)
      .map((edit) => text.spell(edit, isAsciiOnly));
    return spelled.every((edit) => edit !== undefined) ? spelled : undefined;
  };
  return { code, lineOffsets, output, rewrite };
}

/** Line by line where the lines are as many as before, so that each keeps its own ending. */
function lineEdits(start: number, before: string, after: readonly string[], newline: string): TextEdit[] {
  const lines = new LineMap(before);
  if (lines.lineCount !== after.length) return leastEdit(start, before, after.join(newline));
  return after.flatMap((line, index) => leastEdit(start + lines.startOf(index + 1), lines.textOf(index + 1), line));
}

/** A lone `\xe9` in a docstring puts the character itself in the example, and a bytes literal cannot hold that. */
function doubledEscapes(
  { start, written }: Example,
  text: LiteralText,
  code: string,
  edits: readonly TextEdit[],
): TextEdit[] {
  if (!/\bb['"]/.test(code)) return [];
  return [...written.matchAll(HIGH_ESCAPE)]
    .map(({ index }) => start + index)
    .filter((at) => text.isUnread(at) && !edits.some((edit) => edit.start <= at && at < edit.end))
    .map((at) => ({ start: at, end: at + 1, text: "\\" }));
}

function withOptions(code: string, options: readonly string[]): string {
  const added = options.filter((option) => !code.includes(`+${option}`)).map((option) => `+${option}`);
  if (added.length === 0) return code;
  const directive = /#\s*doctest:[^\n'"]*?(?=[ \t]*$)/m;
  if (directive.test(code)) return code.replace(directive, `$&, ${added.join(", ")}`);
  return code.replace(/\s*$/, (end) => `  # doctest: ${added.join(", ")}${end.replace(/^[ \t]+/, "")}`);
}

function prompted(code: string, indent: string): string[] {
  const lines = new LineMap(code);
  const statements = parseSnippet(code)?.body ?? [];
  const firsts = new Set(statements.map((statement) => lines.lineOf(statement.start)));
  const isBetween = (line: number): boolean =>
    !statements.some(({ start, end }) => lines.lineOf(start) <= line && line <= lines.lineOf(end));
  const lastLine = lines.lineOf(statements.at(-1)?.end ?? 0);
  return code
    .replace(/\n$/, "")
    .split("\n")
    .flatMap((text, index) => {
      const line = index + 1;
      if (text === "" && isBetween(line) && line <= lastLine) return [];
      const prompt = line === 1 || firsts.has(line) ? ">>>" : "...";
      return `${indent}${prompt}${text && " "}${text}`;
    });
}
