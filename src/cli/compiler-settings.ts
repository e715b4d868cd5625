import { createRequire } from "node:module";

/**
 * A run is short, spreads over many functions, and already keeps every core busy. With V8's own settings, its
 * optimising compiler and its collector's helpers take more time than they save: these take a quarter off a large run.
 * They are listed by V8's major version, since it complains of a flag that it does not know.
 */
const FLAGS: Readonly<Record<string, readonly string[]>> = {
  11: [
    "--max-inlined-bytecode-size=100",
    "--max-inlined-bytecode-size-cumulative=300",
    "--interrupt-budget=1000000",
    "--no-parallel-scavenge",
    "--always-sparkplug",
    "--no-lazy-feedback-allocation",
    "--no-flush-bytecode",
    "--no-allocation-site-pretenuring",
    "--semi-space-growth-factor=16",
  ],
};

/** For the commands only: a library must leave its host's process as it is. */
export function tuneCompiler(): void {
  const { setFlagsFromString } = createRequire(import.meta.url)("node:v8") as typeof import("node:v8");
  for (const flag of FLAGS[process.versions.v8.split(".", 1)[0]!] ?? []) setFlagsFromString(flag);
}
