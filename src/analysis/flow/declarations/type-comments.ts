// The type comments of PEP 484.
import { commentsWith } from "../../../cst/comments.js";
import type { Expression, FunctionDef, Module, Node } from "../../../cst/nodes.js";
import { parentOf } from "../../../cst/walk.js";
import type { Range } from "../../../source/positions.js";
import { parseTypeExpression } from "./declared-type.js";
import { LogicalLines } from "./logical-lines.js";

const TYPE_COMMENT = /^#\s*type:\s*(?!\s|ignore\b)([^#]+)/;

export interface CommentedType {
  /** A parameter, the target of an assignment, or a def for its result. */
  readonly target: Node;
  readonly type: Expression | undefined;
  readonly offset: number;
}

export function commentedTypes(tree: Module): CommentedType[] {
  let lines: LogicalLines | undefined;
  return commentsWith(tree, "type:").flatMap((comment) => {
    const text = TYPE_COMMENT.exec(comment.text)?.[1];
    if (text === undefined) return [];
    lines ??= new LogicalLines(tree);
    const pairs = text.includes("->") ? ofSignature(tree, lines, comment, text) : ofVariable(lines, comment, text);
    return pairs.map(([target, type]) => ({ target, type, offset: comment.start }));
  });
}

type Pair = readonly [target: Node, type: Expression | undefined];

function ofVariable(lines: LogicalLines, comment: Range, text: string): Pair[] {
  if (lines.standsAlone(comment)) return [];
  const targets = lines.nodesAt(comment).flatMap((node): readonly Node[] => {
    if (node.kind === "Assign") return node.targets;
    if (node.kind === "With") return node.items.length === 1 ? [node.items[0]!.optional_vars ?? []].flat() : [];
    return node.kind === "For" ? [node.target] : [];
  });
  const target = lines.parameterBefore(comment) ?? targets.at(-1);
  return target ? [[target, parseTypeExpression(text)]] : [];
}

/** `(bytes, int) -> Text`, after the header of a def or before the first statement of its body. */
function ofSignature(tree: Module, lines: LogicalLines, comment: Range, text: string): Pair[] {
  const [first] = lines.nodesAt(comment);
  const definition = first && lines.standsAlone(comment) ? parentOf(tree, first) : first;
  if (definition?.kind !== "FunctionDef" || (definition !== first && definition.body[0] !== first)) return [];
  const [, parameters, result] = /^\((.*)\)\s*->(.*)$/.exec(text.trim()) ?? [];
  if (result === undefined) return [];
  return [...parameterTypes(tree, definition, parameters!), [definition, parseTypeExpression(result)]];
}

function parameterTypes(tree: Module, definition: FunctionDef, text: string): Pair[] {
  const list = parseTypeExpression(`[${text.replaceAll("*", "")}]`);
  if (list?.kind !== "List") return [];
  const { args } = definition.args;
  // A method may leave out its `self`. Any other count is a comment that has gone stale.
  const skipped = args.length - list.elts.length;
  const isMethod = parentOf(tree, definition)!.kind === "ClassDef";
  if (skipped !== 0 && !(skipped === 1 && isMethod)) return [];
  return list.elts.map((type, index) => [args[index + skipped]!, type]);
}
