import { CONSTRUCTS } from "../../cst/constructs.js";
import type { Module } from "../../cst/nodes.js";
import type { Range } from "../../source/positions.js";
import type { BoundFile } from "../modules/module-names.js";
import { type Claim, claimOfSetup } from "./metadata.js";
import { findOldUses } from "./old-uses.js";
import type { Proof, Sign } from "./proof.js";
import { findForkFor3, findShim, hasPrintCalls } from "./signs-of-3.js";
import { findTellingNames, type OldNames } from "./telling-names.js";

/** What one file's own text says of its dialect. It is plain data. */
export interface Evidence {
  readonly proof?: Proof | undefined;
  /** What Python 2 code does, and what Python 3 code could do only with some other library's objects. */
  readonly hint?: Sign | undefined;
  /** An import of `six` or its like. */
  readonly shim?: Sign | undefined;
  /** A test or probe that gives Python 3 a way of its own. */
  readonly fork?: Sign | undefined;
  /** Whether it is written as Python 3 is, in ways that Python 2 accepts too. */
  readonly looksPorted?: boolean;
  /** Whether it has syntax that Python 2 refuses even with `print_function`. */
  readonly hasNewSyntax?: boolean;
  /** Whether an earlier run has marked it as converted. */
  readonly isMarked?: boolean;
  /** For a `setup.py`. */
  readonly claim?: Claim | undefined;
}

/** What a converted file ends with while a later run would take it for Python 2. */
export const PORTED_MARK = "# unwart: ported to Python 3, ahead of the rest of its project";
/** The same, while it still has a name of Python 2 that was left to the user. */
export const FINDINGS_MARK = "# unwart: ported to Python 3, apart from its findings";
const MARK_START = "# unwart: ported";
const SHEBANG_VERSION = /^#![^\r\n]*\bpython([123])/;

/** `bind` is to read the file as Python 2. It is not called if the syntax settles the matter. */
export function findEvidence(path: string, tree: Module, bind: () => BoundFile, oldNames: OldNames): Evidence {
  const { marks, text } = tree.index;
  const { printFunction, execFunction } = CONSTRUCTS;
  const common = {
    isMarked: portedMarkOf(tree) !== undefined,
    claim: /(^|\/)setup\.py$/.test(path) ? claimOfSetup(path, tree) : undefined,
    hasNewSyntax: marks.some(
      ({ dialect, strength, construct }) =>
        dialect === 3 &&
        strength === "only" &&
        construct !== printFunction.construct &&
        construct !== execFunction.construct,
    ),
  };
  const syntax = syntaxProof(tree);
  if (syntax) return { ...common, proof: syntax };

  const file = bind();
  const shebang = SHEBANG_VERSION.exec(text)?.[1];
  const looksPorted = shebang === "3" || hasPrintCalls(tree);
  const names = findTellingNames(file, oldNames);
  const uses = findOldUses(file, looksPorted);
  const byShebang: Proof | undefined =
    shebang && shebang !== "3"
      ? { dialect: 2, strength: "name", stopsImport: false, construct: `a shebang for Python ${shebang}`, offset: 0 }
      : undefined;
  const old = names[2] ?? uses.proof ?? byShebang;
  // Names of both dialects prove neither: some of them lie in code that never runs.
  const proof = old && names[3] ? undefined : (old ?? names[3]);
  return { ...common, proof, hint: uses.hint, shim: findShim(file), fork: findForkFor3(file), looksPorted };
}

function syntaxProof(tree: Module): Proof | undefined {
  for (const strength of ["only", "likely"] as const) {
    const marks = tree.index.marks.filter((mark) => mark.strength === strength);
    // With the syntax of both, a port was begun by hand: only as Python 2 can the file be brought to compile.
    const mark = marks.find(({ dialect }) => dialect === 2) ?? marks[0];
    if (mark) return { ...mark, stopsImport: true };
  }
  return undefined;
}

export function portedMarkOf(tree: Module): Range | undefined {
  const { text, tokens } = tree.index;
  const place = text.includes(MARK_START)
    ? tokens.commentStarts.findIndex((start) => text.startsWith(MARK_START, start))
    : -1;
  return place < 0 ? undefined : { start: tokens.commentStarts[place]!, end: tokens.commentEnds[place]! };
}
