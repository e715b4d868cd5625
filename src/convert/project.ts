import { ProjectLayout } from "../analysis/modules/layout.js";
import type { Check } from "../audit/check.js";
import type { Dialect } from "../cst/tree-index.js";
import type { AuditDemands } from "../engine/job.js";
import { withAudit } from "./audit-findings.js";
import { AS_IT_IS, type AuditFinding, Auditor, type FileOutcome, outcomeOf } from "./auditor.js";
import { createConverter } from "./converter.js";
import type { ConversionOptions } from "./options.js";
import { checksAfter } from "./selection.js";
import { type Conversion, NO_AFTERMATH, type SourceFile } from "./stages.js";

/** Converts texts that make up one project, on this thread. The first error ends it. */
export function convertProject(
  files: readonly SourceFile[],
  options: ConversionOptions,
  checks: readonly Check[] = checksAfter(options),
): (Conversion & { readonly dialect: Dialect })[] {
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  const converter = createConverter(options, [...texts.keys()], (path) => texts.get(path));
  const members = files.map((file) => ({ survey: converter.survey(file, true), isConverted: true }));
  const plan = converter.plan(members, []);
  const first = files.map((file, member) =>
    converter.convert(file, { plan, member, aftermath: NO_AFTERMATH, isRepeatable: false }),
  );
  const aftermath = converter.aftermathOf(
    plan,
    new Map(first.map(({ evidenceAfter }, member) => [member, evidenceAfter])),
  );
  const again = (member: number, audit?: AuditDemands): Conversion =>
    converter.convert(files[member]!, { plan, member, aftermath, isRepeatable: false, audit });
  const conversions = first.map((conversion, member) =>
    aftermath.python2Remains && conversion.dependsOnAftermath ? again(member) : conversion,
  );
  const outcomes = conversions.map((conversion, member) => outcomeOf(plan.files[member]!.dialect, conversion));
  const faults = auditProject(files, checks, options, outcomes);
  return conversions.map((conversion, member) => {
    const { findings, demand } = withAudit(conversion, faults[member]!, options.annotate ?? false);
    return { ...(demand ? again(member, demand) : { ...conversion, findings }), dialect: plan.files[member]!.dialect };
  });
}

/** The findings of each text of a project. Without `outcomes`, the texts are checked as they are. */
export function auditProject(
  files: readonly SourceFile[],
  checks: readonly Check[],
  options: ConversionOptions,
  outcomes: readonly FileOutcome[] = files.map(() => AS_IT_IS),
): (readonly AuditFinding[])[] {
  if (checks.length === 0 || !outcomes.some(({ isAudited }) => isAudited)) return files.map(() => []);
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  const results = new Map(files.map(({ path }, member) => [path, outcomes[member]!]));
  const auditor = new Auditor(
    checks,
    options,
    new ProjectLayout([...texts.keys()]),
    (path) => texts.get(path),
    results,
  );
  const plan = auditor.plan(files.map((file) => auditor.survey(file, true)));
  return files.map((file, member) => (outcomes[member]!.isAudited ? auditor.audit(file, plan) : []));
}
