import type { Expression, Module, Node } from "../../../cst/nodes.js";
import { firstAtLeast } from "../../../source/positions.js";
import { FIRST_FIELD, operandOfPoint, pointAt, RECEIVER, RESULT, slotOfPoint } from "../model/conversion-points.js";
import { Op } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { FILE, INFERRED, NONE, STR, UNICODE } from "../model/kinds.js";
import { type SolvedModule, StringFlag } from "../model/solution.js";
import type { Encoding, StringConversion, StringFlow } from "../model/types.js";
import type { ProjectView } from "./project-view.js";

function encodingIn(flags: number): Encoding {
  return flags & StringFlag.Ascii ? "ascii" : flags & StringFlag.Latin1 ? "latin-1" : "utf-8";
}

/** What the cut says of the nodes of one file. */
export class FileStringFlow implements StringFlow {
  readonly conversions: readonly StringConversion[];

  constructor(
    private readonly view: ProjectView,
    module: SolvedModule,
    private readonly tree: Module,
    private readonly slotOf: (node: Node) => number,
  ) {
    const { points, pointFlags } = view.solution.strings;
    const found: StringConversion[] = [];
    for (let at = firstAtLeast(points, pointAt(module.base + 1, 0)); points[at]! < pointAt(module.end, 0); at++) {
      const node = this.nodeAt(points[at]!);
      if (!node) continue;
      const flags = pointFlags[at]!;
      found.push({
        node,
        to: flags & StringFlag.Bytes ? "bytes" : "text",
        encoding: encodingIn(flags),
        isString: (flags & StringFlag.IsString) !== 0,
        isEncoded: (flags & StringFlag.Encoded) !== 0,
        isResult: operandOfPoint(points[at]!) === RESULT,
      });
    }
    // A result is converted before whatever takes it as an operand.
    this.conversions = found.sort((first, second) => Number(second.isResult) - Number(first.isResult));
  }

  isBytes(node: Node): boolean {
    return this.view.isBytes(this.slotOf(node));
  }

  narrowsToBytes(node: Node): boolean {
    const { view } = this;
    for (let edge = view.firstEdgeOut(this.slotOf(node)); edge !== 0; edge = view.nextEdgeOut(edge)) {
      const op = view.watcher(edge);
      const isOnlyStr = view.op(op) === Op.Narrow && (view.allowedKinds(op) & (STR | UNICODE)) === STR;
      if (isOnlyStr && view.isBytes(op)) return true;
    }
    return false;
  }

  holdsBytes(node: Node): boolean {
    const { view } = this;
    const strings = view
      .objectsOf(this.slotOf(node))
      .flatMap((object) => (view.heap.kindOf(object) === ObjectKind.Stream ? [] : view.heap.contentsOf(object)))
      .filter((item) => view.kinds(item) & (STR | UNICODE));
    return strings.length > 0 && strings.every((item) => view.isBytes(item));
  }

  makesBytes(node: Expression): boolean {
    const { view } = this;
    const slot = this.slotOf(node);
    if (node.kind === "BinOp" && node.op === "%") return (view.stringFlags(slot) & StringFlag.MakesBytes) !== 0;
    return view.isBytes(view.op(slot) === Op.Call ? (view.sourcesOf(slot)[0] ?? 0) : slot);
  }

  carriesBytes(node: Expression): boolean | undefined {
    const contents = this.contentsOpenedBy(node);
    return contents === undefined ? undefined : this.view.isBytes(contents);
  }

  takesBytes(node: Expression): boolean {
    return (this.view.kinds(this.slotOf(node)) & ~(NONE | INFERRED)) === FILE && !this.readsText(node);
  }

  readsText(node: Expression): boolean {
    const { view } = this;
    const streams = view.objectsOfKind(this.slotOf(node), ObjectKind.Stream);
    return streams.some((stream) => !view.isBytes(view.heap.elements(stream)));
  }

  encodingOf(node: Expression): Encoding {
    return encodingIn(this.view.stringFlags(this.contentsOpenedBy(node) ?? this.slotOf(node)));
  }

  private contentsOpenedBy(node: Expression): number | undefined {
    const { view } = this;
    const slot = this.slotOf(node);
    if (!(view.kinds(slot) & FILE)) return undefined;
    const opened = view.objectsOfKind(slot, ObjectKind.Stream).find((stream) => view.heap.opener(stream) === slot);
    return opened === undefined ? undefined : view.heap.elements(opened);
  }

  /** The expression at a conversion point. */
  private nodeAt(point: number): Expression | undefined {
    const { nodes, parents } = this.tree.index;
    const slot = slotOfPoint(point);
    const operand = operandOfPoint(point);
    const node = nodes[this.view.serial(slot)]!;
    if (this.view.op(slot) === Op.Show || operand === RESULT) return "parens" in node ? node : undefined;
    switch (node.kind) {
      case "Call":
        if (operand === RECEIVER) return node.func.kind === "Attribute" ? node.func.value : undefined;
        return node.args[operand] ?? node.keywords[operand - node.args.length]?.value;
      case "BinOp":
        if (operand >= FIRST_FIELD)
          return node.right.kind === "Tuple" ? node.right.elts[operand - FIRST_FIELD] : undefined;
        return operand === 0 ? node.left : node.right;
      case "AugAssign":
        return node.value;
      case "Compare":
        return node.comparators[this.view.comparator(slot) - 1] ?? node.left;
      case "Attribute": {
        const statement = nodes[parents[node.serial]!]!;
        return statement.kind === "Assign" && statement.targets.length === 1 ? statement.value : undefined;
      }
      default:
        return undefined;
    }
  }
}
