// The calls that run a string as Python.
import type { Call, Context, Expression } from "../../engine/api.js";

/** The places of the arguments that hold code. */
const RUNNERS: ReadonlyMap<string, readonly number[]> = new Map([
  ..."builtins.exec builtins.eval builtins.compile ast.parse ast.literal_eval profile.run cProfile.run cProfile.runctx"
    .split(" ")
    .map((name): [string, number[]] => [name, [0]]),
  ..."timeit.timeit timeit.repeat timeit.Timer".split(" ").map((name): [string, number[]] => [name, [0, 1]]),
]);

export const RUNNER_NAMES: readonly string[] = [...RUNNERS.keys()].map((name) => name.split(".")[1]!);

export function codeRunBy(ctx: Context, call: Call): Expression[] {
  return (RUNNERS.get(ctx.qualifiedName(call.func) ?? "") ?? []).flatMap((place) => call.args[place] ?? []);
}
