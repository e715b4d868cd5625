// Which of the three kinds each file is: Python 2, Python 3, or written for both.
import type { Dialect } from "../../cst/tree-index.js";
import type { ProjectLayout } from "../modules/layout.js";
import type { OutlinedFile } from "../modules/package-roles.js";
import type { Evidence } from "./evidence.js";
import { ImportGraph, reachedFrom } from "./import-graph.js";
import type { Claim } from "./metadata.js";
import { type Verdict, verdictOn, type Witness } from "./verdict.js";

export type { Verdict };

export interface DialectDecision {
  /** A file for both is 3. */
  readonly dialect: Dialect;
  readonly basis: "proved" | "given" | "assumed" | "unsure";
  readonly isForBoth?: boolean;
  /** For a file that is assumed to be 2: whether nothing but the files around it speaks for that. */
  readonly isByAssociation?: boolean;
  /** For a file that is assumed to be 3: whether that is only because nothing in the project says either. */
  readonly isUnproved?: boolean;
}

export interface ProjectReading {
  readonly files: readonly DialectDecision[];
  /** That on most of the files. Undefined under `--from`. */
  readonly verdict: Verdict | undefined;
}

export interface SurveyedFile extends OutlinedFile {
  readonly evidence: Evidence;
}

const BOTH: DialectDecision = { dialect: 3, basis: "proved", isForBoth: true };
const UNSURE: DialectDecision = { dialect: 2, basis: "unsure" };
const ASSUMED_3: DialectDecision = { dialect: 3, basis: "assumed" };

/** What a file's own text proves. `--from` yields only to syntax that the given dialect cannot parse. */
export function provedDialect(
  { proof, hasNewSyntax, isMarked }: Evidence,
  from: "auto" | Dialect,
): Dialect | undefined {
  if (from === "auto") return isMarked ? 3 : proof?.dialect;
  // An earlier run may have converted only the print statements.
  if (from === 2 && proof?.dialect === 3 && !hasNewSyntax) return undefined;
  return proof?.dialect === from || proof?.strength === "only" ? proof.dialect : undefined;
}

/** `claims` are those of the metadata that is not Python. */
export function decideDialects(
  files: readonly SurveyedFile[],
  claims: readonly Claim[],
  layout: ProjectLayout,
  from: "auto" | Dialect,
): ProjectReading {
  if (from !== "auto") {
    const proved = files.map(({ evidence }) => provedDialect(evidence, from));
    return {
      files: proved.map((dialect) => (dialect ? { dialect, basis: "proved" } : { dialect: from, basis: "given" })),
      verdict: undefined,
    };
  }
  const witnesses = witnessesOf(files, layout);
  const claimOver = claimFinder([...files.flatMap(({ evidence }) => evidence.claim ?? []), ...claims]);
  const projects = groupBy(witnesses, ({ path }) => claimOver(path));
  const verdicts = new Map([...projects].map(([claim, members]) => [claim, verdictOn(members, claim)]));
  // A library for both that was copied into a Python 2 project is still for both.
  const packageOf = ({ path }: Witness): string | undefined => topPackageFolder(path, layout);
  const packages = new Map(
    [...groupBy(witnesses, packageOf)].map(([folder, members]) => [folder, verdictOn(members, undefined)]),
  );

  const decisions = witnesses.map((witness) => {
    const claim = claimOver(witness.path);
    const own =
      packageOf(witness) === undefined || claim?.says === "translated" ? undefined : packages.get(packageOf(witness));
    return decide(witness, own?.kind === "both" ? own : verdicts.get(claim)!, claim);
  });
  const [largest] = [...projects].sort((first, second) => second[1].length - first[1].length);
  return { files: decisions, verdict: largest && verdicts.get(largest[0]) };
}

