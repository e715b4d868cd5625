import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const unwartBin = join(root, "bin/unwart.js");

/** Every file under a folder, as byte strings by path. */
export function filesIn(folder: string) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const locations = entries.map((entry) => join(entry.parentPath, entry.name)).sort();
  return Object.fromEntries(
    locations.map((location) => [relative(folder, location), readFileSync(location, "latin1")]),
  );
}

/** A folder with these files, given as byte strings, that goes when the test ends. */
export function project(files: Record<string, string> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "unwart-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const at = (path: string) => join(folder, path);
  const write = (path: string, bytes: string) => {
    mkdirSync(dirname(at(path)), { recursive: true });
    writeFileSync(at(path), bytes, "latin1");
  };
  for (const [path, bytes] of Object.entries(files)) write(path, bytes);
  const run = (program: string, args: string[], input = "", env = {}) => {
    const options = {
      cwd: folder,
      input: Buffer.from(input, "latin1"),
      maxBuffer: 1e8,
      env: { ...process.env, PYTHONDONTWRITEBYTECODE: "1", ...env },
    };
    const { stdout, stderr, status, signal } = spawnSync(program, args, options);
    return { stdout: stdout.toString("latin1"), stderr: stderr.toString(), status, signal };
  };
  return {
    folder,
    at,
    write,
    run,
    read: (path: string) => readFileSync(at(path), "latin1"),
    files: () => filesIn(folder),
    unwart: (...args: string[]) => run(process.execPath, [unwartBin, ...args]),
    feed: (input: string, ...args: string[]) => run(process.execPath, [unwartBin, ...args], input),
  };
}
