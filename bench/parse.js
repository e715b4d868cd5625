// Times unwart's parser against CPython 2.7's own `ast.parse` on that Python's library: files already read, trees
// dropped, one core, best of three. Build first.
//
//   node bench/parse.js
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { parse } from "../dist/index.js";
import { pythonOf } from "../scripts/pythons.js";

const ROUNDS = 3;
const PYTHON_SIDE = `
import ast, json, os, time, warnings
warnings.simplefilter("ignore")
sources = {}
for folder, folders, names in os.walk(os.path.dirname(os.__file__)):
    folders[:] = [name for name in folders if name != "site-packages"]
    for path in [os.path.join(folder, name) for name in names if name.endswith(".py")]:
        source = open(path, "rb").read()
        try:
            ast.parse(source)
        except SyntaxError:
            continue
        sources[path] = source
def measure():
    start = time.clock()
    for source in sources.values():
        ast.parse(source)
    return time.clock() - start
print(json.dumps({"paths": sorted(sources), "seconds": min(measure() for _ in range(${ROUNDS}))}))
`;

const python = pythonOf("2.7");
const theirs = JSON.parse(execFileSync(python, ["-c", PYTHON_SIDE], { encoding: "utf8" }));
const texts = theirs.paths.map((path) => readFileSync(path, "latin1").replace(/^\xef\xbb\xbf/, "\ufeff"));

/** Processor time, with that of the threads that compile and collect garbage. */
function measure() {
  const start = process.cpuUsage();
  for (const text of texts) parse(text);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

const rounds = Array.from({ length: ROUNDS }, measure);
const best = Math.min(...rounds);
const megabytes = texts.reduce((sum, text) => sum + text.length, 0) / 1e6;
console.log(`${texts.length} files, ${megabytes.toFixed(1)} MB; processor time, best of ${ROUNDS}`);
console.log(`ast.parse  ${theirs.seconds.toFixed(2)} s`);
console.log(`unwart     ${best.toFixed(2)} s (first round, cold: ${rounds[0].toFixed(2)} s)`);
console.log(`${(theirs.seconds / best).toFixed(1)} times as fast`);
