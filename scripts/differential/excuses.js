// A difference is excused only by a finding at its cause.

const isWithin = (line, { first, last }) => line >= first && line <= last;

/**
 * The lines that may be to blame for a step: its own, and those that it ran. Of a class that it ran any of, the lines
 * that say which methods it has count too, since Python 3 may call others.
 */
function suspectLines({ source, steps }, step, ran) {
  const lines = source.split("\n");
  const numbered = ({ first, last }) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const outlines = steps
    .filter((range) => lines[range.first - 1].startsWith("class ") && ran.some((line) => isWithin(line, range)))
    .flatMap((range) => numbered(range).filter((line) => /^( {4})?\S/.test(lines[line - 1])));
  return [...numbered(steps[step]), ...ran, ...outlines];
}

/** The finding that announces a difference, if one does. Every place of a cause is a finding with a line of its own. */
export function excuseFor(difference, layout, oldRun, findings) {
  const suspects = new Set(difference.steps.flatMap((step) => suspectLines(layout, step, oldRun[step].lines)));
  return findings.find(({ line }) => suspects.has(line));
}
