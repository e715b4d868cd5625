// The contract of a check. It walks the result as a fixer walks the original, but it only reports.
import type { WrittenStrings } from "../analysis/flow/queries/written-strings.js";
import type { ProjectLayout } from "../analysis/modules/layout.js";
import type { BoundFile } from "../analysis/modules/module-names.js";
import type { Node, NodeKind, NodeOf } from "../cst/nodes.js";
import type { Context } from "../engine/context.js";
import type { FixerDescription } from "../engine/fixer.js";
import type { Rank } from "../engine/results.js";
import type { Range } from "../source/positions.js";

/** The group of all checks, for `--ignore` and skip comments. */
export const AUDIT = "audit";

export interface Fault {
  readonly rank: Rank;
  /** Places that one edit would mend share a key here, in any file. They are shown as one finding. */
  readonly cause?: string | undefined;
  /** The builtin exception that it ends in. Code that expects just that, as a test or a probe does, gets no finding. */
  readonly raises?: string | undefined;
  /** Whether it stands even where Python 3 is thought not to get to, as bad syntax does. */
  readonly ignoresGuards?: boolean | undefined;
  /**
   * Whether code that was written for Python 3 may well mean it, as where a variable holds bytes or text. It then stands
   * only in a file that was Python 2 until now, or in which a leftover of Python 2 is sure to fail.
   */
  readonly isDoubtful?: boolean | undefined;
  /** Whether it befalls code that was written for Python 3 as well, as a later removal does. It is then no leftover. */
  readonly isUnrelatedToPort?: boolean | undefined;
  /** The fixer whose `inferred` fix at this very place, if there is one, brought the fault about, and is taken back. */
  readonly takesBack?: string | undefined;
}

/** The file is read as Python 3, whatever it was. Only its questions may be used, and `report`. */
export interface AuditContext extends Context {
  /** Whether this run has converted the file, so that its author never had to tell bytes from text, or views from lists. */
  readonly wasPython2: boolean;
  readonly layout: ProjectLayout;
  readonly file: BoundFile;
  /** What any file of the project puts into a module from outside it: `builtins._`, `time.clock`, or `module.*`. */
  readonly supplied: ReadonlySet<string>;
  once<Value>(compute: (ctx: AuditContext) => Value): Value;
  /** Which values are bytes and which text. `flow.strings` is about Python 2, and knows nothing here. */
  readonly strings: WrittenStrings;
  /** Whether the file read this name, and bound it nowhere, before the conversion too. */
  wasUnbound(name: string): boolean;
  /** The rest of the original's line, from the place that this offset goes back to. */
  originalFrom(offset: number): string;
  /** Whether the conversion wrote the text at this offset. */
  isWrittenByFix(offset: number): boolean;
  /** Say what will happen, and what to write. Code that Python 3 never reaches gets no finding. */
  report(at: Node | Range, message: string, fault: Fault): void;
}

/** A file that is not Python, but may hold some. */
export interface AuditedText {
  readonly path: string;
  readonly text: string;
  report(offset: number, message: string, fault: Fault): void;
}

export interface Check extends Pick<FixerDescription, "name" | "summary" | "group"> {
  /** What it finds and where it stops, in Markdown, for `unwart fixers NAME`. */
  readonly explanation: string;
  /** Fixers, or their groups, that report the same faults. Their finding or skip comment on a line stands for this one's. */
  readonly overlaps?: readonly string[];
  /** For speed, as for a fixer. */
  readonly names?: readonly string[];
  readonly visit: { readonly [Kind in NodeKind]?: (node: NodeOf<Kind>, ctx: AuditContext) => void };
  /** The other files that it reads, by how their names end. */
  readonly texts?: { readonly suffixes: readonly string[]; read(file: AuditedText): void };
}

export function defineCheck(check: Check): Check {
  return { group: AUDIT, ...check };
}
