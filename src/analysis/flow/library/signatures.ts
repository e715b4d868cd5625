// Reads the tables of what the library takes and gives. A row is `NAMES: PARAMETERS -> RESULT`, or `NAMES = VALUE`.
// The codes of the parameters and the words of a result are listed in `solver/library-calls.ts`.
import { BUILTIN_ROWS } from "./builtins.js";
import { METHOD_ROWS } from "./methods.js";
import { MODULE_ROWS } from "./modules.js";

/** `word(arguments)`; alternatives are the arguments of the word `either`. */
export interface Term {
  readonly word: string;
  readonly args: readonly Term[];
}

export interface Parameter {
  readonly name: string | undefined;
  readonly code: string;
  readonly isRest: boolean;
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  readonly result: Term;
}

const TABLES: Readonly<Record<string, string>> = { builtins: BUILTIN_ROWS, ...METHOD_ROWS, ...MODULE_ROWS };

let rows: Map<string, string> | undefined;
const signatures = new Map<string, Signature>();
const values = new Map<string, Term>();

function rowOf(name: string): string | undefined {
  if (!rows) {
    rows = new Map();
    for (const [owners, table] of Object.entries(TABLES)) {
      for (const [, names, row] of table.matchAll(/(\w[\w\s]*)([:=].*)$/gm)) {
        for (const owner of owners.split(" "))
          for (const each of names!.trimEnd().split(/\s+/)) rows.set(`${owner}.${each}`, row!);
      }
    }
  }
  return rows.get(name);
}

export function signatureOf(name: string): Signature | undefined {
  const row = rowOf(name);
  if (row?.[0] !== ":") return undefined;
  let signature = signatures.get(row);
  if (!signature) {
    const [parameters, result] = row.slice(1).split("->") as [string, string];
    signature = {
      parameters: [...parameters.matchAll(/(\*)?(?:(\w+)=)?(\w+)/g)].map(([, star, keyword, code]) => {
        return { name: keyword, code: code!, isRest: star !== undefined };
      }),
      result: parseTerm(result),
    };
    signatures.set(row, signature);
  }
  return signature;
}

export function valueOf(name: string): Term | undefined {
  const row = rowOf(name);
  if (row?.[0] !== "=") return undefined;
  if (!values.has(row)) values.set(row, parseTerm(row.slice(1)));
  return values.get(row);
}

/**
 * For a method of something unknown: the row that it is taken for. Empty if builtins have the name but it tells
 * nothing, and undefined if they do not have it.
 */
export function guessedMethod(name: string): string | undefined {
  if (rowOf(`any.${name}`)) return `any.${name}`;
  if (rowOf(`str.${name}`) && !rowOf(`list.${name}`)) return `str.${name}`;
  return ["list", "dict", "set", "file", "iterator"].some((owner) => rowOf(`${owner}.${name}`)) ? "" : undefined;
}

function parseTerm(source: string): Term {
  const tokens = source.match(/[\w$*.]+|[(),|]/g)!;
  let next = 0;
  const alternatives = (): Term => {
    const args = [single()];
    while (tokens[next] === "|" && ++next) args.push(single());
    return args.length === 1 ? args[0]! : { word: "either", args };
  };
  const single = (): Term => {
    const word = tokens[next++]!;
    const args: Term[] = [];
    if (tokens[next] === "(") {
      while (tokens[next++] !== ")") args.push(alternatives());
    }
    return { word, args };
  };
  return alternatives();
}
