import type { Node } from "./nodes.js";

/** Fields that tell where a node is or how it is laid out, not what it says. */
const IGNORED_FIELDS = new Set(["start", "end", "serial", "parens", "ctx", "isElif"]);

type Fields = Readonly<Record<string, unknown>>;

/**
 * Whether two nodes, of one tree or of two, are the same code apart from spacing, comments, grouping parentheses,
 * the spelling of literals, and whether they are read or assigned to. `renamed` gives what each Name of `a` is in `b`.
 */
export function isSameCode(a: Node, b: Node, renamed?: (name: string) => string): boolean {
  if (a.kind !== b.kind) return false;
  const pending: unknown[] = [a, b];
  while (pending.length > 0) {
    const right = pending.pop();
    const left = pending.pop();
    if (left === right) continue;
    if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return false;
    if (Array.isArray(left)) {
      if (!Array.isArray(right) || left.length !== right.length) return false;
      left.forEach((item, index) => pending.push(item, right[index]));
    } else if (!pushFields(left as Fields, right as Fields, pending, renamed)) {
      return false;
    }
  }
  return true;
}

/** Queues the pairs of fields that must agree. False if the nodes already differ. */
function pushFields(left: Fields, right: Fields, pending: unknown[], renamed?: (name: string) => string): boolean {
  if (left.kind !== right.kind) return false;
  if (left.kind === "Name" && renamed) return renamed(left.id as string) === right.id;
  if (left.kind === "Constant") return left.type === right.type && left.value === right.value;
  for (const field in left) {
    if (!IGNORED_FIELDS.has(field)) pending.push(left[field], right[field]);
  }
  return true;
}
