// Pins: the comments `# unwart: bytes`, `text`, `int` and `float`, and what they stand on.
import { commentsWith } from "../../../cst/comments.js";
import type { Expression, Module, Node } from "../../../cst/nodes.js";
import type { Range } from "../../../source/positions.js";
import type { PinnedType } from "../model/types.js";
import { LogicalLines } from "./logical-lines.js";

const CLAUSE = /(bytes|text|int|float)(?![\w-])(?:\s*\[([^\]#]*)\])?/g;
/** One `# unwart:` with all its clauses. Those after the first need names, so that a remark can follow. */
export const PIN_COMMENT = new RegExp(
  `#\\s*unwart:\\s*${CLAUSE.source}(?:[\\s,]*(?=\\w+\\s*\\[)${CLAUSE.source})*`,
  "g",
);

/** One type for one name, or for what its line assigns or returns. Its range is that of its whole `# unwart:`. */
export interface WrittenPin extends Range {
  readonly type: PinnedType;
  readonly name: string | undefined;
  /** Targets of assignments, parameters, names that are read, and Return, Yield and def nodes for what they give. */
  readonly targets: readonly Node[];
}

export function findPins(tree: Module): WrittenPin[] {
  let lines: LogicalLines | undefined;
  return commentsWith(tree, "unwart:").flatMap((comment) =>
    [...comment.text.matchAll(PIN_COMMENT)].flatMap(({ 0: directive, index }) => {
      lines ??= new LogicalLines(tree);
      const start = comment.start + index;
      const nodes = lines.standsAlone(comment) ? [] : lines.nodesAt(comment);
      const parameter = lines.parameterBefore(comment);
      return [...directive.matchAll(CLAUSE)].flatMap(([, type, list]) =>
        (list?.match(/[^\s,]+/g) ?? [undefined]).map((name) => ({
          start,
          end: start + directive.length,
          type: type as PinnedType,
          name,
          targets: name !== undefined ? nodesNamed(nodes, name) : parameter ? [parameter] : givenBy(nodes),
        })),
      );
    }),
  );
}

/** Where the line binds the name, or else where it reads it. */
function nodesNamed(nodes: readonly Node[], name: string): Node[] {
  const named = nodes.filter((node) => dottedName(node) === name);
  const bound = named.filter((node) => !("ctx" in node) || node.ctx === "Store");
  return bound.length > 0 ? bound : named.filter((node) => "ctx" in node && node.ctx === "Load");
}

function dottedName(node: Node): string | undefined {
  if (node.kind === "arg") return node.arg;
  if (node.kind === "Name") return node.id;
  const owner = node.kind === "Attribute" ? dottedName(node.value) : undefined;
  return node.kind === "Attribute" && owner !== undefined ? `${owner}.${node.attr}` : undefined;
}

/** What the last statement of the line that gives anything assigns, returns or yields. */
function givenBy(nodes: readonly Node[]): Node[] {
  return nodes.map(targetsOf).findLast((targets) => targets.length > 0) ?? [];
}

function targetsOf(node: Node): Node[] {
  switch (node.kind) {
    case "Assign":
      return node.targets.flatMap(leavesOf);
    case "AugAssign":
    case "AnnAssign":
    case "For":
      return leavesOf(node.target);
    case "With":
      return node.items.flatMap(({ optional_vars }) => (optional_vars ? leavesOf(optional_vars) : []));
    case "Expr":
      return node.value.kind === "Yield" && node.value.value ? [node.value] : [];
    case "Return":
      return node.value ? [node] : [];
    case "FunctionDef":
      return [node];
    default:
      return [];
  }
}

function leavesOf(target: Expression): Expression[] {
  if (target.kind === "Starred") return leavesOf(target.value);
  return target.kind === "Tuple" || target.kind === "List" ? target.elts.flatMap(leavesOf) : [target];
}
