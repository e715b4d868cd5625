import { BUILTINS } from "../../analysis/language/builtin-names.js";
import {
  type Example,
  examplesOfLiteral,
  parseSnippet,
  PROMPT_WIDTH,
  splitExamples,
} from "../../analysis/language/doctest-format.js";
import { futureFeatures } from "../../analysis/language/futures.js";
import type { Definition } from "../../analysis/scopes/scope.js";
import type { Constant, Module } from "../../cst/nodes.js";
import { enclosing } from "../../cst/walk.js";
import { LineMap, type TextEdit } from "../../source/positions.js";
import type { ParsedModule } from "../module-analysis.js";
import { embed, type Embedded, leastEdit, type Piece, type Shown } from "./embedded.js";
import { directiveFor, modernOutput } from "./expected-output.js";

/** The strings of a module that hold examples: its docstrings, and those that it keeps for `__test__`. */
export function docstringExamples(module: ParsedModule): { docstring: Constant; embedded: Embedded; tree: Module }[] {
  const { tree } = module;
  if (!tree.index.text.includes(">>>")) return [];
  return tree.index.nodes.flatMap((node) => {
    const found = node.kind === "Constant" && examplesOfLiteral(tree, node);
    if (!found) return [];
    const { part, examples } = found;
    const pieces = piecesOf(examples, part.body);
    const embedded = pieces.length === 0 ? undefined : embed(preludeOf(module, part.body), pieces);
    // Examples that parse one by one may still contradict each other, and must not cost the file.
    const together = embedded && parseSnippet(embedded.code);
    return together ? [{ docstring: node, embedded, tree: together }] : [];
  });
}

export function textExamples(text: string): Embedded {
  return embed("", piecesOf(splitExamples(text, 0, false), text));
}

/** Examples run with their module's `__future__` features, and see its globals in the place of builtins. */
function preludeOf(module: ParsedModule, examples: string): string {
  // Examples that nobody runs can be older than their module's imports.
  const isStale = /\bprint +[^ (]/.test(examples);
  const features = [...futureFeatures(module.tree)].filter((name) => !isStale || name !== "print_function");
  const { scopes } = module.boundAs(2);
  const isFallback = ({ node }: Definition): boolean => enclosing(module.tree, node, ["ExceptHandler"]) !== undefined;
  const own = [...scopes.module.bindings.values()].filter(({ definitions }) => !definitions.every(isFallback));
  const shadowed = own.map(({ name }) => name).filter((name) => BUILTINS[2].has(name) && examples.includes(name));
  const line = (source: string, names: string[]): string =>
    names.length > 0 ? `from ${source} import ${names.join(", ")}\n` : "";
  return line("__future__", features) + line("__host__", shadowed);
}

function piecesOf(examples: readonly Example[], text: string): Piece[] {
  return examples.flatMap(({ start, indent, written, lines, code, isDoubled, output }): Piece[] => {
    const numbers = Array.from({ length: lines.lineCount }, (_, index) => index + 1);
    const tree = parseSnippet(code);
    // Examples are parsed together, which one of Python 3, or with `print` as a name, could spoil.
    if (
      !tree ||
      tree.index.marks.some(({ construct }) => /as a name|Ctrl-Z|last line/.test(construct)) ||
      /__future__/.test(code)
    )
      return [];
    const lineOffsets = numbers.map((line) => start + lines.startOf(line) + indent.length + PROMPT_WIDTH);
    const newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    const rewrite = (converted: string, dialect: number, shown?: Shown): TextEdit[] => {
      const newOutput = dialect === 2 ? modernOutput(output, tree, shown === "bytes") : output;
      const directive = dialect === 2 && !code.includes("#") ? directiveFor(output, tree) : undefined;
      if (shown === "count" && output === "") converted = converted.replace(/.*\n$/, "_ = $&");
      const outputEdits = leastEdit(start + written.length, output, newOutput);
      if (converted === code && !directive) return outputEdits;
      // A helper's docstring would end the one that holds the example.
      const newLines = prompted(
        code.includes('"""') ? converted : converted.replace(/^ +""".*"""\n/gm, ""),
        isDoubled,
        indent,
      );
      if (directive) newLines.push(`${newLines.pop()}  # doctest: +${directive}`);
      if (newLines.length !== numbers.length)
        return [...leastEdit(start, written, newLines.join(newline)), ...outputEdits];
      return [
        ...numbers.flatMap((line) => leastEdit(start + lines.startOf(line), lines.textOf(line), newLines[line - 1]!)),
        ...outputEdits,
      ];
    };
    return [{ code, lineOffsets, rewrite }];
  });
}

function prompted(code: string, isDoubled: boolean, indent: string): string[] {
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
      return `${indent}${prompt}${text && " "}${isDoubled ? text.replaceAll("\\", "\\\\") : text}`;
    });
}
