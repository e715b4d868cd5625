import type { ConvertedExamples } from "../../engine/context.js";
import type { Job } from "../../engine/job.js";
import { FixerError } from "../../engine/results.js";
import { LineMap } from "../../source/positions.js";
import { type Embedded, type ExampleExtras, REFUSED } from "../embedded/embedded.js";
import type { ExampleSetting } from "./example.js";
import { fixExamples } from "./fix-examples.js";

/** The conversion of one docstring's examples, by the offsets of its file. A fixer that fails costs only these. */
export function convertDocstring(
  job: Job,
  embedded: Embedded,
  setting: ExampleSetting,
  hostImports: ExampleExtras["hostImports"],
): ConvertedExamples {
  try {
    const { fixed, expectations } = fixExamples(job, embedded, setting);
    const { edits, refused } = embedded.hostEdits(fixed.edits, { expectations, hostImports });
    const lines = new LineMap(embedded.code);
    const findings = fixed.findings.flatMap(({ line, column, message, rank, cause }) => {
      const offset = lines.startOf(line) + column - 1;
      // What is said of the prelude is said of the module too.
      return offset < embedded.start ? [] : { offset: embedded.hostOffset(offset), message, rank, cause };
    });
    const refusals = refused.map((offset) => ({ offset, message: REFUSED, rank: "may-fail" as const }));
    return { edits, findings: [...findings, ...refusals] };
  } catch (error) {
    if (!(error instanceof FixerError)) throw error;
    const message = `convert these examples by hand: ${error.reason}`;
    return { edits: [], findings: [{ offset: embedded.hostOffset(embedded.start), message }] };
  }
}
