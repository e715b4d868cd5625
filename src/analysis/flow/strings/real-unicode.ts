// What was `unicode` is text for good. It must get to a test of its type as that, and must not meet bytes.
import { isNarrowing, Op } from "../model/facts.js";
import type { Graph } from "../model/graph.js";
import { IntList } from "../model/int-list.js";
import { STR, UNICODE } from "../model/kinds.js";
import { TEXT_TERMINAL } from "../model/solution.js";
import type { ConstraintBuilder } from "./constraint-builder.js";
import { Cost } from "./costs.js";

/** The operations at which two strings meet. */
const OPERATIONS: ReadonlySet<Op> = new Set([Op.Binary, Op.Call, Op.Compare, Op.Contains]);

/**
 * Python 2 mixed `unicode` with `str`, and bytes do not mix with it. So an operation on what may be either works in
 * text, or has a helper encode its operand.
 */
export function addUnicodeOperands(builder: ConstraintBuilder): void {
  const { graph, constraints } = builder;
  const isMixed = (node: number): boolean =>
    node > 0 && node < graph.slotCount && (graph.kinds(node) & (STR | UNICODE)) === (STR | UNICODE);
  for (let each = 1, { end } = constraints; each < end; each++) {
    const [from, to, cause] = [constraints.from(each), constraints.to(each), constraints.cause(each)];
    const hasPoint = constraints.point(each) !== 0;
    if (!OPERATIONS.has(graph.op(cause)) || (!hasPoint && constraints.cost(each) < Cost.Fault)) continue;
    if (isMixed(from) && hasPoint) {
      builder.unicodeOperands.push(each);
      if (to > 0) builder.meetsUnicode.push({ cause, node: to });
    }
    const receiver = isMixed(to) && !constraints.isFlow(each) ? to : isMixed(from) && !hasPoint ? from : 0;
    if (receiver !== 0) builder.meetsUnicode.push({ cause, node: receiver });
  }
}

/** But not an operation on raw data: Python 2 refused to mix that with `unicode`, so none can have got there. */
export function preferTextBesideUnicode({ constraints, meetsUnicode }: ConstraintBuilder, isRaw: Uint8Array): void {
  for (const { cause, node } of meetsUnicode)
    if (!isRaw[node]) constraints.add(cause, node, TEXT_TERMINAL, Cost.RiskyConversion);
}

/** Marks the conversions that would encode `unicode` on its way to such a test. */
export function keepUnicodeForTests({ graph, constraints, boundaryConstraints }: ConstraintBuilder): void {
  const isTested = findTestedForUnicode(graph);
  const slotOf = (node: number): number => {
    const boundary = boundaryConstraints.get(node);
    return boundary === undefined ? node : constraints.otherEnd(boundary, node);
  };
  for (let each = 1, { end } = constraints; each < end; each++) {
    const mayConvert =
      constraints.point(each) !== 0 ? constraints.isFlow(each) : boundaryConstraints.has(constraints.to(each));
    if (!mayConvert) continue;
    const [from, to] = [slotOf(constraints.from(each)), slotOf(constraints.to(each))];
    // A junction stands for several slots, of which one is tested if its other end is.
    const passes = (node: number): boolean => node >= isTested.length || isTested[node] === 1;
    if (passes(from) && passes(to) && Math.min(from, to) < isTested.length) constraints.markAsKeepingUnicode(each);
  }
}

/** 1 for each slot whose value may go on to a test that tells `unicode` from `str`. */
function findTestedForUnicode(graph: Graph): Uint8Array {
  const isTested = new Uint8Array(graph.slotCount);
  const pending = new IntList();
  const mark = (slot: number): void => {
    if (isTested[slot] === 1 || !(graph.kinds(slot) & UNICODE)) return;
    isTested[slot] = 1;
    pending.push(slot);
  };
  for (let slot = 1; slot < isTested.length; slot++) {
    const allowed = graph.op(slot) === Op.Narrow ? graph.allowedKinds(slot) & (STR | UNICODE) : 0;
    if (allowed === STR || allowed === UNICODE) mark(graph.subject(slot));
  }
  for (let next = 0; next < pending.length; next++) {
    const slot = pending.items[next]!;
    if (isNarrowing(graph.op(slot))) mark(graph.subject(slot));
    for (let edge = graph.firstEdgeIn(slot); edge !== 0; edge = graph.nextEdgeIn(edge)) mark(graph.source(edge));
  }
  return isTested;
}
