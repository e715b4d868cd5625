import { createRequire } from "node:module";
import type Picocolors from "picocolors";
import type { Colors } from "picocolors/types.js";
import type { Phase } from "../batch/options.js";

export type ColorChoice = "auto" | "always" | "never";

const require = createRequire(import.meta.url);

export function ownVersion(): string {
  return (require("../package.json") as { version: string }).version;
}

export function colorsFor(stream: NodeJS.WriteStream, choice: ColorChoice = "auto"): Colors {
  const isWanted =
    choice === "auto"
      ? Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb"
      : choice === "always";
  return (require("picocolors") as typeof Picocolors).createColors(isWanted);
}

/** `| head` is no error. */
export function ignoreClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE" && error.code !== "ERR_STREAM_DESTROYED") throw error;
    });
  }
}

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

/** A word that a POSIX shell reads back as it is. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

/** Where each phase begins on the bar, how much of it it takes, and what it is called. */
const PHASES: Readonly<Record<Phase, readonly [from: number, share: number, label: string]>> = {
  find: [0, 0, "finding files"],
  read: [0, 0, "reading"],
  survey: [0, 0.15, "parsing"],
  plan: [0.15, 0.2, "working out types"],
  convert: [0.35, 0.2, "fixing"],
  audit: [0.55, 0.4, "auditing"],
  write: [0.95, 0.05, "writing"],
  report: [1, 0, ""],
};
const BAR_WIDTH = 30;
const QUIET_MILLISECONDS = 400;

/** Draws a bar on long runs, and takes it away when the report begins. With UNWART_TIMINGS it times the phases. */
export function progressBar(isShown: boolean): (phase: Phase, done: number) => void {
  let isDrawn = false;
  let current = { phase: "start", since: 0 };
  return (phase, done) => {
    if (process.env.UNWART_TIMINGS && phase !== current.phase) {
      process.stderr.write(`timing ${current.phase} ${Math.round(performance.now() - current.since)} ms\n`);
      current = { phase, since: performance.now() };
    }
    if (!isShown || (phase === "report" ? !isDrawn : performance.now() < QUIET_MILLISECONDS)) return;
    const [from, share, label] = PHASES[phase];
    const filled = Math.round((from + share * done) * BAR_WIDTH);
    isDrawn = phase !== "report";
    process.stderr.write(`\r\x1b[K${isDrawn ? `[${"=".repeat(filled).padEnd(BAR_WIDTH)}] ${label}` : ""}`);
  };
}
