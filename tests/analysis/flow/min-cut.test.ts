import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BYTES_TERMINAL, TEXT_TERMINAL } from "../../../src/analysis/flow/model/solution.js";
import { Constraints } from "../../../src/analysis/flow/strings/constraints.js";
import { Cost } from "../../../src/analysis/flow/strings/costs.js";
import { Incidence } from "../../../src/analysis/flow/strings/incidence.js";
import { CutGraph, SINK, SOURCE } from "../../../src/analysis/flow/strings/min-cut.js";
import { UnionFind } from "../../../src/analysis/flow/strings/union-find.js";
import { times } from "../../support/solved-project.js";

type Pair = readonly [first: number, second: number, cost: number, reverseCost: number];

/** The nodes that stay with the source. */
function cut(size: number, pairs: readonly Pair[]): number[] {
  const graph = new CutGraph(size, pairs.length);
  for (const pair of pairs) graph.add(...pair);
  return times(size, (node) => node).filter(graph.minimumCut());
}

function costOf(side: readonly number[], pairs: readonly Pair[]): number {
  return pairs.reduce((sum, [first, second, cost, reverseCost]) => {
    if (side.includes(first) === side.includes(second)) return sum;
    return sum + (side.includes(first) ? cost : reverseCost);
  }, 0);
}

/** The smallest come first. */
function everySide(size: number): number[][] {
  return times(2 ** size, (bits) => times(size, (node) => node).filter((node) => bits & (1 << node)))
    .filter((side) => side.includes(SOURCE) && !side.includes(SINK))
    .sort((first, second) => first.length - second.length);
}

function graphs(cost: fc.Arbitrary<number>, pairsPerNode: number) {
  return fc.integer({ min: 2, max: 9 }).chain((size) => {
    const node = fc.nat(size - 1);
    const pairs = fc.array(fc.tuple(node, node, cost, cost), { maxLength: pairsPerNode * size, size: "max" });
    return fc.record({ size: fc.constant(size), pairs });
  });
}

describe("the cut", () => {
  test.each([
    ["sparse graphs, whose leaves are pruned", graphs(fc.integer({ min: 1, max: 5 }), 1)],
    ["dense graphs", graphs(fc.integer({ min: 1, max: 50 }), 4)],
    ["graphs with many equal cuts", graphs(fc.integer({ min: 1, max: 2 }), 2)],
    ["graphs with the real costs", graphs(fc.constantFrom(Cost.Prefix, Cost.Conversion, Cost.Fault, Cost.Pin), 3)],
  ])("is the cheapest, and of those has the smallest source side, in %s", (_, arbitrary) => {
    const property = fc.property(arbitrary, ({ size, pairs }) => {
      const sides = everySide(size);
      const costs = sides.map((side) => costOf(side, pairs));
      const least = Math.min(...costs);
      const found = cut(size, pairs);
      expect(costOf(found, pairs)).toBe(least);
      expect(found).toEqual(sides[costs.indexOf(least)]);
    });
    fc.assert(property, { numRuns: 500 });
  });

  test("weighs each direction by its own cost", () => {
    const through = (cost: number, reverseCost: number) =>
      cut(3, [
        [SOURCE, 2, 5, 5],
        [2, SINK, cost, reverseCost],
      ]);
    expect(through(1, 9)).toEqual([SOURCE, 2]);
    expect(through(9, 1)).toEqual([SOURCE]);
  });

  test("finds the weak link of a chain that is too long for recursion", () => {
    const chain = [SOURCE, ...times(50_000, (index) => index + 2), SINK];
    const weak = 30_000;
    const pairs = chain.slice(1).map((node, index): Pair => [chain[index]!, node, index === weak ? 1 : 2, 2]);
    expect(cut(chain.length, pairs)).toEqual(chain.slice(0, weak + 1));
  });
});

describe("UnionFind", () => {
  test("has the sets, and their sizes, that relabelling gives", () => {
    const size = 12;
    const node = fc.integer({ min: 1, max: size });
    const property = fc.property(fc.array(fc.tuple(node, node), { maxLength: 15, size: "max" }), (unions) => {
      const sets = new UnionFind(size + 1);
      let labels = times(size + 1, (each) => each);
      for (const [first, second] of unions) {
        sets.union(first, second);
        labels = labels.map((label) => (label === labels[first] ? labels[second]! : label));
      }
      const nodes = times(size, (index) => index + 1);
      for (const each of nodes) {
        const together = nodes.filter((other) => labels[other] === labels[each]);
        expect(nodes.filter((other) => sets.find(other) === sets.find(each))).toEqual(together);
        expect(together).toContain(sets.find(each));
        expect(sets.sizeOf(each)).toBe(together.length);
      }
    });
    fc.assert(property);
  });
});

describe("Incidence", () => {
  test("lists each node's constraints in order, but for those with a terminal", () => {
    const size = 6;
    const end = fc.constantFrom(BYTES_TERMINAL, TEXT_TERMINAL, ...times(size, (index) => index + 1));
    const property = fc.property(fc.array(fc.tuple(end, end), { maxLength: 20, size: "max" }), (pairs) => {
      const constraints = Constraints.over(size + 1, 1);
      const added = pairs.map(([from, to]) => ({ ends: [from, to], id: constraints.add(0, from, to, Cost.Prefix) }));
      const joining = added.filter(({ ends, id }) => id !== 0 && Math.min(...ends) > 0);
      const incidence = new Incidence(constraints);
      for (let node = 1; node <= size; node++) {
        const start = incidence.start(node);
        const listed = times(incidence.start(node + 1) - start, (index) => incidence.at(start + index));
        expect(listed).toEqual(joining.filter(({ ends }) => ends.includes(node)).map(({ id }) => id));
      }
    });
    fc.assert(property);
  });
});
