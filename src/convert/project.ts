import type { Dialect } from "../cst/tree-index.js";
import { createConverter } from "./converter.js";
import type { ConversionOptions } from "./options.js";
import type { Conversion, SourceFile } from "./stages.js";

/** Converts texts that make up one project, on this thread. The first error ends it. */
export function convertProject(
  files: readonly SourceFile[],
  options: ConversionOptions,
): (Conversion & { readonly dialect: Dialect })[] {
  const converter = createConverter(
    options,
    files.map(({ path }) => path),
  );
  const plan = converter.plan(files.map((file) => ({ survey: converter.survey(file, true), isConverted: true })));
  const first = files.map((file, member) => converter.convert(file, { plan, member, python2Remains: false }));
  const python2Remains = first.some(({ provedAfter }) => provedAfter === 2);
  return first.map((conversion, member) => ({
    ...(python2Remains && conversion.dependsOnPython2
      ? converter.convert(files[member]!, { plan, member, python2Remains })
      : conversion),
    dialect: plan.files[member]!.dialect,
  }));
}
