import type { Dialect } from "../cst/tree-index.js";
import { type Finding, type Fix, plainFinding, plainFix } from "../engine/results.js";
import type { ConversionOptions } from "./options.js";
import { convertProject } from "./project.js";

export interface ModernizeOptions extends ConversionOptions {
  /** The file's name, for errors and for `ctx.path`. Nothing is read from it. */
  readonly path?: string;
}

export interface ModernizeResult {
  readonly output: string;
  readonly changed: boolean;
  /** What the text was read as. */
  readonly dialect: Dialect;
  readonly fixes: readonly Fix[];
  readonly findings: readonly Finding[];
}

/** Converts one text, and touches nothing else. Throws PythonSyntaxError, FixerError or UsageError. */
export function modernize(text: string, options: ModernizeOptions = {}): ModernizeResult {
  if (typeof text !== "string") throw new TypeError("modernize takes the source as a string");
  const { output, dialect, fixes, findings } = convertProject(
    [{ path: options.path ?? "<source>", text }],
    options,
  )[0]!;
  return {
    output,
    changed: output !== text,
    dialect,
    fixes: fixes.map(plainFix),
    findings: findings.map(plainFinding),
  };
}
