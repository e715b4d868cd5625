// What the builtins take and give, and what the stubs cannot say of the library. A row is a Python signature, or an annotated name:
//
//   strip, lstrip(chars: Like[self]) -> Like[self]      several names may share a row
//   append(item: Stored) -> None; add(self, item)       effects follow the result
//   pi, e: float                                        a constant or an attribute
//
// A row goes on after a line that ends in a comma or a semicolon. A parameter's annotation says what is done with the
// argument: see `solving/results/argument-rules.ts`. In a result or an effect, a parameter's name stands for its
// argument, a dotted name for an instance of that class, and any other name for a rule: see `solving/results/rules.ts`.
import { wordSet } from "../../language/word-set.js";
import { BUILTIN_METHOD_ROWS } from "./builtin-methods.js";
import { BUILTIN_ROWS } from "./builtins.js";
import { METHOD_ROWS } from "./methods.js";
import { MODULE_ROWS } from "./modules.js";
import { parseSignature, type Signature, type Term } from "./terms.js";

/** The rows of each owner: a module, a class or a builtin type. Blanks part the owners that share rows. */
export const TABLES: readonly (readonly [owners: string, rows: string])[] = [
  ["builtins", BUILTIN_ROWS],
  ...[BUILTIN_METHOD_ROWS, METHOD_ROWS, MODULE_ROWS].flatMap((tables) => Object.entries(tables)),
];

/** Each row of a table: its names, and what follows them. Throws for a line that is no row. */
export function splitRows(table: string): [names: string[], row: string][] {
  return table
    .trim()
    .split(/(?<![,;])\n\s*/)
    .map((line) => {
      const start = line.search(/[(:]/);
      const names = line.slice(0, start).split(/,\s+/);
      if (start <= 0 || names.some((name) => /\W/.test(name))) throw new SyntaxError(`\`${line}\` is no row`);
      return [names, line.slice(start)];
    });
}

/** Where numpy is in use, something unknown that has one of these is taken for an array. */
export const ARRAY_ATTRIBUTES = wordSet("shape size ndim astype mean std var argmax argmin argsort nonzero");

let rows: Map<string, string> | undefined;
/** A row is parsed when it is first needed. */
const parsed = new Map<string, Signature>();

function rowOf(name: string): string | undefined {
  if (!rows) {
    rows = new Map();
    for (const [owners, table] of TABLES) {
      for (const [names, row] of splitRows(table))
        for (const owner of owners.split(" ")) for (const each of names) rows.set(`${owner}.${each}`, row);
    }
  }
  return rows.get(name);
}

const OWNERS: ReadonlySet<string> = new Set(TABLES.flatMap(([owners]) => owners.split(" ")));

/** Whether a module, a class or a builtin type has a table. */
export function hasRows(owner: string): boolean {
  return OWNERS.has(owner);
}

/** An annotated name is read as a function that gives its value. */
export function parseRow(row: string): Signature {
  let signature = parsed.get(row);
  if (!signature) parsed.set(row, (signature = parseSignature(row.replace(/^:/, "() ->"))));
  return signature;
}

/** For a function or method, by a name such as `os.path.join` or `str.split`. */
export function rowSignature(name: string): Signature | undefined {
  const row = rowOf(name);
  return row?.[0] === "(" ? parseRow(row) : undefined;
}

/** For a constant or an attribute. */
export function rowValue(name: string): Term | undefined {
  const row = rowOf(name);
  return row?.[0] === ":" ? parseRow(row).result : undefined;
}

/**
 * For an attribute of something unknown: the row that it is taken for. Empty if builtins have the name but it tells
 * nothing, and undefined if they do not have it.
 */
export function guessedRow(name: string): string | undefined {
  if (rowOf(`any.${name}`) || ARRAY_ATTRIBUTES.has(name)) return `any.${name}`;
  if (rowOf(`str.${name}`) && !rowOf(`list.${name}`)) return `str.${name}`;
  return ["list", "dict", "set", "file", "iterator"].some((owner) => rowOf(`${owner}.${name}`)) ? "" : undefined;
}
