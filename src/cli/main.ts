import { UsageError } from "../engine/results.js";
import { safeText } from "../report/safe-text.js";
import { readArguments } from "./arguments.js";
import { convertCommand } from "./convert-command.js";
import { completionScript, describeFixers, describeTree } from "./describe.js";
import { ignoreClosedPipes } from "./terminal.js";

/** Runs a command, and turns a mistake in its use into a message and exit code 2. */
export async function guarded(name: string, command: () => Promise<number>): Promise<void> {
  ignoreClosedPipes();
  try {
    process.exitCode = await command();
  } catch (error) {
    const isUsage = error instanceof Error && error.name === "UsageError";
    const text = isUsage
      ? error.message
      : `a fault in unwart itself: ${error instanceof Error ? error.stack : String(error)}`;
    process.stderr.write(`${name}: ${text.split("\n").map(safeText).join("\n")}\n`);
    process.exitCode = 2;
  }
}

export function main(words: readonly string[]): Promise<void> {
  return guarded("unwart", async () => {
    const args = await readArguments(words);
    const say = (text: string): number => (process.stdout.write(`${text}\n`), 0);
    if (args.answer !== undefined) return say(args.answer);
    if (args.output !== undefined && args.command !== "trace")
      throw new UsageError("--output is for `unwart trace`: redirect a report with >");
    switch (args.command) {
      case "audit":
        return (await import("./audit-command.js")).auditCommand(args);
      case "explain":
        return (await import("./explain-command.js")).explainCommand(args);
      case "fixers":
        return say(await describeFixers(args));
      case "tree":
        return say(await describeTree(args));
      case "trace":
        return (await import("./trace-command.js")).traceCommand(args);
      case "completion":
        return say(completionScript());
      default:
        return convertCommand(args, words);
    }
  });
}
