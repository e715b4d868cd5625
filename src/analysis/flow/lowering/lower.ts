import type { Module } from "../../../cst/nodes.js";
import type { ModuleFacts } from "../model/facts.js";
import { membersOf } from "./definitions.js";
import { Lowering, type ModuleInput } from "./lowering.js";
import { type Observations, observedSlots } from "../model/observations.js";
import { lowerBlock } from "./statements.js";

export type { ModuleFacts, ModuleInput };

/** Reduces a module to the facts that the solver needs. */
export function lowerModule(input: ModuleInput, observations?: Observations): ModuleFacts {
  const lowering = new Lowering(input);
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
    strings: lowering.strings.texts,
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
