// Installs and builds whatever is missing or stale, and says so on standard error.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

function run(command, args) {
  const { status } = spawnSync(command, args, {
    cwd: root,
    stdio: ["ignore", 2, 2],
    shell: command === "npm" && process.platform === "win32",
  });
  if (status !== 0) process.exit(status ?? 1);
}

const installed = `${root}node_modules/.package-lock.json`;
// With --prepare, npm itself is installing. For a global install from git, it leaves out the tools of the build.
const isStale = process.argv.includes("--prepare")
  ? !existsSync(`${root}node_modules/typescript`)
  : !existsSync(installed) || statSync(installed).mtimeMs < statSync(`${root}package-lock.json`).mtimeMs;
if (isStale) {
  const here = ["--global=false", "--location=project", "--prefix=."];
  run("npm", ["ci", ...here, "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
}
run(process.execPath, ["scripts/build.js"]);
if (!process.argv.includes("--no-types")) run(process.execPath, ["node_modules/typescript/bin/tsc"]);
