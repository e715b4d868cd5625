// The place of doctests in a project's plan. A text file of examples is analysed with the code, and decides nothing for it.
import { decideDoctestFile, type ExampleSigns, isOldByExamples } from "../../analysis/dialect/doctest-files.js";
import {
  type Claim,
  decideDialects,
  type DialectDecision,
  type Evidence,
  type ProjectReading,
} from "../../analysis/dialect/index.js";
import { isDoctestName, isTestPath } from "../../analysis/language/doctest-files.js";
import type { ProjectLayout } from "../../analysis/modules/layout.js";
import { findPackageRoles, type OutlinedFile, type PackageRole } from "../../analysis/modules/package-roles.js";
import type { Dialect } from "../../cst/tree-index.js";
import { type DoctestUse, namespaceFinder } from "./runners.js";

/** What one file has to do with doctests. It is plain data. */
export interface DoctestSurvey {
  /** Whether it is a text file of examples. */
  readonly isText: boolean;
  readonly signs: ExampleSigns;
  readonly use?: DoctestUse | undefined;
}

export interface DoctestPlan {
  /** Whether anything shows that the file's examples are run. */
  readonly isRun: boolean;
  /** For a text file: the path of the module whose globals its runner gives it. */
  readonly namespace: string | undefined;
}

interface Member extends OutlinedFile {
  readonly evidence: Evidence;
  readonly doctests?: DoctestSurvey | undefined;
}

const SCRIPT: PackageRole = { loadedAs: "script", hiddenSiblings: [] };

/** `settings` are the texts of the files in which pytest, nose, tox or make is told to run doctests. */
export function planDoctests(
  members: readonly Member[],
  settings: readonly { readonly text: string }[],
): DoctestPlan[] {
  const uses = members.flatMap(({ doctests }) => doctests?.use ?? []);
  const runsAny = uses.length > 0 || settings.some(({ text }) => /^[^#;\n]*doctest/im.test(text));
  const namespaceOf = namespaceFinder(uses);
  return members.map(({ path, doctests }) => ({
    isRun: runsAny || isTestPath(path),
    namespace: doctests?.isText ? namespaceOf(path) : undefined,
  }));
}

export function decideWithDoctests(
  members: readonly Member[],
  claims: readonly Claim[],
  layout: ProjectLayout,
  from: "auto" | Dialect,
): ProjectReading {
  const code = members.filter(({ doctests }) => !doctests?.isText);
  const { files, verdict } = decideDialects(code, claims, layout, from);
  const decisions = new Map(code.map(({ path }, place) => [path, files[place]!]));
  const around = { layout, verdict, decisions };
  const decide = (member: Member): DialectDecision => {
    const [own, signs] = [decisions.get(member.path), member.doctests?.signs];
    if (!own) return decideDoctestFile(member, signs!, around, from);
    return own.basis === "unsure" && signs && isOldByExamples(member, signs, around)
      ? { dialect: 2, basis: "assumed" }
      : own;
  };
  return { files: members.map(decide), verdict };
}

export function rolesWithDoctests(members: readonly OutlinedFile[], layout: ProjectLayout): PackageRole[] {
  const code = members.filter(({ path }) => !isDoctestName(path));
  const roles = new Map(findPackageRoles(code, layout).map((role, place) => [code[place]!.path, role]));
  return members.map(({ path }) => roles.get(path) ?? SCRIPT);
}
