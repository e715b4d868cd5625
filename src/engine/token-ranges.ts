// Where the names and operators of a node lie, which are tokens and not nodes.
import type { AugAssign, BinOp, Compare, Node } from "../cst/nodes.js";
import type { Geometry } from "../cst/printer/geometry.js";
import type { Range } from "../source/positions.js";
import type { Renamable } from "./context.js";

export function operatorRange(geometry: Geometry, node: BinOp | AugAssign | Compare, index: number = 0): Range {
  const [left, right] =
    node.kind === "Compare"
      ? [node.comparators[index - 1] ?? node.left, node.comparators[index]]
      : node.kind === "BinOp"
        ? [node.left, node.right]
        : [node.target, node.value];
  if (!right) throw new RangeError(`the comparison has no operator at index ${index}`);
  const { start } = geometry.after(geometry.outerRange(left).end);
  return { start, end: geometry.before(geometry.outerRange(right).start).end };
}

export function nameRange(geometry: Geometry, node: Renamable, index: number = 0): Range {
  const tokenAfter = (word: string, from: number): Range => geometry.after(findToken(geometry, word, from).end);
  switch (node.kind) {
    case "Name":
      return node;
    case "Attribute":
      return geometry.before(node.end);
    case "keyword":
    case "arg": {
      if (!node.arg) throw new TypeError(`this ${node.kind} has no name to change`);
      let token = geometry.after(node.start);
      while (/^[*(]/.test(geometry.slice(token))) token = geometry.after(token.end);
      return token;
    }
    case "alias": {
      if (node.asname === null) {
        if (index === 1) throw new RangeError("this alias has no `as` name to change");
        return node;
      }
      const asname = geometry.before(node.end);
      return index === 1
        ? asname
        : { start: node.start, end: geometry.before(geometry.before(asname.start).start).end };
    }
    case "ImportFrom": {
      const { start } = tokenAfter("from", node.start);
      return { start, end: geometry.before(findToken(geometry, "import", start).start).end };
    }
    case "FunctionDef":
    case "AsyncFunctionDef":
    case "ClassDef":
      return tokenAfter(node.kind === "ClassDef" ? "class" : "def", node.decorator_list.at(-1)?.end ?? node.start);
    case "Global":
    case "Nonlocal": {
      if (index >= node.names.length) throw new RangeError(`the statement has no name at index ${index}`);
      let token = geometry.after(node.start);
      for (let step = 0; step <= 2 * index; step++) token = geometry.after(token.end);
      return token;
    }
    default:
      throw new TypeError(`a ${(node as Node).kind} holds no name to change`);
  }
}

/** Where a fix or finding is reported: an operation at its operator, and a definition below its decorators. */
export function reportedRange(geometry: Geometry, at: Node | Range): Range {
  if (!("kind" in at)) return at;
  if (at.kind === "BinOp" || at.kind === "AugAssign" || at.kind === "Compare") return operatorRange(geometry, at);
  if (!("decorator_list" in at) || at.decorator_list.length === 0) return at;
  return { start: geometry.after(geometry.logicalEnd(at.decorator_list.at(-1)!.end) + 1).start, end: at.end };
}

function findToken(geometry: Geometry, word: string, from: number): Range {
  let token = geometry.after(from);
  while (geometry.slice(token) !== word) token = geometry.after(token.end);
  return token;
}
