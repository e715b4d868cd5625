// The parameters of `types.CodeType` change from release to release.
import { type Call, type Context, type Expression, py } from "../../engine/api.js";
import { again, isRepeatable, takes } from "../questions/calls.js";

/** In Python 2's order. */
const FIELDS = `co_argcount co_nlocals co_stacksize co_flags co_code co_consts co_names co_varnames co_filename co_name
  co_firstlineno co_lnotab co_freevars co_cellvars`.split(/\s+/);

/** Only a copy of other code can be rewritten: the bytecode and its table of lines are each Python's own. */
export function copyCode(ctx: Context, call: Call): void {
  const bytecode = takes(call, 12, 14) ? call.args[FIELDS.indexOf("co_code")] : undefined;
  const model = bytecode?.kind === "Attribute" && bytecode.attr === "co_code" ? bytecode.value : undefined;
  const isKept = (value: Expression, field: string): boolean =>
    value.kind === "Attribute" && value.attr === field && ctx.isSameCode(value.value, model!);
  if (
    !model ||
    !isRepeatable(model) ||
    !isKept(call.args[FIELDS.indexOf("co_lnotab")]!, "co_lnotab") ||
    !ctx.targets("3.8")
  )
    return ctx.report(
      call,
      "a code object has other fields now, so this raises a TypeError. Compile the code, and call its replace()",
      { rank: "will-fail" },
    );
  const changes = call.args.flatMap((value, place) =>
    isKept(value, FIELDS[place]!) ? [] : py`${FIELDS[place]}=${value}`,
  );
  ctx.replace(call, py`${again(ctx, model)}.replace(${changes})`);
}
