import type { Library } from "../analysis/flow/library/library.js";
import { decodeSource, EncodingError } from "../source/decode.js";
import type { AuditFinding } from "../convert/auditor.js";
import type { Outcome, Results } from "./file-stages.js";
import type { RunOptions } from "./options.js";
import { readInput } from "./read.js";
import { type FileResult, type FoundFile, type InputFile, unchanged } from "./results.js";
import type { Threads } from "./threads.js";

interface AuditedRun {
  readonly files: readonly InputFile[];
  readonly texts: readonly FoundFile[];
  readonly threads: Threads;
  readonly options: RunOptions;
  readonly library: Library;
}

export interface AuditOutcomes {
  /** For each file that was to be checked, by its index. */
  readonly outcomes: ReadonlyMap<number, Outcome<readonly AuditFinding[]>>;
  /** The files that are no Python, and have findings. */
  readonly texts: readonly FileResult[];
}

/** The share of an audit's time that its survey takes, for the progress bar. */
const SURVEY_SHARE = 0.4;

/** Checks what a run makes of its files. */
export async function auditRun(
  { files, texts, threads, options, library }: AuditedRun,
  results: Results,
): Promise<AuditOutcomes> {
  const members = [...files.keys()].filter((index) => results.has(files[index]!.path));
  const due = members.filter((index) => files[index]!.isConverted && results.get(files[index]!.path)!.isAudited);
  if (!options.isAuditAlone && (due.length === 0 || threads.main.checks.length === 0))
    return { outcomes: new Map(), texts: [] };

  const surveys = await threads.run({ stage: "surveyResult", files: members, results }, (done) =>
    options.onProgress?.("audit", done * SURVEY_SHARE),
  );
  const auditor = threads.main.auditorOf(results);
  const plan = auditor.plan(
    members.flatMap((index) => surveys.get(index)!.value ?? []),
    library,
  );
  const parsed = due.filter((index) => surveys.get(index)!.value);
  const checked = await threads.run({ stage: "audit", files: parsed, results, plan }, (done) =>
    options.onProgress?.("audit", SURVEY_SHARE + done * (1 - SURVEY_SHARE)),
  );
  return {
    outcomes: new Map(due.map((index) => [index, checked.get(index) ?? { error: surveys.get(index)!.error! }])),
    texts: texts.flatMap((found) => {
      if (results.get(found.path)?.isAudited) return [];
      const file = readInput(found);
      const findings = file.error ? [] : auditor.auditText({ path: file.path, text: textOf(file.bytes) });
      return findings.length > 0 ? unchanged(file, findings) : [];
    }),
  };
}

/** Nobody said that it is Python, so it is no error if it cannot be read as that. */
function textOf(bytes: Uint8Array): string {
  try {
    return decodeSource(bytes).text;
  } catch (error) {
    if (error instanceof EncodingError) return "";
    throw error;
  }
}
