import type { Expression, Module, Node } from "../../../cst/nodes.js";
import { firstAtLeast } from "../../../source/positions.js";
import { Op } from "../model/facts.js";
import { Cell, Edge, operandOfSite, Part, RECEIVER, RESULT, siteOf, slotOfSite, Sort } from "../model/graph.js";
import { FILE, INFERRED, NONE, STR, UNICODE } from "../model/kinds.js";
import { SideFlag, type SolvedModule } from "../model/solution.js";
import { FIRST_FIELD } from "../text/links.js";
import type { StringConversion, Encoding, StringFlow } from "../model/types.js";
import type { ProjectView } from "./project-view.js";

const siteLists = new WeakMap<ProjectView, Int32Array>();

function encodingIn(flags: number): Encoding {
  return flags & SideFlag.Ascii ? "ascii" : flags & SideFlag.Latin1 ? "latin-1" : "utf-8";
}

export class FileTextFlow implements StringFlow {
  readonly conversions: readonly StringConversion[];
  private readonly flags: Uint8Array;

  constructor(
    private readonly view: ProjectView,
    module: SolvedModule,
    private readonly tree: Module,
    private readonly slotOf: (node: Node) => number,
  ) {
    const { flags, crossings } = view.solution.sides;
    this.flags = flags;
    let sites = siteLists.get(view);
    if (!sites) siteLists.set(view, (sites = crossings.filter((_, index) => index % 2 === 0)));
    const found: StringConversion[] = [];
    for (let at = firstAtLeast(sites, siteOf(module.base + 1, 0)); sites[at]! < siteOf(module.end, 0); at++) {
      const site = sites[at]!;
      const made = crossings[2 * at + 1]!;
      const node = this.nodeAt(site);
      const to = made & SideFlag.Bytes ? "bytes" : "text";
      const isResult = operandOfSite(site) === RESULT;
      const [isString, isEncoded] = [(made & SideFlag.IsString) !== 0, (made & SideFlag.Encoded) !== 0];
      if (node) found.push({ node, to, encoding: encodingIn(made), isString, isEncoded, isResult });
    }
    // A result is converted before whatever takes it as an operand.
    this.conversions = found.sort((first, second) => Number(second.isResult) - Number(first.isResult));
  }

  isBytes(node: Node): boolean {
    return ((this.flags[this.slotOf(node)] ?? 0) & SideFlag.Bytes) !== 0;
  }

  narrowsToBytes(node: Node): boolean {
    const { view } = this;
    for (let edge = view.get(this.slotOf(node), Cell.FirstOut); edge !== 0; edge = view.edge(edge, Edge.NextOut)) {
      const op = -view.edge(edge, Edge.To);
      const isOnlyStr = op > 0 && view.op(op) === Op.Narrow && (view.get(op, Cell.C) & (STR | UNICODE)) === STR;
      if (isOnlyStr && (this.flags[op] ?? 0) & SideFlag.Bytes) return true;
    }
    return false;
  }

  holdsBytes(node: Node): boolean {
    const { view } = this;
    const items = view.objectsOf(this.slotOf(node)).flatMap((object) => {
      const sort = view.sort(object);
      return sort === Sort.Tuple ? view.itemsOf(object) : sort === Sort.Container ? view.part(object, Part.A) : [];
    });
    const strings = items.filter((item) => view.kinds(item) & (STR | UNICODE));
    return strings.length > 0 && strings.every((item) => (this.flags[item] ?? 0) & SideFlag.Bytes);
  }

  makesBytes(node: Expression): boolean {
    const slot = this.slotOf(node);
    if (node.kind === "BinOp" && node.op === "%") return ((this.flags[slot] ?? 0) & SideFlag.MakesBytes) !== 0;
    const made = this.view.op(slot) === Op.Call ? (this.view.sourcesOf(slot)[0] ?? 0) : slot;
    return ((this.flags[made] ?? 0) & SideFlag.Bytes) !== 0;
  }

  carriesBytes(node: Expression): boolean | undefined {
    const contents = this.contentsOpenedBy(node);
    return contents === undefined ? undefined : ((this.flags[contents] ?? 0) & SideFlag.Bytes) !== 0;
  }

  takesBytes(node: Expression): boolean {
    return (this.view.kinds(this.slotOf(node)) & ~(NONE | INFERRED)) === FILE && !this.readsText(node);
  }

  readsText(node: Expression): boolean {
    const { view } = this;
    const streams = view.objectsOf(this.slotOf(node)).filter((object) => view.sort(object) === Sort.Stream);
    return streams.some((stream) => !((this.flags[view.part(stream, Part.A)] ?? 0) & SideFlag.Bytes));
  }

  encodingOf(node: Expression): Encoding {
    return encodingIn(this.flags[this.contentsOpenedBy(node) ?? this.slotOf(node)] ?? 0);
  }

  private contentsOpenedBy(node: Expression): number | undefined {
    const { view } = this;
    const slot = this.slotOf(node);
    if (!(view.kinds(slot) & FILE)) return undefined;
    const opened = view
      .objectsOf(slot)
      .find((object) => view.sort(object) === Sort.Stream && view.part(object, Part.C) === slot);
    return opened === undefined ? undefined : view.part(opened, Part.A);
  }

  private nodeAt(site: number): Expression | undefined {
    const { nodes, parents } = this.tree.index;
    const slot = slotOfSite(site);
    const operand = operandOfSite(site);
    const node = nodes[this.view.get(slot, Cell.Serial)]!;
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
        return node.comparators[this.view.get(slot, Cell.C) - 1] ?? node.left;
      case "Attribute": {
        const statement = nodes[parents[node.serial]!]!;
        return statement.kind === "Assign" && statement.targets.length === 1 ? statement.value : undefined;
      }
      default:
        return undefined;
    }
  }
}
