import { type Cause, causesOf } from "../batch/causes.js";
import type { RunResult } from "../batch/results.js";
import type { FixerDescription } from "../engine/fixer.js";
import { type Fix, messageWithReason, type Rank } from "../engine/results.js";
import { listOtherPlaces } from "./other-places.js";
import { messageWithRank } from "./ranks.js";

interface Place {
  readonly line?: number;
  readonly column?: number;
}

interface Result {
  readonly ruleId: string;
  readonly [property: string]: unknown;
}

/** `rank` is SARIF's priority, from 0 to 100. */
const SEVERITIES: Readonly<Record<Rank, { readonly rank: number; readonly auditLevel: string }>> = {
  "will-fail": { rank: 90, auditLevel: "error" },
  "may-fail": { rank: 60, auditLevel: "warning" },
  check: { rank: 30, auditLevel: "note" },
};

/** SARIF reads braces in a message as placeholders. */
function messageOf(text: string): object {
  return { text: text.replace(/[{}]/g, "$&$&") };
}

function locationOf(path: string, { line, column }: Place): object {
  const artifactLocation = { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
  const region = line === undefined ? undefined : { startLine: line, startColumn: column };
  return { physicalLocation: { artifactLocation, region } };
}

/** In a conversion the level tells a finding from a fix, so only an audit that runs alone shows the rank by it. */
function findingResult(cause: Cause, isAuditAlone: boolean): Result {
  const { head, others } = cause;
  const { rank, auditLevel } = SEVERITIES[head.rank];
  // Some viewers show a related location only if the message links to its id.
  const links = listOtherPlaces(
    cause,
    ({ file, line }, index) => `also [${file.path.replace(/[[\]\\]/g, "\\$&")}:${line}](${index + 1})`,
  );
  const related = others.map((place, index) => ({
    id: index + 1,
    ...locationOf(place.file.path, place),
    message: messageOf(messageWithRank(place)),
  }));
  return {
    ruleId: head.fixer,
    level: isAuditAlone ? auditLevel : "warning",
    rank,
    message: messageOf([messageWithRank(head), ...links].join("\n")),
    locations: [locationOf(head.file.path, head)],
    relatedLocations: related.length > 0 ? related : undefined,
    properties: { rank: head.rank },
  };
}

function fixResult(path: string, fix: Fix): Result {
  return {
    ruleId: fix.fixer,
    level: "note",
    message: messageOf(messageWithReason(fix)),
    locations: [locationOf(path, fix)],
    properties: { confidence: fix.confidence },
  };
}

/** SARIF 2.1.0. Each cause of findings is a result, and so is each fix. A file's error is a notification. */
export function sarifLog(
  { files }: RunResult,
  fixers: readonly FixerDescription[],
  version: string,
  isAuditAlone: boolean,
): object {
  const unindexed = [
    ...causesOf({ files }).map((cause) => findingResult(cause, isAuditAlone)),
    ...files.flatMap(({ file, fixes }) => fixes.map((fix) => fixResult(file.path, fix))),
  ];
  const ids = [...new Set(unindexed.map(({ ruleId }) => ruleId))].sort();
  const rules = ids.map((id) => {
    const fixer = fixers.find(({ name }) => name === id);
    const help =
      fixer?.explanation === undefined ? undefined : { text: fixer.explanation, markdown: fixer.explanation };
    return { id, shortDescription: { text: fixer?.summary ?? id }, help };
  });
  const results = unindexed.map(({ ruleId, ...rest }) => ({ ruleId, ruleIndex: ids.indexOf(ruleId), ...rest }));
  const toolExecutionNotifications = files.flatMap(({ file, error }) => {
    return error
      ? { level: "error", message: messageOf(error.message), locations: [locationOf(file.path, error)] }
      : [];
  });
  const invocation = { executionSuccessful: toolExecutionNotifications.length === 0, toolExecutionNotifications };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "unwart", version, rules } },
        columnKind: "unicodeCodePoints",
        invocations: [invocation],
        results,
      },
    ],
  };
}
