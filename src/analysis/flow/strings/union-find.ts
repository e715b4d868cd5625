/** Numbers from 1 up, in disjoint sets that can be joined. */
export class UnionFind {
  /** For the number that stands for a set: how many others it has, negated. */
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = new Int32Array(size);
  }

  /** The number that stands for the node's set. */
  find(node: number): number {
    const { parents } = this;
    for (let parent = parents[node]!; parent > 0; parent = parents[node]!) {
      node = parents[node] = parents[parent]! > 0 ? parents[parent]! : parent;
    }
    return node;
  }

  sizeOf(node: number): number {
    return 1 - this.parents[this.find(node)]!;
  }

  union(first: number, second: number): void {
    const left = this.find(first);
    const right = this.find(second);
    if (left === right) return;
    const { parents } = this;
    parents[Math.min(left, right)] = parents[left]! + parents[right]! - 1;
    parents[Math.max(left, right)] = Math.min(left, right);
  }
}
