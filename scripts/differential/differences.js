// Where two runs of a program part. A run is a list of steps, as run_all.py records them.

function isSame(old, now) {
  if (now?.isLazy) return old?.[0] === "list";
  if (old?.spellings) return now?.spellings?.includes(old.spellings[0]) ?? false;
  if (!Array.isArray(old) || !Array.isArray(now)) return old === now;
  return old.length === now.length && old.every((item, index) => isSame(item, now[index]));
}

function changedState(old, now) {
  return Object.keys({ ...old.state, ...now.state }).find((name) => !isSame(old.state[name], now.state[name]));
}

/** The space after `print x,` is written by the next step on Python 2, and may be written by this one on 3. */
function withoutSoftSpace(printed) {
  return printed.replace(/^ +| +$/g, "");
}

function shownDifference(old, now) {
  if (old.error?.type !== now.error?.type)
    return now.error ? `raises ${now.error.type}: ${now.error.message}` : `does not raise ${old.error.type}`;
  return withoutSoftSpace(old.printed) === withoutSoftSpace(now.printed) ? undefined : "prints something else";
}

/** A space that is gained or lost is due to the step that prints it on Python 2, or to the last that printed before. */
function spacingDifference(oldRun, newRun) {
  const [old, now] = [oldRun, newRun].map((run) => run.map(({ printed }) => printed).join(""));
  if (old === now) return [];
  let offset = 0;
  while (old[offset] === now[offset]) offset++;
  const printing = [];
  for (const [index, { printed }] of oldRun.entries()) {
    if (printed !== "" && offset >= 0) printing.push(index);
    offset -= printed.length;
  }
  return [{ steps: printing.slice(-2), kind: "prints other spaces" }];
}

/**
 * Each step that begins in the same state in both runs, and ends in another or prints something else. What follows
 * from a state that differs already is no new difference. Nor is a value that is replaced before it has any effect.
 */
export function differencesOf(oldRun, newRun) {
  const differences = [];
  /** Where the states parted, while they are apart. */
  let parting;
  for (const [index, old] of oldRun.entries()) {
    const now = newRun[index] ?? { printed: "", error: { type: "nothing", message: "the program has ended" } };
    const isLast = Boolean(old.error ?? now.error);
    const [shown, name] = [shownDifference(old, now), isLast ? undefined : changedState(old, now)];
    if (shown && !parting?.isShown) differences.push(parting?.difference ?? { steps: [index], kind: shown });
    if (name === undefined) parting = undefined;
    else parting ??= { difference: { steps: [index], kind: `leaves something else in ${name}` } };
    if (parting && shown) parting.isShown = true;
    if (isLast) break;
  }
  if (parting && !parting.isShown)
    differences.push({ ...parting.difference, kind: `${parting.difference.kind}, which is never printed` });
  return differences.length > 0 ? differences : spacingDifference(oldRun, newRun);
}
