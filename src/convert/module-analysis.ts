import { type Evidence, findEvidence } from "../analysis/dialect/index.js";
import type { ProjectLayout } from "../analysis/modules/layout.js";
import type { BoundFile } from "../analysis/modules/module-names.js";
import { type ProjectFiles, resolveNames } from "../analysis/modules/resolve-names.js";
import { bindScopes } from "../analysis/scopes/bind.js";
import type { Module } from "../cst/nodes.js";
import { parse } from "../cst/parse.js";
import { PythonSyntaxError } from "../cst/syntax-error.js";
import type { Dialect } from "../cst/tree-index.js";
import { OLD_NAMES } from "./old-names.js";

export interface BoundModule extends BoundFile {
  readonly path: string;
  readonly dialect: Dialect;
  readonly hostLineOf: ((offset: number) => number) | undefined;
}

/** Gives the text of a file of the project, if that can be read. */
export type SourceReader = (path: string) => string | undefined;

/** A tree with its scopes and names, worked out for a dialect when they are first wanted. */
export class ParsedModule {
  private readonly bound = new Map<Dialect, BoundModule>();

  constructor(
    readonly path: string,
    readonly tree: Module,
    private readonly project: ProjectFiles,
    /** For code within a notebook or a docstring: the line of its file on which an offset lies. */
    readonly hostLineOf?: (offset: number) => number,
  ) {}

  boundAs(dialect: Dialect): BoundModule {
    let bound = this.bound.get(dialect);
    if (!bound) {
      const { path, tree, project, hostLineOf } = this;
      const scopes = bindScopes(tree, dialect);
      this.bound.set(
        dialect,
        (bound = {
          path,
          dialect,
          tree,
          scopes,
          hostLineOf,
          names: resolveNames(tree, scopes, project, path, dialect),
        }),
      );
    }
    return bound;
  }

  evidence(): Evidence {
    return findEvidence(this.path, this.tree, () => this.boundAs(2), OLD_NAMES);
  }
}

/** Parses a module on demand, for the few whose globals another module's `if` reads: they may be version flags. */
export class ProjectModules implements ProjectFiles {
  private readonly parsed = new Map<string, BoundFile | undefined>();

  constructor(
    readonly layout: ProjectLayout,
    private readonly read: SourceReader,
  ) {}

  fileAt(path: string): BoundFile | undefined {
    if (!this.parsed.has(path)) this.parsed.set(path, this.parse(path));
    return this.parsed.get(path);
  }

  private parse(path: string): BoundFile | undefined {
    const text = this.read(path);
    try {
      return text === undefined ? undefined : new ParsedModule(path, parse(text, { path }), this).boundAs(2);
    } catch (error) {
      if (error instanceof PythonSyntaxError) return undefined;
      throw error;
    }
  }
}
