// Finds the Pythons that the development scripts compare with.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, statSync } from "node:fs";
import { join, relative } from "node:path";

/** The Python of a version such as "2.7": from PYTHON27 and its like, or pyenv, or PATH. */
export function pythonOf(version) {
  const named = process.env[`PYTHON${version.replace(".", "")}`];
  if (named) return named;
  const root = spawnSync("pyenv", ["root"], { encoding: "utf8" }).stdout?.trim();
  const versions = root && existsSync(join(root, "versions")) ? readdirSync(join(root, "versions")) : [];
  const found = versions.find((name) => name.startsWith(`${version}.`));
  return found ? join(root, "versions", found, "bin/python") : `python${version}`;
}

/** Files that are invalid on purpose, and what was not installed with Python. */
const LEFT_OUT = /^(site-packages|lib2to3\/tests\/data|test\/bad)/;

/** Copies the modules of CPython 2.7's library. */
export function copyOldLibrary(folder) {
  const ask = "import os; print(os.path.dirname(os.__file__))";
  const library = execFileSync(pythonOf("2.7"), ["-c", ask], { encoding: "utf8" }).trim();
  const isWanted = (path) =>
    !LEFT_OUT.test(relative(library, path)) && (path.endsWith(".py") || statSync(path).isDirectory());
  cpSync(library, folder, { recursive: true, filter: isWanted });
}
