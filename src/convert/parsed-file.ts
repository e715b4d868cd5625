import type { ProjectFiles } from "../analysis/modules/resolve-names.js";
import type { Constant } from "../cst/nodes.js";
import { parse } from "../cst/parse.js";
import { LineMap } from "../source/positions.js";
import { docstringExamples } from "./embedded/doctests.js";
import type { Embedded } from "./embedded/embedded.js";
import { embeddedIn } from "./embedded/hosts.js";
import { ParsedModule } from "./module-analysis.js";
import type { SourceFile } from "./stages.js";

/** A file's Python: its own code, or what a notebook or text holds, and the examples of its docstrings. */
export interface ParsedFile {
  readonly module: ParsedModule;
  readonly host: Embedded | undefined;
  readonly examples: readonly {
    readonly docstring: Constant;
    readonly embedded: Embedded;
    readonly module: ParsedModule;
  }[];
}

/** `lineOf` gives the line to name for an offset, where that is not its own. Throws PythonSyntaxError. */
export function parseFile(
  { path, text, isAsciiOnly = false }: SourceFile,
  project: ProjectFiles,
  lineOf?: (offset: number) => number,
): ParsedFile {
  const host = embeddedIn(path, text, isAsciiOnly);
  let lines: LineMap | undefined;
  const hostLineOf = lineOf ?? ((offset: number): number => (lines ??= new LineMap(text)).lineOf(offset));
  const linesOf = (code: Embedded) => (offset: number) => hostLineOf(code.hostOffset(offset));
  const module = new ParsedModule(path, parse(host?.code ?? text, { path }), project, host ? linesOf(host) : lineOf);
  const examples = (host ? [] : docstringExamples(module, isAsciiOnly)).map(({ docstring, embedded, tree }) => {
    return { docstring, embedded, module: new ParsedModule(path, tree, project, linesOf(embedded)) };
  });
  return { module, host, examples };
}
