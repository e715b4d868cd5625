// Runs random programs on Python 2.7, converts them with `exact`, and compares each step with the same on 3.13. It
// fails if some difference has no finding at its cause, and shows a small program for the commonest kinds. Build first.
//
//   node scripts/differential/index.js [--seed N] [--count N] [--subject NAME] [--show N] [--2to3]
import { execFileSync } from "node:child_process";
import { parseArgs } from "node:util";
import { modernize } from "../../dist/index.js";
import { pythonOf } from "../pythons.js";
import { programFor, smallerPrograms, SUBJECTS } from "./programs.js";
import { trialsOf } from "./trials.js";

const option = (value) => ({ type: "string", default: value });
const { values } = parseArgs({
  options: {
    seed: option("0"),
    count: option("5000"),
    subject: { type: "string", multiple: true, default: Object.keys(SUBJECTS) },
    show: option("3"),
    "2to3": { type: "boolean" },
  },
});
const unknown = values.subject.find((subject) => !Object.hasOwn(SUBJECTS, subject));
if (unknown !== undefined) throw new Error(`--subject takes ${Object.keys(SUBJECTS).join(", ")}; not "${unknown}"`);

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

const convertedByUnwart = (sources) => sources.map((source) => modernize(source, { from: 2, exact: true }));
const bench = {
  convert: values["2to3"] ? convertedBy2to3 : convertedByUnwart,
  python2: pythonOf("2.7"),
  python3: pythonOf("3.13"),
};

/** That of its first unexcused difference, without the numbers that an error's message may hold. */
const kindOf = ({ unexcused }) => unexcused[0]?.kind.replace(/\b(0x[\da-f]+|\d+(-\d+)?)\b(?!')/g, "N");

const oldErrorOf = ({ oldRun }) => oldRun.at(-1)?.error?.type;

function shrunk(trial) {
  const isAlike = (other) => kindOf(other) === kindOf(trial) && oldErrorOf(other) === oldErrorOf(trial);
  const smaller = trialsOf(smallerPrograms(trial.program), bench).find(isAlike);
  return smaller ? shrunk(smaller) : trial;
}

function show({ layout, output, oldRun, newRun, unexcused }) {
  const step = unexcused[0].steps.at(-1);
  const unmarked = (source) => source.replace(/^ *(step\(\)|from probe import step)\n/gm, "");
  const outcome = (run) => JSON.stringify({ ...run[step], lines: undefined });
  const cause = layout.source.split("\n")[layout.steps[step].first - 1].trim();
  console.log(`${unmarked(layout.source)}--- becomes\n${unmarked(output)}--- at ${cause}`);
  console.log(`2.7:  ${outcome(oldRun)}\n3.13: ${outcome(newRun)}\n`);
}

const seeds = Array.from({ length: Number(values.count) }, (_, index) => Number(values.seed) + index);
const subjectOf = (seed) => values.subject[seed % values.subject.length];
const programs = seeds.map((seed) => programFor(seed, subjectOf(seed)));
const trials = trialsOf(programs, bench).map((trial, index) => ({ ...trial, seed: seeds[index] }));

const byKind = new Map();
for (const trial of trials.filter(kindOf)) {
  const kind = `${subjectOf(trial.seed)}: ${kindOf(trial)}`;
  if (!byKind.get(kind)?.push(trial)) byKind.set(kind, [trial]);
}
const kinds = [...byKind].sort(([, first], [, second]) => second.length - first.length);
for (const [kind, own] of kinds.slice(0, Number(values.show))) {
  const shortest = own.reduce((best, each) => (each.layout.source.length < best.layout.source.length ? each : best));
  console.log(`=== ${kind} (from seed ${shortest.seed})`);
  show(shrunk(shortest));
}
for (const [kind, own] of kinds) console.log(`${String(own.length).padStart(6)}  ${kind}`);

const figuresOf = (own) => ({
  programs: own.length,
  "end in an error on 2.7": own.filter(oldErrorOf).length,
  differ: own.filter(({ differences }) => differences.length > 0).length,
  "with no finding at the cause": own.filter(kindOf).length,
});
const rows = values.subject.map((subject) => [
  subject,
  figuresOf(trials.filter(({ seed }) => subjectOf(seed) === subject)),
]);
console.table({ ...Object.fromEntries(rows), all: figuresOf(trials) });
process.exitCode = kinds.length > 0 ? 1 : 0;
