import type { Node } from "./nodes.js";

/** What fills a `${}` of a `py` template. A string is Python source; null, undefined and false are an empty list. */
export type Hole = Node | Code | string | number | null | undefined | false | readonly Hole[];

/** New Python code: an expression, statements, or an argument. Only `py` makes one. */
export interface Code {
  readonly kind: "Code";
}

export interface Py {
  (strings: TemplateStringsArray, ...holes: Hole[]): Code;
  /** A template whose text is made at run time. `$0`, `$1`... stand for the holes. */
  code(source: string, ...holes: Hole[]): Code;
  /** A string literal with this value, in the file's own style of quotes. */
  string(value: string): Code;
}

export declare const py: Py;
