import type { Module } from "../../../cst/nodes.js";
import type { ModuleFacts } from "../model/facts.js";
import type { Observations } from "../model/observations.js";
import { membersOf } from "./definitions.js";
import { lowerExpression } from "./expressions.js";
import { type Descent, Lowering, type ModuleInput } from "./lowering.js";
import { observedSlots } from "./observed.js";
import { lowerBlock } from "./statements.js";

export type { ModuleFacts, ModuleInput };

const DESCENT: Descent = { expression: lowerExpression, block: lowerBlock };

/** Reduces a module to the facts that the solver needs. */
export function lowerModule(input: ModuleInput, observations?: Observations): ModuleFacts {
  const lowering = new Lowering(input, DESCENT);
  lowerBlock(lowering, input.tree.body);
  const globals = lowering.list(membersOf(lowering, input.tree));
  return {
    path: input.path,
    moduleName: input.names.moduleName,
    slots: lowering.slots.view().slice(),
    edges: lowering.edges.view().slice(),
    lists: lowering.lists.view().slice(),
    globals,
    exported: exportedNames(input.tree, input.scopes.module.bindings.get("__all__")?.references.length === 0),
    strings: lowering.texts,
    nodeSlots: lowering.nodeSlots,
    observed: observations ? observedSlots(observations, lowering) : [],
  };
}

function exportedNames(tree: Module, isFixed: boolean): string[] | undefined {
  if (!isFixed) return undefined;
  for (const statement of tree.body) {
    if (statement.kind !== "Assign") continue;
    const { targets, value } = statement;
    if (targets[0]?.kind !== "Name" || targets[0].id !== "__all__") continue;
    if (value.kind !== "List" && value.kind !== "Tuple") return undefined;
    return value.elts.flatMap((name) => (name.kind === "Constant" ? [String(name.value)] : []));
  }
  return undefined;
}
