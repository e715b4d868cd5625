import type { Dialect } from "../cst/tree-index.js";
import { createConverter } from "./converter.js";
import type { ConversionOptions } from "./options.js";
import { type Conversion, NO_AFTERMATH, type SourceFile } from "./stages.js";

/** Converts texts that make up one project, on this thread. The first error ends it. */
export function convertProject(
  files: readonly SourceFile[],
  options: ConversionOptions,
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
  return first.map((conversion, member) => ({
    ...(aftermath.python2Remains && conversion.dependsOnAftermath
      ? converter.convert(files[member]!, { plan, member, aftermath, isRepeatable: false })
      : conversion),
    dialect: plan.files[member]!.dialect,
  }));
}
