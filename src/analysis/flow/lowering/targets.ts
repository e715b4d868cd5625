import type { AugAssign, Expression, List, Subscript, Tuple } from "../../../cst/nodes.js";
import { parentOf } from "../../../cst/walk.js";
import { NO_POSITION, Op } from "../model/facts.js";
import { LIST } from "../model/kinds.js";
import { CONVERTIBLE, INDEXED, ITERATED, MUTATED, OPERATED, STORED } from "../model/uses.js";
import { declared } from "./declared.js";
import { contentsSlot } from "./displays.js";
import type { Lowering } from "./lowering.js";
import { lowerBounds, lowerKey, lowerOperation } from "./operations.js";
import { bind, notePathValue } from "./variables.js";

/** Lowers the giving of a value to a target. `source` is its expression, if it goes to no other target. */
export function assign(lowering: Lowering, target: Expression, given: number, source?: Expression): void {
  const value = (lowering.nodeSlots[target.serial] = declared(lowering, target, given, source));
  switch (target.kind) {
    case "Name":
      return bind(lowering, target, value);
    case "Attribute": {
      const object = lowering.usedExpression(target.value, OPERATED);
      const set = lowering.emit(
        Op.SetAttribute,
        target,
        object,
        lowering.attributeName(target.attr),
        lowering.use(value, STORED),
      );
      const statement = parentOf(lowering.input.tree, target)!;
      if (statement.kind === "Assign" && statement.targets.length === 1) lowering.use(set, CONVERTIBLE);
      if (target.value.kind === "Name") notePathValue(lowering, target.value.id, target.attr, value);
      return;
    }
    case "Subscript":
      return assignItem(lowering, target, lowering.use(value, STORED));
    case "Tuple":
    case "List":
      return unpack(lowering, target, lowering.use(value, ITERATED));
  }
}

/** With no value, it is a deletion. */
function assignItem(lowering: Lowering, target: Subscript, value: number): void {
  const container = lowering.usedExpression(target.value, INDEXED | MUTATED);
  if (target.slice.kind === "Slice") {
    lowerBounds(lowering, target.slice);
    const element = value && lowering.emit(Op.Element, target, lowering.use(value, ITERATED), NO_POSITION);
    lowering.emit(Op.SetIndex, target, container, 0, element);
    return;
  }
  lowering.emit(Op.SetIndex, target, container, lowerKey(lowering, target.slice), value);
  const { value: owner, slice: key } = target;
  if (owner.kind === "Attribute" && owner.attr === "__dict__" && key.kind === "Constant" && value !== 0) {
    const object = lowering.nodeSlots[owner.value.serial]!;
    lowering.emit(Op.SetAttribute, target, object, lowering.text(String(key.value)), value);
  }
}

function unpack(lowering: Lowering, targets: Tuple | List, value: number): void {
  const { kind } = parentOf(lowering.input.tree, targets)!;
  let isAfterStar = false;
  targets.elts.forEach((target, index) => {
    if (target.kind === "Starred") {
      isAfterStar = true;
      const contents = contentsSlot(lowering, target);
      lowering.flow(lowering.emit(Op.Element, target, value, NO_POSITION), contents);
      return assign(lowering, target.value, lowering.emit(Op.Container, target, LIST, contents));
    }
    const position = isAfterStar ? index - targets.elts.length : index;
    const item = lowering.emit(Op.Element, target, value, position);
    const isPlain = target.kind === "Name" || target.kind === "Attribute";
    assign(lowering, target, lowering.use(item, isPlain && (kind === "Assign" || kind === "For") ? CONVERTIBLE : 0));
  });
}

/** The target's node keeps the value that it had before; the statement's has the new one. */
export function lowerAugmented(lowering: Lowering, node: AugAssign): void {
  const { target } = node;
  const { nodeSlots } = lowering;
  const before = lowering.expression(target);
  nodeSlots[node.serial] = lowerOperation(lowering, node, before, node.value);
  const after = declared(lowering, target, nodeSlots[node.serial]!);
  if (target.kind === "Name") bind(lowering, target, after);
  else if (target.kind === "Attribute") {
    lowering.emit(Op.SetAttribute, target, nodeSlots[target.value.serial]!, lowering.attributeName(target.attr), after);
  } else if (target.kind === "Subscript" && target.slice.kind !== "Slice") {
    const container = lowering.use(nodeSlots[target.value.serial]!, MUTATED);
    lowering.emit(Op.SetIndex, node, container, nodeSlots[target.slice.serial]!, after);
  }
  nodeSlots[target.serial] = before;
}

export function lowerDeletion(lowering: Lowering, target: Expression): void {
  if (target.kind === "Subscript") assignItem(lowering, target, 0);
  else if (target.kind === "Attribute") lowering.usedExpression(target.value, OPERATED);
  else if (target.kind === "Tuple" || target.kind === "List") {
    for (const item of target.elts) lowerDeletion(lowering, item);
  } else lowering.expression(target);
}
