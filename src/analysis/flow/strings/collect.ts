// Gathers the constraints of a solved project: from what its calls require, from its operations, and from its edges.
import { operandOfPoint, RESULT, slotOfPoint } from "../model/conversion-points.js";
import { Op } from "../model/facts.js";
import { EDGE_SIZE } from "../model/graph.js";
import { IntList } from "../model/int-list.js";
import { STR, STRING, UNKNOWN } from "../model/kinds.js";
import type { Solver } from "../solving/state/solver.js";
import { ConstraintBuilder } from "./constraint-builder.js";
import { Cost } from "./costs.js";
import { addOperationConstraints } from "./operation-constraints.js";

export function collectConstraints(solver: Solver): ConstraintBuilder {
  const builder = new ConstraintBuilder(solver);
  solver.strings.forEach(({ cause, first, second, point, isSoft }) => {
    if (isSoft) builder.prefer(cause, first, second, Cost.Preference);
    else builder.require(cause, first, second, point);
    if (point !== 0) builder.preferSameItems(cause, first, second);
  });
  for (let slot = 1, count = solver.slotCount; slot < count; slot++) addOperationConstraints(builder, slot);
  const isWorkedWith = findWorkedWith(builder);
  for (let edge = EDGE_SIZE; edge < solver.edgeEnd; edge += EDGE_SIZE) {
    const target = solver.target(edge);
    if (target !== 0) addFlow(builder, edge, isWorkedWith[target] === 1);
  }
  return builder;
}

/** The slots whose strings go on to be worked with. Text and bytes can share any other, such as a mere store. */
function findWorkedWith({ graph, constraints }: ConstraintBuilder): Uint8Array {
  const isMarked = new Uint8Array(graph.slotCount);
  const pending = new IntList();
  const mark = (node: number): void => {
    if (node <= 0 || node >= isMarked.length || isMarked[node] === 1) return;
    isMarked[node] = 1;
    pending.push(node);
  };
  for (let each = 1, { end } = constraints; each < end; each++) {
    mark(constraints.from(each));
    mark(constraints.to(each));
  }
  for (let next = 0; next < pending.length; next++)
    for (let edge = graph.firstEdgeIn(pending.items[next]!); edge !== 0; edge = graph.nextEdgeIn(edge))
      mark(graph.source(edge));
  return isMarked;
}

function addFlow(builder: ConstraintBuilder, edge: number, isWorkedWith: boolean): void {
  const { graph } = builder;
  const source = graph.source(edge);
  const kinds = graph.kinds(source);
  if (!(kinds & (STRING | UNKNOWN))) return;
  const target = graph.target(edge);
  const point = graph.conversionPoint(edge);
  const cause = slotOfPoint(point) || target;
  if (kinds & STR && (isWorkedWith || operandOfPoint(point) === RESULT)) builder.flow(cause, source, target, point);
  // Text and bytes that share a variable with a `str` are only a hint. Code that meets both tells them apart.
  else if (kinds & STRING || graph.op(source) === Op.Parameter) builder.prefer(cause, source, target, Cost.Hint);
}
