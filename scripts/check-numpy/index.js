// Checks the stubs of numpy and SciPy against the libraries themselves. After a build:
//
//   node scripts/check-numpy/index.js PYTHON...
//
// Each PYTHON has both installed. It calls every function that the stubs name on arrays of ints and of floats, and
// unwart is asked how each result divides. A `//` for floats is wrong, and so is a silent `/` for ints in Python 2.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { modernize } from "../../dist/index.js";

const pythons = process.argv.slice(2);
if (pythons.length === 0) throw new Error("usage: node scripts/check-numpy/index.js PYTHON...");

const ARRAYS = "ints = numpy.array([[4, 1], [1, 3]])\nfloats = numpy.array([[4.0, 1.0], [1.0, 3.0]])\n";
const VALUES = ["ints", "floats", "ints[0]", "floats[0]", "2", "0.5", "[1, 2]"];
const ARGUMENTS = [
  "",
  ...VALUES,
  ...VALUES.flatMap((first) => VALUES.map((second) => `${first}, ${second}`)),
  ...VALUES.flatMap((first) => ["0", "int", "dtype=int", "dtype='f4'", "axis=0"].map((more) => `${first}, ${more}`)),
  ...[
    "1, 5, 2",
    "1, 5, 0.5",
    "ints, 1, 2",
    "ints, 0.5, 2",
    "ints > 1, ints, floats",
    "ints[0], ints[1], 1",
    "(ints, ints)",
  ],
];

function calleesOf(table) {
  const isPublic = (name) => !name.startsWith("_");
  const modules = Object.entries(table).filter(
    ([module]) => module.split(".").every(isPublic) && !/\.io\./.test(module),
  );
  const functions = modules.flatMap(([module, { names }]) =>
    Object.keys(names)
      .filter((name) => /^[a-z]/.test(name) && !/^(save|load|to_|fromfile)/.test(name))
      .map((name) => `${module}.${name}`),
  );
  const methods = Object.keys(table.numpy?.names.ndarray.names ?? {}).filter(isPublic);
  return {
    modules: modules.map(([module]) => module),
    callees: [...functions, ...methods.flatMap((name) => [`ints.${name}`, `floats.${name}`])],
  };
}

const found = ["numpy", "scipy"].map((name) =>
  calleesOf(JSON.parse(readFileSync(new URL(`../../dist/stubs/packages/${name}.json`, import.meta.url), "utf8"))),
);
const prelude = `import ${found.flatMap(({ modules }) => modules).join(", ")}\n${ARRAYS}`;
const expressions = found
  .flatMap(({ callees }) => callees)
  .flatMap((callee) => [callee, ...ARGUMENTS.map((args) => `${callee}(${args})`)]);

let wrong = 0;
for (const python of pythons) {
  const input = JSON.stringify({ prelude, expressions });
  const script = fileURLToPath(new URL("real_kinds.py", import.meta.url));
  const printed = execFileSync(python, [script], { input, maxBuffer: 1e8, stdio: ["pipe", "pipe", "ignore"] });
  const { version, isPython2, kinds } = JSON.parse(printed.toString().trim().split("\n").at(-1));
  const source = prelude + kinds.map(([expression]) => `${expression} / 2\n`).join("");
  const { output, findings } = modernize(source, { from: 2, select: ["division"] });
  const first = prelude.split("\n").length;
  const asked = new Set(findings.map(({ line }) => line - first));
  const lines = output.split("\n").filter((line) => line.endsWith("/ 2"));
  const misses = kinds.filter(([, kind], index) =>
    lines[index].endsWith("// 2") ? kind !== "int" : isPython2 && kind === "int" && !asked.has(index),
  );
  for (const [expression, kind] of misses) console.log(`wrong: ${expression} holds ${kind}s in numpy ${version}`);
  console.log(`numpy ${version}: ${kinds.length} values, ${asked.size} left open, ${misses.length} wrong`);
  wrong += misses.length;
}
process.exitCode = wrong > 0 ? 1 : 0;