function decide(file: Witness, { kind, isUntouched }: Verdict, claim: Claim | undefined): DialectDecision {
  const { proof, isMarked, shim, fork, hint, looksPorted } = file.evidence;
  if (isMarked) return proof?.dialect === 2 ? UNSURE : ASSUMED_3;
  if (proof?.dialect === 3) return { dialect: 3, basis: "proved" };
  const isTranslated = claim?.says === "translated";
  // In code that runs on 3, an old name within a function is a slip, or has a guard that we cannot read.
  if (proof)
    return !proof.stopsImport && (kind === "both" || (shim && !isTranslated))
      ? UNSURE
      : { dialect: 2, basis: "proved" };
  if (kind === "both") return file.needsPython2 ? UNSURE : BOTH;
  if (shim && !isTranslated) return BOTH;
  if (kind === "python3") return ASSUMED_3;
  if (kind === "unproved") return hint ? UNSURE : { ...ASSUMED_3, isUnproved: true };
  if (fork && !isTranslated && !file.needsPython2) return UNSURE;
  // Otherwise it may have been ported before the Python 2 files came, or they may be forgotten scripts.
  const isOld =
    kind === "python2"
      ? file.needsPython2 || (file.worksWithPython2 && !looksPorted)
      : !looksPorted && (file.needsPython2 || (kind === "strays" && file.servesOnlyPython2));
  return isOld
    ? { dialect: 2, basis: "assumed", isByAssociation: !hint && !(file.needsPython2 && isUntouched) }
    : UNSURE;
}

function witnessesOf(files: readonly SurveyedFile[], layout: ProjectLayout): Witness[] {
  const { importers, imported, dependants } = new ImportGraph(files, layout);
  const placesOf = (test: (file: SurveyedFile, place: number) => boolean): number[] =>
    [...files.keys()].filter((place) => test(files[place]!, place));
  const isOld = ({ evidence }: SurveyedFile): boolean => provedDialect(evidence, "auto") === 2;
  const needsPython2 = reachedFrom(
    placesOf((file) => isOld(file) && file.evidence.proof!.stopsImport),
    dependants,
  );
  const usedByOld = reachedFrom(placesOf(isOld), imported);
  const otherEntries = placesOf(
    (file, place) => !isOld(file) && !needsPython2.has(place) && importers[place]!.length === 0,
  );
  const usedByOthers = reachedFrom(otherEntries, imported);
  const dependencies = files.map((): number[] => []);
  dependants.forEach((places, place) => places.forEach((dependant) => dependencies[dependant]!.push(place)));
  const nearOld = reachedFrom(
    placesOf((file) => isOld(file) || file.evidence.hint !== undefined),
    imported,
    importers,
    dependants,
    dependencies,
  );
  // A library has users whom we do not see, so one script does not speak for it.
  const isLibrary = placesOf(isOld).length === 1 && files.some(({ path }) => /(^|\/)setup\.py$/.test(path));
  return files.map(({ path, evidence, outline }, place) => ({
    path,
    evidence,
    hasCode: outline.imports.length + outline.defines.length > 0 || outline.acts || evidence.proof !== undefined,
    isImported: importers[place]!.length > 0,
    needsPython2: needsPython2.has(place),
    worksWithPython2: nearOld.has(place),
    servesOnlyPython2: usedByOld.has(place) && !usedByOthers.has(place) && !isLibrary,
    importsFork: imported[place]!.some((other) => files[other]!.evidence.fork !== undefined),
  }));
}

/** Gives the claim of the nearest folder above a path that has one. */
function claimFinder(claims: readonly Claim[]): (path: string) => Claim | undefined {
  const byFolder = new Map<string, Claim>();
  for (const claim of claims) {
    const folder = claim.path.slice(0, claim.path.lastIndexOf("/") + 1);
    if (!byFolder.has(folder) || claim.says === "translated") byFolder.set(folder, claim);
  }
  return (path) => {
    let folder = path.slice(0, path.lastIndexOf("/") + 1);
    while (!byFolder.has(folder) && folder !== "" && !folder.endsWith("../")) folder = folder.replace(/[^/]*\/$/, "");
    // The working folder may lie deep in the project.
    const above = [...byFolder.keys()].filter((each) => /^(\.\.\/)+$/.test(each) && each.length > folder.length);
    return byFolder.get(folder) ?? byFolder.get(above.sort()[0] ?? folder);
  };
}

function topPackageFolder(path: string, layout: ProjectLayout): string | undefined {
  const depth = layout.placeOf(path).packageName?.split(".").length;
  return depth === undefined ? undefined : path.split("/").slice(0, -depth).join("/");
}

function groupBy<Key>(witnesses: readonly Witness[], keyOf: (witness: Witness) => Key): Map<Key, Witness[]> {
  const groups = new Map<Key, Witness[]>();
  for (const witness of witnesses) {
    const key = keyOf(witness);
    if (!groups.get(key)?.push(witness)) groups.set(key, [witness]);
  }
  return groups;
}
