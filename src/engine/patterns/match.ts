import { BUILTINS } from "../../analysis/language/builtin-names.js";
import { isExpression } from "../../cst/kinds.js";
import type { Call, Node } from "../../cst/nodes.js";
import { isSameCode } from "../../cst/same-code.js";
import type { Context } from "../context.js";
import { holeOf } from "./parse-pattern.js";

export type Capture = Node | string | readonly Node[];

const LAYOUT_FIELDS = new Set(["kind", "start", "end", "serial", "parens", "ctx", "isElif", "usesComma"]);

/** The dotted name that a node of a pattern spells, if it has no hole. */
export function dottedName(node: Node): string | undefined {
  if (node.kind === "Name") return holeOf(node) ? undefined : node.id;
  const owner = node.kind === "Attribute" && !holeOf(node.attr) ? dottedName(node.value) : undefined;
  return owner && node.kind === "Attribute" ? `${owner}.${node.attr}` : undefined;
}

function argumentsOf(call: Call): Node[] {
  return [...call.args, ...call.keywords].sort((first, second) => first.serial - second.serial);
}

/** Matches the nodes of a pattern against those of a file. */
export class Matcher {
  captures = new Map<string, Capture>();

  constructor(private readonly ctx: Context) {}

  node(pattern: Node, node: Node): boolean {
    const hole = holeOf(pattern);
    if (hole) {
      const isSingle = node.kind !== "Starred" && node.kind !== "keyword" && node.kind !== "Slice";
      return isSingle && this.capture(hole.name, node);
    }
    const name = dottedName(pattern);
    if (name !== undefined && this.isNamed(node, name)) return true;
    if (pattern.kind !== node.kind || pattern.kind === "Name") return false;
    if (pattern.kind === "Constant") return isSameCode(pattern, node);
    if (pattern.kind === "Call" && node.kind === "Call") {
      return this.node(pattern.func, node.func) && this.list(argumentsOf(pattern), argumentsOf(node)) !== undefined;
    }
    const fields = node as unknown as Record<string, unknown>;
    return Object.entries(pattern).every(
      ([field, value]) => LAYOUT_FIELDS.has(field) || this.field(value, fields[field]),
    );
  }

  /** How many of the nodes the patterns take, which is all unless `mayLeaveRest`. Undefined if they do not match. */
  list(patterns: readonly Node[], nodes: readonly Node[], mayLeaveRest = false, at = 0, from = 0): number | undefined {
    const pattern = patterns[at];
    if (!pattern) return mayLeaveRest || from === nodes.length ? from : undefined;
    const hole = holeOf(pattern);
    const before = this.captures;
    const isLast = at === patterns.length - 1;
    const [least, most] = hole?.isList
      ? [isLast ? nodes.length : from, nodes.length]
      : [from + 1, Math.min(from + 1, nodes.length)];
    for (let to = least; to <= most; to++) {
      this.captures = new Map(before);
      const fits = hole?.isList ? this.capture(hole.name, nodes.slice(from, to)) : this.node(pattern, nodes[from]!);
      const end = fits ? this.list(patterns, nodes, mayLeaveRest, at + 1, to) : undefined;
      if (end !== undefined) return end;
    }
    this.captures = before;
    return undefined;
  }

  private field(pattern: unknown, value: unknown): boolean {
    if (typeof pattern === "string") {
      const hole = holeOf(pattern);
      return hole && typeof value === "string" ? this.capture(hole.name, value) : pattern === value;
    }
    if (typeof pattern !== "object" || pattern === null || value === null) return pattern === value;
    if (!Array.isArray(pattern)) return this.node(pattern as Node, value as Node);
    const values = value as unknown[];
    const areNodes = [...pattern, ...values].every((item) => typeof item === "object" && item !== null);
    if (areNodes) return this.list(pattern as Node[], values as Node[]) !== undefined;
    return pattern.length === values.length && pattern.every((item, index) => this.field(item, values[index]));
  }

  private isNamed(node: Node, name: string): boolean {
    const { ctx } = this;
    if (!isExpression(node)) return false;
    if (name.includes(".")) return ctx.qualifiedName(node) === name;
    if (node.kind !== "Name") return ctx.isBuiltin(node, name);
    if (BUILTINS[ctx.dialect].has(name) && node.ctx === "Load") return ctx.isBuiltin(node, name);
    const isAliased =
      ctx.binding(node)?.definitions[0]?.kind === "import" && ctx.qualifiedName(node)?.endsWith(`.${name}`);
    return node.id === name || isAliased === true;
  }

  private capture(name: string, value: Capture): boolean {
    const earlier = this.captures.get(name);
    if (earlier === undefined) return Boolean(this.captures.set(name, value));
    const [first, second] = [[earlier].flat(), [value].flat()];
    const plain = (part: Node | string): Node | string =>
      typeof part === "string" ? part : part.kind === "Name" ? part.id : part.kind === "arg" ? part.arg : part;
    return (
      first.length === second.length &&
      first.every((part, index) => {
        const [left, right] = [plain(part), plain(second[index]!)];
        return typeof left === "string" || typeof right === "string" ? left === right : isSameCode(left, right);
      })
    );
  }
}
