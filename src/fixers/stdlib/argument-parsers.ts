// What argparse did unasked.
import { type Call, type Context, py } from "../../engine/api.js";
import { again, isRepeatable, keywordOf, type MethodCall } from "../questions/calls.js";
import { ownDefiners } from "../questions/receivers.js";

/** A subcommand could not be left out. */
export function requireSubcommand(ctx: Context, call: MethodCall): void {
  if (keywordOf(call, "required") || ownDefiners(ctx, call.func).length > 0) return;
  const statement = ctx.parent(call)!;
  const [group] = statement.kind === "Assign" ? statement.targets : [];
  const isSet = ctx
    .findAll(ctx.scope(call).node, "Attribute")
    .some(({ attr, value }) => attr === "required" && group !== undefined && ctx.isSameCode(value, group));
  if (isSet) return;
  // Until 3.9.7, a group with no name raised a TypeError in the place of its message.
  if (ctx.targets((keywordOf(call, "dest") ?? keywordOf(call, "metavar")) ? "3.7" : "3.10"))
    return ctx.addArgument(call, py`required=True`);
  ctx.report(call, "the subcommand may be left out now. Give this a dest, and set its `required` to True", {
    rank: "may-fail",
  });
}

/** `ArgumentParser(version=...)` added an option. The audit reports the call that is left. */
export function addVersionOption(ctx: Context, call: Call): void {
  const version = keywordOf(call, "version");
  const statement = ctx.parent(call)!;
  if (
    !version ||
    statement.kind !== "Assign" ||
    !isRepeatable(statement.targets[0]!) ||
    keywordOf(call, "prefix_chars")
  )
    return;
  ctx.remove(version);
  const [short, long, action] = ["-v", "--version", "version"].map(py.string);
  ctx.insertAfter(
    statement,
    py`${again(ctx, statement.targets[0]!)}.add_argument(${short}, ${long}, action=${action}, version=${version.value})`,
  );
}
