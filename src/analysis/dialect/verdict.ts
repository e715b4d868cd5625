// What a project, or a package, is taken for, by weighing the evidence of its files.
import type { Evidence } from "./evidence.js";
import type { Claim } from "./metadata.js";
import type { Sign } from "./proof.js";

/** A file's evidence, with how the file stands to the others. */
export interface Witness {
  readonly path: string;
  readonly evidence: Evidence;
  readonly hasCode: boolean;
  readonly isImported: boolean;
  /** Whether Python 3 cannot import it, because of its own text or that of what it must import. */
  readonly needsPython2: boolean;
  /** Whether some chain of imports, in either direction, joins it to a file that proves or hints at Python 2. */
  readonly worksWithPython2: boolean;
  /** Whether files that are proved Python 2 import it, and no others do. */
  readonly servesOnlyPython2: boolean;
  /** Whether it imports a module that has a branch for Python 3, such as a compat module. */
  readonly importsFork: boolean;
}

export interface Verdict {
  /** `strays`: a script or two are Python 2, and nothing speaks for the rest. `mixed`: some speak for 2, and some for 3. */
  readonly kind: "python2" | "python3" | "both" | "mixed" | "strays" | "unproved";
  /** A clause: "setup.py has a classifier for Python 3". */
  readonly reason: string;
  /** Whether much of it is proved Python 2, and nothing looks as if a port had begun. */
  readonly isUntouched?: boolean;
}

/** Among so many files of Python 2, one name of Python 3 is a slip in code that never runs, and no port. */
const FILES_A_STRAY_NAME = 50;
/** So many scripts are no longer one that was forgotten. */
const FEWEST_SPEAKING_SCRIPTS = 3;
/** Among so many files of Python 2, one may call `print` without having been ported. */
const FILES_A_PRINT_CALL = 10;
/** A library does not run on Python 3, whatever it claims, if that cannot import one of its modules in so many. */
const MODULES_A_FAILURE = 3;
/** So many proofs of 2 outweigh each file with a branch for 3. */
const PROOFS_A_FORK = 3;

export function verdictOn(witnesses: readonly Witness[], claim: Claim | undefined): Verdict {
  const files = witnesses.filter(({ hasCode, evidence }) => hasCode && !evidence.isMarked);
  const provedAs = (dialect: number): Witness[] => files.filter(({ evidence }) => evidence.proof?.dialect === dialect);
  const [twos, threes] = [provedAs(2), provedAs(3)];
  const isTranslated = claim?.says === "translated";
  const forked = isTranslated
    ? []
    : files.filter(({ evidence, needsPython2 }) => (evidence.shim ?? evidence.fork) && !needsPython2);
  const sharers =
    forked.length === 0 ? [] : files.filter((file) => file.importsFork && !file.evidence.proof && !file.needsPython2);
  const forBoth = new Set([...forked, ...sharers]).size;
  const proofOf = ({ proof }: Evidence): Sign | undefined => proof;
  const [for2, for3] = [reasonFrom(twos, proofOf), reasonFrom(threes, proofOf)];
  const claimed = claim?.says === "3" ? `${claim.path} names Python 3 in ${claim.by}` : undefined;
  const shown = claimed ?? reasonFrom(forked, ({ shim, fork }) => shim ?? fork);

  const modules = files.filter(({ isImported }) => isImported);
  const failing = modules.filter(({ needsPython2 }) => needsPython2).length;
  const isBroken = failing > 0 && failing * MODULES_A_FAILURE >= modules.length;
  const isOnly3 = threes.some(({ evidence }) => evidence.hasNewSyntax) && forked.length === 0;
  // A claim may be no more than a wish, made before the port.
  const isClaimBorneOut = claimed && (forBoth + threes.length > 0 || twos.length * MODULES_A_FAILURE <= files.length);
  if (!isBroken && (isClaimBorneOut || (forBoth > 0 && twos.length <= forBoth)))
    return isOnly3 ? { kind: "python3", reason: claimed! } : { kind: "both", reason: shown! };
  if (!for2)
    return for3 ? { kind: "python3", reason: for3 } : { kind: "unproved", reason: "nothing in it proves either" };

  const isHalfPorted =
    threes.some(({ evidence }) => evidence.proof!.strength !== "name") ||
    threes.length * FILES_A_STRAY_NAME > twos.length;
  if (isHalfPorted) return { kind: "mixed", reason: `${for2}, and ${for3}` };
  if (!isBroken && (claimed || forked.length * PROOFS_A_FORK > twos.length))
    return { kind: "mixed", reason: `${for2}, but ${shown}` };
  const isCore = files.some(
    ({ evidence, isImported }) => isImported && (evidence.proof?.dialect === 2 || evidence.hint),
  );
  const traces =
    threes.length +
    witnesses.filter(({ evidence }) => evidence.isMarked || (evidence.looksPorted && !evidence.proof)).length;
  const isUntouched = twos.length >= FEWEST_SPEAKING_SCRIPTS && traces * FILES_A_PRINT_CALL <= twos.length;
  return { kind: isTranslated || isBroken || isCore || isUntouched ? "python2" : "strays", reason: for2, isUntouched };
}

/** "a.py has a print statement", with how many more files there are. */
function reasonFrom(files: readonly Witness[], signOf: (evidence: Evidence) => Sign | undefined): string | undefined {
  const [first] = files;
  const more =
    files.length > 1 ? ` (and ${files.length - 1} more ${files.length > 2 ? "files agree" : "file agrees"})` : "";
  return first && `${first.path} has ${signOf(first.evidence)!.construct}${more}`;
}
