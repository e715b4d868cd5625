// One file's conversion, with what it takes to keep a later run from misreading the result.
import { type Evidence, FINDINGS_MARK, PORTED_MARK } from "../analysis/dialect/index.js";
import { findPins } from "../analysis/flow/declarations/pins.js";
import type { Module } from "../cst/nodes.js";
import type { Draft, Remark } from "../engine/draft.js";
import type { FixedFile } from "../engine/fix-file.js";
import type { Job, RunSettings } from "../engine/job.js";
import type { Fix } from "../engine/results.js";
import { PYTHON_3 } from "../engine/versions.js";
import { BUILT_IN_FIXERS } from "../fixers/index.js";
import { differencesFrom, doubtAboutAssumed, hasWorkLeft, placeOf, remarkAt } from "./doubts.js";
import { withMark, withoutMark } from "./ported-mark.js";
import { isMisread } from "./rereading.js";
import type { SettingsVariants } from "./selection.js";
import type { Conversion, ConversionRequest, FilePlan } from "./stages.js";

/** The ways in which the converter can run fixers on one file. */
export interface FileRuns {
  readonly tree: Module;
  readonly settings: RunSettings;
  readonly variants: SettingsVariants;
  /** Whether a trace saw this very text run on Python 2. */
  readonly isTraced: boolean;
  /** With the project in view. `changes` are laid over the file's usual job. */
  fix(changes: Partial<Job>): FixedFile;
  /** What the built-in fixers would do, had the project been taken for Python 2. */
  fixAsPython2(): FixedFile;
  /** All the fixers, on some text in the file's place, as Python 2, with no other file in view. */
  fixAlone(text: string): readonly Fix[];
  evidenceOf(tree: Module): Evidence;
}

export class FileConversion {
  private readonly text: string;
  private readonly plan: FilePlan;
  private dueFixes: readonly Fix[] | undefined = undefined;

  constructor(
    private readonly runs: FileRuns,
    private readonly request: ConversionRequest,
  ) {
    this.text = runs.tree.index.text;
    this.plan = request.plan.files[request.member]!;
  }

  convert(): Conversion {
    const { runs, plan } = this;
    const { aftermath, isRepeatable } = this.request;
    let fixed = this.fix({}, []);
    let evidence = runs.evidenceOf(fixed.outputTree);
    let dependsOnAftermath = fixed.askedAboutPython2 && !evidence.hasNewSyntax;
    const isPartial = runs.settings.isPartial;
    const mayBeReread = isRepeatable && plan.dialect === 2 && runs.settings.target >= PYTHON_3;

    const isStep = mayBeReread && this.isStep(evidence);
    const keepsPin = mayBeReread && !evidence.isMarked && fixed.edits.length > 0 && this.keepsPinForLater(fixed);
    dependsOnAftermath ||= keepsPin;

    if (isStep) {
      fixed = this.asStep(fixed);
      evidence = runs.evidenceOf(fixed.outputTree);
    } else if (mayBeReread && fixed.findings.length > 0 && this.keepsOldName(evidence)) {
      fixed = withMark(this.text, fixed, FINDINGS_MARK);
      evidence = { ...evidence, isMarked: true };
    } else if (keepsPin && aftermath.python2Remains) {
      fixed = withMark(this.text, fixed, PORTED_MARK);
      evidence = { ...evidence, isMarked: true };
    } else if (mayBeReread && !evidence.isMarked && evidence.proof?.dialect !== 3 && fixed.edits.length > 0) {
      dependsOnAftermath = true;
      if ((aftermath.python2Remains || evidence.proof) && this.isMisread(fixed, false)) {
        fixed = withMark(this.text, fixed, PORTED_MARK);
        evidence = { ...evidence, isMarked: true };
      }
    } else if (isRepeatable && evidence.isMarked && !isPartial && evidence.proof?.dialect !== 2) {
      dependsOnAftermath = true;
      if (!aftermath.python2Remains && !aftermath.isPartlyUnread) fixed = withoutMark(runs.tree, fixed);
    }
    const { output, edits, fixes, findings } = fixed;
    return { output, edits, fixes, findings, isStep, evidenceAfter: evidence, dependsOnAftermath };
  }

  private fix(changes: Partial<Job>, remarks: readonly Remark[]): FixedFile {
    const { runs, plan, text } = this;
    const { aftermath, member } = this.request;
    const isOwn = ({ fixer }: Draft): boolean => runs.settings.builtIn.has(fixer);
    const remarksOn: Job["remarksOn"] = (made, said) => [
      ...remarks,
      ...(plan.isByAssociation && !runs.isTraced ? doubtAboutAssumed(made.filter(isOwn)) : []),
      ...(plan.isUnproved && this.request.plan.asPython2 ? differencesFrom(text, runs.fixAsPython2(), made, said) : []),
      ...(aftermath.lastProof?.member === member ? [lastProofRemark(aftermath.lastProof.others)] : []),
    ];
    return runs.fix({ remarksOn, ...changes });
  }

