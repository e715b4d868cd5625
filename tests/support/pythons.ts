import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

/** The interpreter of a version such as "2.7", from pyenv or PATH. Where there is none, it says so. */
export function findPython(...versions: string[]) {
  const installed = join(process.env.PYENV_ROOT ?? join(homedir(), ".pyenv"), "versions");
  const names = existsSync(installed) ? readdirSync(installed) : [];
  for (const version of versions) {
    const name = names.find((each) => each.startsWith(`${version}.`));
    if (name) return join(installed, name, "bin", "python");
    if (spawnSync(`python${version}`, ["-c", ""]).status === 0) return `python${version}`;
  }
  console.warn(`No Python ${versions.join(" or ")} on PATH or in pyenv: the tests that run it are skipped.`);
  return undefined;
}

export const python2 = findPython("2.7");
export const python3 = findPython("3.13", "3.14", "3.12", "3.11", "3.10");
