import type { Module, Node } from "../../cst/nodes.js";
import { parse } from "../../cst/parse.js";
import { PythonSyntaxError } from "../../cst/syntax-error.js";

/** Strings and comments are passed over, so that a `$` in one is just a `$`. */
const HOLE = /"""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|#.*|(\$\$\$|\$)([A-Za-z_]\w*)/g;
const PLACEHOLDER = /^__(one|many)_(\w+)__$/;

export interface Hole {
  readonly name: string;
  readonly isList: boolean;
}

export interface ParsedPattern {
  readonly tree: Module;
  /** One expression, or statements. */
  readonly roots: readonly Node[];
  /** In the order of the text, with repeats. */
  readonly holes: readonly Hole[];
}

/** The source with what `spell` gives in the place of each hole. */
export function withHoles(source: string, spell: (hole: Hole) => string): string {
  return source.replace(HOLE, (piece, dollars?: string, name?: string) => {
    return dollars ? spell({ name: name!, isList: dollars.length > 1 }) : piece;
  });
}

/** Throws PythonSyntaxError. */
export function parsePattern(source: string): ParsedPattern {
  const holes: Hole[] = [];
  const margin = /^\s*\n([ \t]*)/.exec(source)?.[1] ?? "";
  const text = withHoles(source.replaceAll(`\n${margin}`, "\n").trim(), (hole) => {
    holes.push(hole);
    return `__${hole.isList ? "many" : "one"}_${hole.name}__`;
  });
  const tree = parseAllowingLateHoles(text);
  const [first, second] = tree.body;
  return { tree, roots: first?.kind === "Expr" && !second ? [first.value] : tree.body, holes };
}

/** A `$$$X` may follow a keyword argument, where a plain name may not. */
function parseAllowingLateHoles(text: string): Module {
  try {
    return parse(text);
  } catch (error) {
    const isLate =
      error instanceof PythonSyntaxError && text.startsWith("__many_", error.offset) && text[error.offset - 1] !== "*";
    if (!isLate) throw error;
    return parseAllowingLateHoles(`${text.slice(0, error.offset)}**${text.slice(error.offset)}`);
  }
}

/** The hole that a node of a pattern, or a name in one, stands for. */
export function holeOf(part: Node | string): Hole | undefined {
  if (typeof part !== "string") {
    if (part.kind === "Name") return holeOf(part.id);
    if (part.kind === "arg") return part.default || part.role !== "positional" ? undefined : holeOf(part.arg);
    const hole =
      part.kind === "Expr" || (part.kind === "keyword" && part.arg === null) ? holeOf(part.value) : undefined;
    return part.kind === "Expr" || hole?.isList ? hole : undefined;
  }
  const match = PLACEHOLDER.exec(part);
  return match ? { name: match[2]!, isList: match[1] === "many" } : undefined;
}
