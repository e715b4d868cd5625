import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const ASK = `
import platform, sys
print("%s %d.%d" % ((platform.python_implementation(),) + sys.version_info[:2]))
print(sys.executable)`;

function* candidatesFor(version: string) {
  const named = process.env[`PYTHON${version.replace(".", "")}`];
  if (named) yield named;
  const installed = join(process.env.PYENV_ROOT ?? join(homedir(), ".pyenv"), "versions");
  for (const name of existsSync(installed) ? readdirSync(installed) : []) {
    if (name.startsWith(`${version}.`)) yield join(installed, name, "bin", "python");
  }
  yield `python${version}`;
}

/**
 * The CPython of the first version, such as "2.7", that there is: from PYTHON27 and its like, or pyenv, or PATH. Where
 * there is none, it says so. With UNWART_REQUIRE_PYTHONS, which .ci/run sets, it throws unless it finds the first.
 */
export function findPython(...versions: string[]) {
  const isRequired = Boolean(process.env.UNWART_REQUIRE_PYTHONS);
  const wanted = isRequired ? versions.slice(0, 1) : versions;
  for (const version of wanted) {
    for (const candidate of candidatesFor(version)) {
      // A pyenv shim may refuse to start, or work in one folder only: run it, and keep the path of what is behind it.
      const { status, stdout } = spawnSync(candidate, ["-c", ASK], { encoding: "utf8" });
      const [found, executable] = status === 0 ? stdout.split(/\r?\n/) : [];
      if (found === `CPython ${version}`) return executable;
    }
  }
  const missing = `No CPython ${wanted.join(" or ")} on PATH or in pyenv`;
  if (isRequired) throw new Error(`${missing}, and UNWART_REQUIRE_PYTHONS forbids skipping the tests that run it.`);
  console.warn(`${missing}: the tests that run it are skipped.`);
  return undefined;
}

export const python2 = findPython("2.7");
export const python3 = findPython("3.13", "3.14", "3.12", "3.11", "3.10");
