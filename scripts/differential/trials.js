// Converts programs, runs them on both Pythons, and judges what differs.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { differencesOf } from "./differences.js";
import { excuseFor } from "./excuses.js";
import { layOut } from "./programs.js";

const RUNNER = fileURLToPath(new URL("run_all.py", import.meta.url));

function runsOf(python, programs, sources) {
  const input = JSON.stringify(programs.map(({ watched }, index) => ({ watched, source: sources[index] })));
  const env = { ...process.env, PYTHONIOENCODING: "utf-8", PYTHONUTF8: "1" };
  return JSON.parse(execFileSync(python, ["-W", "ignore", RUNNER], { input, env, maxBuffer: Infinity }));
}

/** `convert` gives an `output` and `findings` for each of a list of sources. */
export function trialsOf(programs, { convert, python2, python3 }) {
  const layouts = programs.map(layOut);
  const sources = layouts.map(({ source }) => source);
  const results = convert(sources);
  const outputs = results.map(({ output }) => output);
  const [oldRuns, newRuns] = [runsOf(python2, programs, sources), runsOf(python3, programs, outputs)];
  return programs.map((program, index) => {
    const [layout, oldRun, newRun] = [layouts[index], oldRuns[index], newRuns[index]];
    const { output, findings } = results[index];
    const differences = differencesOf(oldRun, newRun);
    const unexcused = differences.filter((difference) => !excuseFor(difference, layout, oldRun, findings));
    return { program, layout, output, findings, oldRun, newRun, differences, unexcused };
  });
}
