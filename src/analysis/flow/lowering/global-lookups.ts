// `globals()["handle_" + name]`, by which a module finds its own functions.
import type * as ast from "../../../cst/nodes.js";
import type { Lowering } from "./lowering.js";
import { cellOf, variableOf } from "./variables.js";

/** The slots of the globals that the subscript may give. Empty for any other subscript. */
export function globalsLookedUp(lowering: Lowering, node: ast.Subscript): number[] {
  const { value, slice } = node;
  const { scopes } = lowering.input;
  if (value.kind !== "Call" || value.func.kind !== "Name" || value.func.id !== "globals") return [];
  const start = slice.kind === "BinOp" ? slice.left : slice;
  if (node.ctx !== "Load" || scopes.bindingOf(value.func) || start.kind !== "Constant") return [];
  const [prefix = ""] = String(start.value).split("%");
  return [...scopes.module.bindings.values()]
    .filter(({ name }) => prefix !== "" && (start === slice ? name === prefix : name.startsWith(prefix)))
    .map((binding) => cellOf(lowering, node, variableOf(lowering, binding)));
}
