// Runs random programs on Python 2.7, converts them with `exact`, and compares what they print on 3.13. Build first.
//
//   node scripts/differential/index.js [--seed N] [--count N] [--show N] [--2to3]
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { modernize } from "../../dist/index.js";
import { pythonOf } from "../pythons.js";
import { programFor } from "./programs.js";

const option = (value) => ({ type: "string", default: value });
const { values } = parseArgs({
  options: { seed: option("0"), count: option("5000"), show: option("3"), "2to3": { type: "boolean" } },
});

const WITH_2TO3 = `
import json, sys
from lib2to3 import refactor
tool = refactor.RefactoringTool(refactor.get_fixers_from_package("lib2to3.fixes"))
print(json.dumps([str(tool.refactor_string(source, "program")) for source in json.load(sys.stdin)]))
`;

function convertedBy2to3(sources) {
  const options = { input: JSON.stringify(sources), maxBuffer: Infinity };
  const outputs = JSON.parse(execFileSync(pythonOf("3.11"), ["-W", "ignore", "-c", WITH_2TO3], options));
  return outputs.map((output) => ({ output, findings: [] }));
}

function outputsOf(version, sources) {
  const runner = fileURLToPath(new URL("run_all.py", import.meta.url));
  return JSON.parse(execFileSync(pythonOf(version), [runner], { input: JSON.stringify(sources), maxBuffer: Infinity }));
}

const seeds = Array.from({ length: Number(values.count) }, (_, index) => Number(values.seed) + index);
const programs = seeds.map(programFor);
const results = values["2to3"]
  ? convertedBy2to3(programs)
  : programs.map((program) => modernize(program, { from: 2, exact: true }));
const expected = outputsOf("2.7", programs);
const actual = outputsOf(
  "3.13",
  results.map(({ output }) => output),
);
const differing = [...seeds.keys()].filter((index) => expected[index] !== actual[index]);
const faults = differing.filter((index) => results[index].findings.length === 0);
for (const index of faults.toSorted((a, b) => programs[a].length - programs[b].length).slice(0, Number(values.show))) {
  console.log(
    `--- seed ${seeds[index]}\n${programs[index]}--- on 2.7\n${expected[index]}\n--- on 3.13\n${actual[index]}`,
  );
}
const failed = expected.filter((output) => output.includes("failed with")).length;
console.log(
  `${seeds.length} programs (${failed} end in an error on 2.7): ${differing.length} print something else, ${faults.length} of them with no finding`,
);
process.exitCode = faults.length > 0 ? 1 : 0;
