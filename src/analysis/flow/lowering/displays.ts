// Lists, tuples, sets and dicts that are written out.
import type { Dict, Expression, List, SetDisplay, Tuple } from "../../../cst/nodes.js";
import { NO_POSITION, NumberLiteral, Op } from "../model/facts.js";
import { DICT, LIST, SET, TUPLE } from "../model/kinds.js";
import { MAX_KEYED_ENTRIES, MAX_TUPLE_ITEMS } from "../model/limits.js";
import { HASHED, ITERATED, REREAD, STORED } from "../model/uses.js";
import { keepText, numberFlagsOf } from "./literals.js";
import type { Lowering } from "./lowering.js";

const FEW_ROWS = 3;

/** A slot for what a new container holds. */
export function contentsSlot(lowering: Lowering, node: Expression, uses = 0): number {
  return lowering.use(lowering.emit(Op.Merge, node), STORED | REREAD | uses);
}

function lowerContents(lowering: Lowering, nodes: readonly (Expression | null)[], contents: number): number {
  let lastNumber = 0;
  let columns: number[] | undefined;
  for (const node of nodes) {
    if (!node) continue;
    if (nodes.length > FEW_ROWS && isRow(node) && (columns?.length ?? node.elts.length) === node.elts.length) {
      // The rows of a table are one tuple, or they would soon be more objects than a value can be.
      if (!columns) {
        columns = node.elts.map(() => contentsSlot(lowering, node));
        lowering.flow(lowering.emit(Op.Tuple, node, lowering.list(columns)), contents);
      }
      lowering.expression(node);
      node.elts.forEach((item, index) => lowering.flow(lowering.nodeSlots[item.serial]!, columns![index]!));
    } else if (node.kind === "Starred") {
      const source = lowering.use(lowering.expression(node.value), ITERATED);
      lowering.flow(lowering.emit(Op.Element, node, source, NO_POSITION), contents);
    } else if (
      node.kind === "Constant" &&
      node.type === "int" &&
      lastNumber !== 0 &&
      numberFlagsOf(node) <= NumberLiteral.Zero
    ) {
      // Tables of numbers are long, and one slot says as much as a thousand.
      lowering.nodeSlots[node.serial] = lastNumber;
    } else {
      const slot = lowering.expression(node);
      if (node.kind === "Constant" && node.type === "int" && numberFlagsOf(node) === 0) lastNumber = slot;
      lowering.flow(slot, contents);
    }
  }
  return contents;
}

/** Whether it is a tuple whose items are known by position. */
function isRow(node: Expression): node is Tuple {
  if (node.kind !== "Tuple" || node.elts.length > MAX_TUPLE_ITEMS) return false;
  return !node.elts.some((item) => item.kind === "Starred");
}

export function lowerSequence(lowering: Lowering, node: List | Tuple | SetDisplay): number {
  const { elts } = node;
  const kind = node.kind === "List" ? LIST : node.kind === "Set" ? SET : TUPLE;
  if (isRow(node)) {
    const items = elts.map((item) => lowering.expression(item));
    return lowering.emit(Op.Tuple, node, lowering.list(items));
  }
  const contents = lowerContents(lowering, elts, contentsSlot(lowering, node, kind === SET ? HASHED : 0));
  return lowering.emit(Op.Container, node, kind, contents);
}

export function lowerDict(lowering: Lowering, node: Dict): number {
  const keys = contentsSlot(lowering, node, HASHED);
  const values = contentsSlot(lowering, node);
  const dict = lowering.emit(Op.Container, node, DICT, keys, values);
  if (node.keys.length > MAX_KEYED_ENTRIES && !node.keys.includes(null)) {
    lowerContents(lowering, node.keys, keys);
    lowerContents(lowering, node.values, values);
    return dict;
  }
  node.keys.forEach((key, index) => {
    const keySlot = key ? lowering.expression(key) : 0;
    const value = lowering.expression(node.values[index]!);
    if (key) {
      keepText(lowering, key);
      lowering.emit(Op.SetIndex, key, dict, keySlot, value);
    } else {
      lowering.flow(lowering.emit(Op.Element, node, value, NO_POSITION), keys);
      lowering.flow(lowering.emit(Op.Index, node, value, 0, NO_POSITION), values);
    }
  });
  return dict;
}
