// Times whole processes side by side: unwart's dry run, 2to3 on two processes, and ast-grep with one pattern as the
// floor. It needs Python 2.7 for its library, Python 3.11 for its 2to3, and GNU time for the peak memory.
//
//   npm run bench -- [--rounds N] [--only small|library|ten]
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { copyOldLibrary, pythonOf } from "../scripts/pythons.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const { values } = parseArgs({ options: { rounds: { type: "string", default: "3" }, only: { type: "string" } } });
/** 2to3 can hang once its workers have died. */
const TIME_LIMIT = 900_000;
const GNU_TIME = existsSync("/usr/bin/time") && process.platform === "linux" ? ["/usr/bin/time", "-f", "peak %M"] : [];

const packages = join(root, "node_modules/@ast-grep");
const astGrep = readdirSync(packages).find((name) => name.startsWith("cli-"));
const TOOLS = {
  unwart: [process.execPath, join(root, "bin/unwart.js"), "."],
  // Without -I, Python would import the 2.7 modules of the working folder.
  "2to3 -j2": [pythonOf("3.11"), "-I", "-W", "ignore", "-m", "lib2to3", "-j2", "."],
  "ast-grep": [join(packages, astGrep, "ast-grep"), "run", "-l", "python", "-p", "$D.has_key($K)", "."],
  "node -e 0": [process.execPath, "-e", "0"],
};

function measure(tool, cwd) {
  const [program, ...args] = [...GNU_TIME, ...TOOLS[tool]];
  const env = { ...process.env, UNWART_TIMINGS: "1" };
  const start = performance.now();
  const options = {
    cwd,
    env,
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: TIME_LIMIT,
  };
  const { stderr, status, error } = spawnSync(program, args, options);
  const seconds = (performance.now() - start) / 1000;
  // 2to3 exits with 1 if it could not parse some file, so only its closing words show that it ran.
  // ast-grep does so if it finds no match.
  const isDone = status === 0 || (tool === "ast-grep" && status === 1);
  const hasRun = tool === "2to3 -j2" ? stderr.includes("RefactoringTool: Refactored") : isDone;
  if (error || !hasRun) throw new Error(`${tool} failed: ${error?.message ?? stderr.slice(-500)}`);
  const phases = [...stderr.matchAll(/^timing (.*)$/gm)].map(([, phase]) => phase).join(", ");
  return { seconds, megabytes: Number(/^peak (\d+)$/m.exec(stderr)?.[1]) / 1024, phases };
}

/** The tools take turns, so that a slow spell of the machine falls on all alike. Gives unwart's median. */
function race(title, folder, tools, rounds) {
  const runs = Array.from({ length: rounds }, () => tools.map((tool) => measure(tool, folder)));
  const medians = tools.map(
    (_, index) => runs.map((round) => round[index]).sort((a, b) => a.seconds - b.seconds)[rounds >> 1],
  );
  console.log(`\n${title}, median of ${rounds}`);
  medians.forEach(({ seconds, megabytes }, index) => {
    const ratio = (seconds / medians[0].seconds).toFixed(2);
    console.log(
      `  ${tools[index].padEnd(10)}${seconds.toFixed(2).padStart(8)} s${ratio.padStart(7)} x unwart${megabytes.toFixed(0).padStart(7)} MB`,
    );
  });
  console.log(`  phases: ${medians[0].phases}`);
  return medians[0].seconds;
}

const wants = (name) => values.only === undefined || values.only === name;
const rounds = Number(values.rounds);
const work = mkdtempSync(join(tmpdir(), "unwart-bench-"));
try {
  console.log(`${cpus().length} cores, ${cpus()[0].model}, Node ${process.version}`);
  cpSync(join(root, "examples/gradebook/marks.py"), join(work, "small/marks.py"));
  copyOldLibrary(join(work, "library"));
  if (wants("small")) race("One small file", join(work, "small"), Object.keys(TOOLS), rounds * 5);
  const peers = wants("library") ? ["2to3 -j2", "ast-grep"] : [];
  const once =
    values.only === "small" ? 0 : race("CPython 2.7's library", join(work, "library"), ["unwart", ...peers], rounds);
  if (wants("ten")) {
    for (let copy = 0; copy < 10; copy++)
      cpSync(join(work, "library"), join(work, `ten/copy${copy}`), { recursive: true });
    const tenfold = race("Ten copies", join(work, "ten"), ["unwart", "2to3 -j2", "ast-grep"], 1);
    console.log(`  unwart takes ${(tenfold / once).toFixed(1)} times as long as for one`);
  }
} finally {
  rmSync(work, { recursive: true });
}
