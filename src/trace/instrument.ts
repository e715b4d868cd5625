// Writes calls of the tracer into a copy of a file. No line moves, and every operation still runs in the file's own
// code.
import { futureFeatures } from "../analysis/language/futures.js";
import { isCompound } from "../cst/blocks.js";
import { isExpression } from "../cst/kinds.js";
import type { Arg, AugAssign, BinOp, Call, Compare, Expression, Module, Node, Statement } from "../cst/nodes.js";
import { Geometry } from "../cst/printer/geometry.js";
import { enclosing, parentOf } from "../cst/walk.js";
import { operatorRange } from "../engine/token-ranges.js";
import type { TextEdit } from "../source/positions.js";
import type { SiteSort, TracedSite } from "./format.js";

const OPERATOR_FUNCTIONS: Readonly<Record<string, string>> = {
  "/": "div",
  "<": "lt",
  ">": "gt",
  "<=": "le",
  ">=": "ge",
};

export interface Instrumented {
  readonly edits: readonly TextEdit[];
  /** In the order of their numbers. */
  readonly sites: readonly TracedSite[];
}

/** What runs first in a function, and once, and can take a call before it on its own line. */
function entryOf(body: readonly Statement[]): Statement | Expression | undefined {
  const first = body.find(
    (each) => each.kind !== "FunctionDef" && !(each.kind === "Expr" && each.value.kind === "Constant"),
  );
  if (first?.kind === "Try") return entryOf(first.body);
  if (first?.kind === "If") return first.test;
  if (first?.kind === "For") return first.iter;
  if (first?.kind === "With") return first.items[0]!.context_expr;
  return first && !isCompound(first) ? first : undefined;
}

/** For `sorted(x)` and `x.sort()` with no key or comparison: the list whose items are compared. */
function listSortedBy(call: Call): Expression | undefined {
  const { func, args, keywords } = call;
  if (keywords.some(({ arg }) => arg !== "reverse")) return undefined;
  if (func.kind === "Name") return func.id === "sorted" && args.length === 1 ? call : undefined;
  return func.kind === "Attribute" && func.attr === "sort" && args.length === 0 ? func.value : undefined;
}

/** `first` is the number of the file's first site. */
export function instrument(tree: Module, first: number): Instrumented {
  const geometry = new Geometry(tree);
  const sites: TracedSite[] = [];
  const insertions: { at: number; end?: number; text: string; order: number }[] = [];
  const site = (sort: SiteSort, offset: number): number =>
    first + sites.push({ sort, ...geometry.lines.positionOf(offset), seen: {} }) - 1;
  const wrap = (node: Node, opening: string, closing: string): void => {
    const { start, end } = geometry.outerRange(node);
    // Those that close come first, innermost first.
    insertions.push(
      { at: start, text: ` ${opening}`, order: insertions.length + 1 },
      { at: end, text: closing, order: -insertions.length - 1 },
    );
  };
  const watch = (node: Expression, hook: string, number: number): void =>
    wrap(node, `__unwart_${hook}__(${number}, (`, "))");
  /** For what may begin a line, where the blank that `wrap` puts first would indent the statement. */
  const watchLeft = (node: Expression, hook: string, number: number): void => {
    watch(node, hook, number);
    if (geometry.startsLogicalLine(geometry.outerRange(node).start))
      insertions.at(-2)!.text = insertions.at(-2)!.text.trimStart();
  };
  /** `a < b` becomes `lt(*pair(a, b))`. The operator's function is written in C, and so adds no line to a traceback. */
  const watchOperator = (node: BinOp | Compare, number: number): void => {
    const operator = operatorRange(geometry, node);
    const name = OPERATOR_FUNCTIONS[geometry.slice(operator)];
    const blank = geometry.startsLogicalLine(node.start) ? "" : " ";
    insertions.push(
      { at: node.start, text: `${blank}__unwart_${name}__(*__unwart_pair__(${number}, `, order: insertions.length + 1 },
      { at: operator.start, end: operator.end, text: ",", order: 0 },
      { at: node.end, text: "))", order: -insertions.length - 1 },
    );
  };
  const watchTarget = ({ target, value }: AugAssign, number: number): void => {
    if (target.kind === "Name")
      return wrap(value, `__unwart_right__(${number}, (__unwart_left__(${number}, ${target.id}), (`, "))[1])");
    if (target.kind !== "Attribute" && (target.kind !== "Subscript" || target.slice.kind === "Slice")) return;
    watchLeft(target.value, "owner", number);
    watch(value, "right", number);
  };
  const hasOldDivision = !futureFeatures(tree).has("division");
  const isInspected = /func_defaults|getargspec|__defaults__/.test(tree.index.text);
  const isHack = (arg: Arg): boolean =>
    !isInspected &&
    arg.default?.kind === "Name" &&
    arg.default.id === arg.arg &&
    enclosing(tree, parentOf(tree, parentOf(tree, arg)!)!, ["FunctionDef"]) !== undefined;
  const results = new Map<Node, number>();

  for (const node of tree.index.nodes) {
    const isDivision = (node.kind === "BinOp" || node.kind === "AugAssign") && node.op === "/" && hasOldDivision;
    if (isDivision || (node.kind === "Compare" && node.ops.length === 1 && node.ops[0]! in OPERATOR_FUNCTIONS)) {
      const number = site(isDivision ? "division" : "order", operatorRange(geometry, node).start);
      if (node.kind === "AugAssign") watchTarget(node, number);
      else watchOperator(node, number);
    } else if (node.kind === "Call") {
      const sorted = listSortedBy(node);
      if (sorted) watchLeft(sorted, "items", site("sort", geometry.after(geometry.outerRange(node.func).end).start));
    } else if (node.kind === "FunctionDef") {
      const named = node.args.args.filter(
        ({ arg, role }, index) => arg !== "" && role === "positional" && (index > 0 || arg !== "self"),
      );
      const entry = named.length > 0 ? entryOf(node.body) : undefined;
      if (!entry) continue;
      const [number] = named.map((arg) => site("parameter", arg.start));
      const call = `__unwart_parameters__(${number}, ${named.map(({ arg }) => arg).join(", ")})`;
      if (isExpression(entry)) wrap(entry, `(${call} or (`, "))");
      else insertions.push({ at: entry.start, text: `${call}; `, order: 0 });
    } else if (node.kind === "Return" && node.value) {
      const owner = enclosing(tree, node, ["FunctionDef"]) ?? tree;
      if (!results.has(owner)) results.set(owner, site("result", owner.start));
      watch(node.value, "value", results.get(owner)!);
    } else if (node.kind === "arg" && isHack(node)) {
      watch(node.default!, "default", site("default", node.start));
    }
  }
  insertions.sort((one, other) => one.at - other.at || one.order - other.order);
  return { edits: insertions.map(({ at, end = at, text }) => ({ start: at, end, text })), sites };
}
