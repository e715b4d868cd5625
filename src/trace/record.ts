import { spawn } from "node:child_process";
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { parse } from "../cst/parse.js";
import { UsageError } from "../engine/results.js";
import { decodeSource } from "../source/decode.js";
import { encodeEdits } from "../source/encode.js";
import { applyEdits } from "../source/positions.js";
import { contentHash, type TracedFile, type TracedSite } from "./format.js";
import { instrument } from "./instrument.js";

export interface WatchedFile {
  /** Relative to the traced folder. */
  readonly path: string;
  readonly location: string;
  readonly bytes: Uint8Array;
}

export interface Recording {
  readonly files: readonly TracedFile[];
  readonly hasRunPython2: boolean;
  readonly exitCode: number | null;
  readonly signal: NodeJS.Signals | null;
}

/** Runs the command with the files under observation. Throws UsageError if it cannot be started. */
export async function record(watched: readonly WatchedFile[], command: readonly string[]): Promise<Recording> {
  const home = mkdtempSync(join(tmpdir(), "unwart-trace-"));
  try {
    const files = prepare(home, watched);
    const ending = await run(command, home);
    const log = existsSync(join(home, "log")) ? readFileSync(join(home, "log"), "latin1") : "";
    const sites = files.flatMap((file) => file.sites);
    for (const [, count, number, kinds] of log.matchAll(/^(\d+) (\d+) ([a-z ]+)$/gm)) {
      const seen = sites[Number(number)]?.seen as Record<string, number> | undefined;
      if (seen) seen[kinds!] = (seen[kinds!] ?? 0) + Number(count);
    }
    return { files, hasRunPython2: log.includes("started"), ...ending };
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

/** Writes the tracer and the instrumented copies into its folder. */
function prepare(home: string, watched: readonly WatchedFile[]): TracedFile[] {
  copyFileSync(new URL("./sitecustomize.py", import.meta.url), join(home, "sitecustomize.py"));
  let manifest = "";
  let count = 0;
  const files = watched.flatMap(({ path, location, bytes }, number): TracedFile[] => {
    let sites: readonly TracedSite[];
    try {
      const source = decodeSource(bytes);
      const instrumented = instrument(parse(source.text), count);
      const { before, edits } = encodeEdits(source, instrumented.edits);
      writeFileSync(join(home, `${number}.source`), applyEdits(before, edits), "latin1");
      ({ sites } = instrumented);
    } catch (error) {
      // A file that cannot be read runs as it is, if it runs at all.
      if (error instanceof Error && /^(PythonSyntax|Encoding)Error$/.test(error.name)) return [];
      throw error;
    }
    manifest += `${number} ${Buffer.from(location).toString("hex")}\n`;
    count += sites.length;
    return [{ path, sha256: contentHash(bytes), sites }];
  });
  writeFileSync(join(home, "manifest"), manifest);
  return files;
}

async function run(
  [program, ...args]: readonly string[],
  home: string,
): Promise<Pick<Recording, "exitCode" | "signal">> {
  const PYTHONPATH = [home, process.env.PYTHONPATH || []].flat().join(delimiter);
  const child = spawn(program!, args, {
    stdio: "inherit",
    env: { ...process.env, PYTHONPATH, PYTHONDONTWRITEBYTECODE: "1" },
  });
  // A terminal sends Ctrl-C to the command itself.
  const forward = (signal: NodeJS.Signals): void =>
    void ((signal !== "SIGINT" || !process.stdin.isTTY) && child.kill(signal));
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  for (const signal of signals) process.on(signal, forward);
  try {
    return await new Promise((resolve, reject) => {
      child.on("error", (error: NodeJS.ErrnoException) => {
        reject(
          new UsageError(
            `cannot run ${program}: ${error.code === "ENOENT" ? "there is no such command. Tracing needs Python 2.7" : error.message}`,
          ),
        );
      });
      child.on("exit", (exitCode, signal) => resolve({ exitCode, signal }));
    });
  } finally {
    for (const signal of signals) process.off(signal, forward);
  }
}
