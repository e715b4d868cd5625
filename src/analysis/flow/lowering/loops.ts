import type * as ast from "../../../cst/nodes.js";
import { NO_POSITION, Op } from "../model/facts.js";
import { DICT, ITERATOR, LIST, SET, UNKNOWN } from "../model/kinds.js";
import { HASHED, ITERATED, TRUTH_TESTED } from "../model/uses.js";
import { assume } from "./conditions.js";
import type { Loop, State } from "./frame.js";
import { contentsSlot } from "./displays.js";
import type { Lowering } from "./lowering.js";
import { assign } from "./targets.js";
import { meet, placesBoundIn, valueAt } from "./variables.js";

/** Gives each variable that the code up to `last` binds a new slot, which starts with its present value. */
export function gatherBound(lowering: Lowering, node: ast.Node, last: ast.Node, state: State): Map<number, number> {
  const gathered = new Map<number, number>();
  for (const place of placesBoundIn(lowering, node.serial, lowering.input.tree.index.lasts[last.serial]!)) {
    const slot = lowering.emit(Op.Merge, node);
    lowering.flow(valueAt(lowering, node, state, place), slot);
    state.put(place, slot, 0);
    gathered.set(place, slot);
  }
  return gathered;
}

function enterLoop(lowering: Lowering): Loop {
  const loop = { firstSlot: lowering.slotCount, breaks: [], continues: [] };
  lowering.frame.loops.push(loop);
  return loop;
}

export function lowerLoop(lowering: Lowering, node: ast.For | ast.AsyncFor | ast.While): void {
  const { frame } = lowering;
  const iterable = node.kind === "While" ? 0 : lowering.usedExpression(node.iter, ITERATED);
  const heads = gatherBound(lowering, node, node.body.at(-1)!, frame.state);
  const loop = enterLoop(lowering);
  if (node.kind === "While") lowering.usedExpression(node.test, TRUTH_TESTED);
  const exhausted = frame.state.fork();
  if (node.kind === "While") assume(lowering, node.test, true);
  else if (node.kind === "AsyncFor") assign(lowering, node.target, lowering.constant(node, UNKNOWN));
  else assign(lowering, node.target, lowering.emit(Op.Element, node.target, iterable, NO_POSITION));
  lowering.block(node.body);
  frame.loops.pop();

  const again = meet(lowering, node, [frame.state, ...loop.continues]);
  if (again.isLive) for (const [place, head] of heads) lowering.flow(valueAt(lowering, node, again, place), head);
  frame.state = exhausted;
  if (node.kind === "While") assume(lowering, node.test, false);
  lowering.block(node.orelse);
  frame.state = meet(lowering, node, [frame.state, ...loop.breaks]);
}

export function lowerComprehension(
  lowering: Lowering,
  node: ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp,
): number {
  const { frame } = lowering;
  const skipped = frame.state.fork();
  for (const { iter, target, ifs } of node.generators) {
    const iterable = lowering.usedExpression(iter, ITERATED);
    enterLoop(lowering);
    assign(lowering, target, lowering.emit(Op.Element, target, iterable, NO_POSITION));
    for (const test of ifs) {
      lowering.usedExpression(test, TRUTH_TESTED);
      assume(lowering, test, true);
    }
  }
  const kind = { ListComp: LIST, SetComp: SET, DictComp: DICT, GeneratorExp: ITERATOR }[node.kind];
  const elements = contentsSlot(lowering, node, kind & (SET | DICT) ? HASHED : 0);
  lowering.flow(lowering.expression(node.kind === "DictComp" ? node.key : node.elt), elements);
  const values = node.kind === "DictComp" ? contentsSlot(lowering, node) : 0;
  if (node.kind === "DictComp") lowering.flow(lowering.expression(node.value), values);
  frame.loops.length -= node.generators.length;
  frame.state = meet(lowering, node, [skipped, frame.state]);
  return lowering.emit(Op.Container, node, kind, elements, values);
}
