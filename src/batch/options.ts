import type { ConversionOptions } from "../convert/options.js";

/** How to convert files. The names are the command line's. What is left out comes from `pyproject.toml`. */
export interface FileOptions extends ConversionOptions {
  /** Edit the files in place. */
  readonly write?: boolean;
  /** With `write`, keep each original as `NAME.bak`. */
  readonly backup?: boolean;
  /** Patterns, as in `.gitignore`, of what to leave out of the folders that are searched. */
  readonly exclude?: readonly string[];
  /** Paths of modules whose default export is a fixer, or an array of them. */
  readonly plugins?: readonly string[];
  /** Files that `unwart trace` has written, or logs of `python -Qwarnall`. */
  readonly trace?: readonly string[];
  /** Folders of `.pyi` files, or `site-packages` folders with typed packages. The first to have a module counts. */
  readonly stubs?: readonly string[];
  /** How many threads to use. The default suits the job and the machine. With `fixers` it is always one. */
  readonly jobs?: number;
}

export type Phase = "find" | "read" | "survey" | "plan" | "convert" | "audit" | "write" | "report";

/** What the commands can ask beyond the public options. */
export interface RunOptions extends FileOptions {
  /** Source to convert in place of any file. With a `path`, it is read as that file of its project. */
  readonly stdin?: { readonly bytes: Uint8Array; readonly path: string | undefined };
  /** Patterns from the settings, which count from the folder that they were found in. */
  readonly configuredExclude?: { readonly folder: string; readonly patterns: readonly string[] };
  /** The folder to read for evidence on a file under it that is in no project. */
  readonly defaultProject?: string;
  /** A fixer given on the command line. */
  readonly rule?: { readonly pattern: string; readonly replacement: string };
  /** Add and keep no `__future__` line for the sake of Python 2 code that remains. */
  readonly leavesPython2?: boolean;
  /** Whether the run is `unwart audit`, which converts nothing. */
  readonly isAuditAlone?: boolean;
  /** Whether to make each changed file's `hunks`. */
  readonly diffs?: boolean;
  /** Called before the work on more than a megabyte of source begins. */
  readonly onLargeJob?: () => void;
  /** Called as each phase starts, and from time to time during the long ones, with the share that is done. */
  readonly onProgress?: (phase: Phase, done: number) => void;
}
