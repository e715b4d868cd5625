import { isUtf8 } from "node:buffer";
import type { Colors } from "picocolors/types.js";
import { safeText } from "./safe-text.js";
import { markWords, type Stretch } from "./word-marks.js";

/** A diff, given as a byte string, for a person: in colour, with the changed words marked, and safe for a terminal. */
export function terminalDiff(diff: string, colors: Colors): string {
  const bytes = Buffer.from(diff, "latin1");
  const lines = (isUtf8(bytes) ? bytes.toString() : diff)
    .split("\n")
    .slice(0, -1)
    .map((line) => safeText(line.replace(/\r$/, "")));
  const paint = (color: (text: string) => string, mark: string, stretches: readonly Stretch[]): string =>
    color(mark + stretches.map(([text, isChanged]) => (isChanged ? colors.inverse(text) : text)).join(""));
  const runFrom = (start: number, mark: string): string[] => {
    let end = start;
    while (lines[end]?.startsWith(mark)) end++;
    return lines.slice(start, end).map((line) => line.slice(1));
  };

  const firstHunk = Math.max(
    0,
    lines.findIndex((line) => line.startsWith("@@")),
  );
  const shown = lines.slice(0, firstHunk).map(colors.bold);
  for (let at = firstHunk; at < lines.length;) {
    const removed = runFrom(at, "-");
    const added = runFrom(at + removed.length, "+");
    if (removed.length + added.length === 0) {
      shown.push(lines[at]!.startsWith("@@") ? colors.cyan(lines[at]) : lines[at]!);
      at++;
      continue;
    }
    const pairs = removed.length === added.length ? removed.map((line, index) => markWords(line, added[index]!)) : [];
    removed.forEach((line, index) => shown.push(paint(colors.red, "-", pairs[index]?.[0] ?? [[line, false]])));
    added.forEach((line, index) => shown.push(paint(colors.green, "+", pairs[index]?.[1] ?? [[line, false]])));
    at += removed.length + added.length;
  }
  return shown.map((line) => `${line}\n`).join("");
}
