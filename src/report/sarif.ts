import type { RunResult } from "../batch/results.js";
import type { FixerDescription } from "../engine/fixer.js";
import { messageWithReason } from "../engine/results.js";

interface Place {
  readonly line?: number;
  readonly column?: number;
}

/** SARIF reads braces in a message as placeholders. */
function messageOf(text: string): object {
  return { text: text.replace(/[{}]/g, "$&$&") };
}

function locationsOf(path: string, { line, column }: Place): object[] {
  const artifactLocation = { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
  return [
    {
      physicalLocation: {
        artifactLocation,
        region: line === undefined ? undefined : { startLine: line, startColumn: column },
      },
    },
  ];
}

/** SARIF 2.1.0. A finding is a warning, a fix a note, and a file's error a notification. */
export function sarifLog({ files }: RunResult, fixers: readonly FixerDescription[], version: string): object {
  const ids = [
    ...new Set(files.flatMap(({ fixes, findings }) => [...fixes, ...findings].map(({ fixer }) => fixer))),
  ].sort();
  const rules = ids.map((id) => {
    const fixer = fixers.find(({ name }) => name === id);
    const help =
      fixer?.explanation === undefined ? undefined : { text: fixer.explanation, markdown: fixer.explanation };
    return { id, shortDescription: { text: fixer?.summary ?? id }, help };
  });
  const results = files.flatMap(({ file, fixes, findings }) =>
    [...findings, ...fixes].map((each) => ({
      ruleId: each.fixer,
      ruleIndex: ids.indexOf(each.fixer),
      level: "confidence" in each ? "note" : "warning",
      message: messageOf(messageWithReason(each)),
      locations: locationsOf(file.path, each),
      properties: "confidence" in each ? { confidence: each.confidence } : undefined,
    })),
  );
  const toolExecutionNotifications = files.flatMap(({ file, error }) => {
    return error ? { level: "error", message: messageOf(error.message), locations: locationsOf(file.path, error) } : [];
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
