import type { Confidence } from "../analysis/flow/model/types.js";
import type { Expression, Node, NodeKind, NodeOf } from "../cst/nodes.js";
import type { Dialect } from "../cst/tree-index.js";
import type { Context } from "./context.js";

/** A function for each kind of node of interest. Parents are visited before children, in source order. */
export type Visitors = { readonly [Kind in NodeKind]?: (node: NodeOf<Kind>, ctx: Context) => void };

/** What every fixer says of itself. */
export interface FixerDescription {
  /** Lower-case words joined by hyphens. It is what `--select`, reports and skip comments call it. */
  readonly name: string;
  /** One line. It is also the message of a fix that gives none. */
  readonly summary: string;
  /** Why, and where it stops, in Markdown, for `unwart fixers NAME`. */
  readonly explanation?: string;
  readonly example?: { readonly before: string; readonly after: string };
  /** A name under which `--select` and `--ignore` take several fixers at once. */
  readonly group?: string;
  /** Whether it runs only when selected. */
  readonly optional?: boolean;
  /** Run only on files of this dialect. The default is both. */
  readonly dialect?: Dialect;
  /** For `dialect: 2`: fix even the parts of a file that only one Python runs, as new syntax must. */
  readonly fixesGuardedCode?: boolean;
  /** The confidence of a fix that gives none. The default is `certain`. */
  readonly confidence?: Confidence;
  /** In each file, a reviewer takes or leaves together the fixes of all the fixers that have the same word here. */
  readonly bundle?: string;
  /** The oldest Python, such as "2.6" or "3.0", that runs its output. For an older `--target` it is off. */
  readonly since?: string;
  /**
   * For `dialect: 2`, what it does to a file that could be either dialect: `fix` if its
   * fixes are right under both readings, `report` (each fix becomes a finding) if the two surely differ wherever it
   * fixes, or `skip`, the default.
   */
  readonly whenUnsure?: "fix" | "report" | "skip";
}

/** What each hole of a pattern matched, by its name without the `$`. */
export interface Captures {
  /** The node of a `$X`. Throws for a hole that is not one. */
  node(name: string): Expression;
  /** The nodes of a `$$$X`. */
  list(name: string): readonly Node[];
  /** The source text of any hole. */
  text(name: string): string;
}

export interface PatternFixer extends FixerDescription {
  /** Python with holes: `$X` matches one node, the same code wherever it repeats, and `$$$X` any number. */
  readonly pattern: string;
  readonly replacement: string;
  /** A further test of each match. */
  readonly where?: (captures: Captures, ctx: Context) => boolean;
}

export interface Fixer extends FixerDescription {
  readonly visit: Visitors;
  /**
   * For speed: visit only the Names, Attributes and Calls whose last name, however it was imported, is one of these.
   */
  readonly names?: readonly string[];
}
