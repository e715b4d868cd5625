import { closeSync, existsSync, openSync, readdirSync, readSync, type Dirent } from "node:fs";
import { join, sep } from "node:path";
import { METADATA_FILES } from "../analysis/dialect/index.js";
import { RUNNER_SETTINGS } from "../analysis/language/doctest-files.js";
import { isAuditedText } from "../audit/index.js";
import { gitignoreOf, gitignoresAbove, matches, type PatternList } from "./exclusions.js";

export type Entry =
  /**
   * `module` is an extension module, which is never read, though imports can lead to it. A `text` may hold Python that
   * only the audit reads.
   */
  | { readonly kind: "source" | "module" | "link" | "metadata" | "text" | "other"; readonly location: string }
  /** A source file or a folder that the user's patterns leave out. */
  | { readonly kind: "excluded"; readonly location: string; readonly isFolder: boolean }
  | { readonly kind: "unreadable"; readonly location: string; readonly error: unknown };

const SOURCE_NAME = /\.(pyw?|ipynb)$/i;
const MODULE_NAME = /\.(so|pyd|pyx)$/i;
/** Scripts have no extension, or one that says how they are run. */
const SCRIPT_NAME = /^[^.]+$|\.(f?cgi|wsgi)$/;
const PYTHON_SHEBANG = /^#![^\r\n]*[/ \t](python|pypy|jython)w?[\d.]*(\.exe)?(\s|$)/;
const SHEBANG_BYTES = 256;

/**
 * What lies under a folder, shallowest first, leaving out what is hidden, ignored, excluded or installed. It follows
 * no link, so no loop can hold it, and does not enter the folders in `done`.
 */
export function* walk(top: string, excluded: readonly PatternList[], done?: ReadonlySet<string>): Generator<Entry> {
  const queue = [{ folder: top, gitignores: gitignoresAbove(top) }];
  for (const { folder, gitignores: inherited } of queue) {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      yield { kind: "unreadable", location: folder, error };
      continue;
    }
    const names = new Set(entries.map(({ name }) => name));
    if (folder !== top && isEnvironment(folder, names)) continue;
    const gitignores = names.has(".gitignore") ? [...inherited, ...gitignoreOf(folder)] : inherited;
    for (const entry of entries) {
      const { name } = entry;
      const location = folder.endsWith(sep) ? folder + name : folder + sep + name;
      if ((METADATA_FILES.has(name) || RUNNER_SETTINGS.has(name)) && entry.isFile())
        yield { kind: "metadata", location };
      if (name.startsWith(".") || name === "__pycache__" || name === "node_modules") continue;
      const isLeftOut = (isFolder: boolean): boolean =>
        matches(excluded, location, isFolder) || matches(gitignores, location, isFolder);
      if (entry.isDirectory()) {
        if (!done?.has(location) && !isLeftOut(true)) queue.push({ folder: location, gitignores });
        yield matches(excluded, location, true)
          ? { kind: "excluded", location, isFolder: true }
          : { kind: "other", location };
      } else if (MODULE_NAME.test(name)) {
        yield { kind: "module", location };
      } else if (entry.isSymbolicLink()) {
        yield { kind: SOURCE_NAME.test(name) && !isLeftOut(false) ? "link" : "other", location };
      } else {
        const isSource = entry.isFile() && (SOURCE_NAME.test(name) || (SCRIPT_NAME.test(name) && isScript(location)));
        if (isSource && matches(excluded, location, false)) yield { kind: "excluded", location, isFolder: false };
        else if (isSource) yield { kind: isLeftOut(false) ? "other" : "source", location };
        else yield { kind: entry.isFile() && isAuditedText(name) && !isLeftOut(false) ? "text" : "other", location };
      }
    }
  }
}

/** Whether Python code lies in what was excluded. */
export function holdsSource({ location, isFolder }: Extract<Entry, { kind: "excluded" }>): boolean {
  if (!isFolder) return true;
  for (const { kind } of walk(location, [])) if (kind === "source") return true;
  return false;
}

/** A virtual environment: venv's, conda's, or one of the older virtualenv, which wrote no `pyvenv.cfg`. */
function isEnvironment(folder: string, names: ReadonlySet<string>): boolean {
  if (names.has("pyvenv.cfg") || names.has("conda-meta")) return true;
  return ["bin", "Scripts"].some((name) => names.has(name) && existsSync(join(folder, name, "activate_this.py")));
}

function isScript(location: string): boolean {
  try {
    const descriptor = openSync(location, "r");
    try {
      const head = Buffer.alloc(SHEBANG_BYTES);
      return PYTHON_SHEBANG.test(head.toString("latin1", 0, readSync(descriptor, head)));
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // Nothing says that a file without an extension, which cannot be read, is Python.
    return false;
  }
}