  /**
   * Whether the run leaves the file as Python 2, for a later one to finish. `--ignore` alone leaves nothing for later.
   */
  private isStep({ proof }: Evidence): boolean {
    const { isPartial, isStep } = this.runs.settings;
    if (isPartial && proof?.dialect === 2 && proof.strength !== "name") return true;
    return isStep && (proof?.dialect === 2 || this.pendingFixes().length > 0);
  }

  /** Whether a name that no fixer could mend would make a later run take the files around for Python 2. */
  private keepsOldName({ proof, isMarked }: Evidence): boolean {
    const isOldName = proof?.dialect === 2 && proof.strength === "name";
    return isOldName && !isMarked && this.plan.basis !== "unsure" && this.request.plan.files.length > 1;
  }

  /** Whether a pin waits for other files. The run that takes it out must know that this one is done. */
  private keepsPinForLater({ outputTree, findings }: FixedFile): boolean {
    const { isPartial, certain } = this.runs.settings;
    if (isPartial || certain || this.plan.basis === "unsure") return false;
    return findPins(outputTree).length > findings.filter(({ fixer }) => fixer === "pins").length;
  }

  private asStep(whole: FixedFile): FixedFile {
    const { runs, text } = this;
    const changes: { -readonly [Field in keyof Job]?: Job[Field] } = { keepsFutures: true };
    const remarks: Remark[] = [];
    const heldBack = this.fixesToHoldBack(whole);
    if (heldBack.length > 0) changes.settings = this.runs.variants.for2;
    for (const fix of heldBack) {
      const reason = "a later run would read the result as Python 2, and get it wrong. Run all the fixers at once";
      remarks.push(remarkAt(placeOf(text, fix), `${fix.message.replace(/\.$/, "")}. Not done: ${reason}`, fix.fixer));
    }
    const [pending] = this.request.aftermath.forgotten.has(this.request.member) ? this.pendingFixes() : [];
    if (pending) {
      const advice = this.plan.basis === "proved" ? "Convert it with --from 2" : "Say which it is with --from";
      const message = `${pending.fixer} has work left here, but nothing will prove to a later run that the file is Python 2. ${advice}`;
      remarks.push(remarkAt(placeOf(text, pending), message));
      // Without its `__future__` line, `print(a, b)` would then be read as printing a tuple.
      const isPrintMisread = runs.fixAlone(whole.output).some(({ fixer }) => fixer === "print");
      if (isPrintMisread) changes.python2Remains = true;
    }
    return remarks.length > 0 || whole.askedAboutPython2 ? this.fix(changes, remarks) : whole;
  }

  /** Those that only Python 3 reads rightly, if with them the port would end otherwise than in one run. */
  private fixesToHoldBack(whole: FixedFile): readonly Fix[] {
    const own = whole.fixes.filter(
      ({ fixer }) => BUILT_IN_FIXERS.some(({ name }) => name === fixer) && fixer !== "future-imports",
    );
    if (own.length === 0) return [];
    const kept = new Set(this.runs.fix({ settings: this.runs.variants.for2 }).fixes.map(({ key }) => key));
    const only3 = own.filter(({ key }) => !kept.has(key));
    return only3.length > 0 && this.isMisread(whole, true) ? only3 : [];
  }

  private isMisread({ fixes: made, output }: FixedFile, mindsLoss: boolean): boolean {
    const [before, after] = [this.text, output].map((text) => this.runs.fixAlone(text));
    return isMisread(
      { due: this.runs.settings.isPartial ? this.due() : made, made, before: before!, after: after! },
      mindsLoss,
    );
  }

  private due(): readonly Fix[] {
    return (this.dueFixes ??= this.runs.fix({ settings: this.runs.variants.whole, decisions: undefined }).fixes);
  }

  /** What the fixers that were left out would do, beyond tidying. */
  private pendingFixes(): readonly Fix[] {
    const selected = new Set(this.runs.settings.fixers.map(({ name }) => name));
    return this.due().filter((fix) => !selected.has(fix.fixer) && hasWorkLeft([fix]));
  }
}

function lastProofRemark(others: number): Remark {
  const files =
    others === 1 ? "1 file that was not named still needs" : `${others} files that were not named still need`;
  const message = `${files} converting, and after this run nothing will prove that the project is Python 2. Convert the whole project in one run`;
  return remarkAt({ start: 0, end: 0 }, message);
}
