// What `unwart explain` prints.
import type { Colors } from "picocolors/types.js";
import type { Account, LineExplanation } from "../convert/explain-line.js";
import { RANK_LABELS } from "./ranks.js";
import { safeText } from "./safe-text.js";

const LONGEST_EXCERPT = 80;

/** `sourceOf` gives the text of any line of the project. */
export function explanationText(
  explanation: LineExplanation,
  sourceOf: (path: string, line: number) => string,
  colors: Colors,
): string {
  const { path, line, reading, before, after, values, decisions, fixes, findings, leftAlone } = explanation;
  const code = (text: string): string[] => text.split(/\r\n?|\n/).map((each) => `    ${safeText(each)}`);
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? ["", colors.bold(title), ...lines] : [];
  /** A chain is shown once, though the values of one line often share it. */
  const shown: string[] = [];
  const account = ({ text, chain }: Account): string[] => {
    const steps = chain.map((step) => {
      const excerpt = sourceOf(step.path, step.line).trim().slice(0, LONGEST_EXCERPT);
      return safeText(`      ${step.path}:${step.line}  ${step.description}:  ${excerpt}`);
    });
    // The part of a chain that lies on this line says no more than the line does.
    const beyond = chain.findIndex((step) => step.path !== path || step.line !== line);
    const key = steps.slice(beyond).join("\n");
    const isNew = beyond >= 0 && !shown.includes(key);
    shown.push(key);
    return [`  ${safeText(text)}`, ...(isNew ? steps.slice(beyond).map((step) => colors.dim(step)) : [])];
  };
  return [
    `${colors.bold(safeText(`${path}:${line}`))} is read as ${safeText(reading)}.`,
    "",
    ...code(before),
    ...(after === undefined ? [] : after === "" ? ["", "is removed."] : ["", "becomes", "", ...code(after)]),
    ...section("Values", values.flatMap(account)),
    ...section("Decisions", decisions.flatMap(account)),
    ...section(
      "Fixes",
      fixes.flatMap(({ fixer, confidence, message, reason }) => [
        safeText(`  ${fixer} (${confidence}): ${message}`),
        ...(reason === undefined ? [] : [safeText(`      Reason: ${reason}`)]),
      ]),
    ),
    ...section(
      "Findings",
      findings.map(
        ({ fixer, message, rank }) =>
          `  ${colors.yellow(safeText(fixer))}: ${safeText(message)} [${RANK_LABELS[rank]}]`,
      ),
    ),
    ...(leftAlone === undefined ? [] : ["", `The line is left alone: ${safeText(leftAlone)}.`]),
    "",
  ].join("\n");
}
