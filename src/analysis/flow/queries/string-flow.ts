import type { Arg, Expression, Module, Node } from "../../../cst/nodes.js";
import { firstAtLeast } from "../../../source/positions.js";
import { FIRST_FIELD, operandOfPoint, pointAt, RECEIVER, RESULT, slotOfPoint } from "../model/conversion-points.js";
import { Op } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { EXTERNAL, FILE, INFERRED, NONE, STR, UNICODE, UNKNOWN } from "../model/kinds.js";
import { type SolvedModule, StringFlag } from "../model/solution.js";
import type { Encoding, FileMode, Step, StringConversion, StringFlow } from "../model/types.js";
import { stringsWithin } from "../strings/declared-constraints.js";
import type { ProjectView } from "./project-view.js";
import { spellPlace } from "./steps.js";
import { StringReason } from "./string-reasons.js";

/** The facts whose node is the very expression that is converted at their point. */
const STANDS_ON_ITS_VALUE: ReadonlySet<Op> = new Set([Op.Show, Op.Declared]);

function encodingIn(flags: number): Encoding {
  return flags & StringFlag.Ascii ? "ascii" : flags & StringFlag.Latin1 ? "latin-1" : "utf-8";
}

/** The values of a function's own `return` statements. */
function returnedBy({ index }: Module, fn: Node): Expression[] {
  const values: Expression[] = [];
  for (let serial = fn.serial + 1; serial <= index.lasts[fn.serial]!; serial++) {
    const node = index.nodes[serial]!;
    if (node.kind === "FunctionDef") serial = index.lasts[serial]!;
    else if (node.kind === "Return" && node.value) values.push(node.value);
  }
  return values;
}

/** What the cut says of the nodes of one file. */
export class FileStringFlow implements StringFlow {
  readonly conversions: readonly StringConversion[];
  readonly parameterConversions: readonly StringConversion<Arg>[];
  private isAnyBytes: boolean | undefined = undefined;

  constructor(
    private readonly view: ProjectView,
    private readonly module: SolvedModule,
    private readonly tree: Module,
    private readonly slotOf: (node: Node) => number,
  ) {
    const { points, pointFlags, conversions } = view.solution.strings;
    const found: StringConversion[] = [];
    const parameters: StringConversion<Arg>[] = [];
    for (let at = firstAtLeast(points, pointAt(module.base + 1, 0)); points[at]! < pointAt(module.end, 0); at++) {
      const slot = slotOfPoint(points[at]!);
      const flags = pointFlags[at]!;
      const [before, after] = this.reasonsAround(conversions[at]!);
      const [from, to] = flags & StringFlag.Bytes ? (["text", "bytes"] as const) : (["bytes", "text"] as const);
      const convert = <Place extends Node>(node: Place): StringConversion<Place> => ({
        node,
        to,
        encoding: encodingIn(flags),
        isMixed: (flags & StringFlag.Shared) !== 0,
        isLossless: (flags & StringFlag.Lossless) !== 0,
        isString: (flags & StringFlag.IsString) !== 0,
        isEncoded: (flags & StringFlag.Encoded) !== 0,
        isResult: operandOfPoint(points[at]!) === RESULT && view.op(slot) !== Op.Result,
        reason: `${from}, because ${before.clause}; then ${to}, because ${after.clause}`,
        get chains() {
          return { before: before.steps, after: after.steps };
        },
      });
      const owner = tree.index.nodes[view.serial(slot)]!;
      if (view.op(slot) === Op.Result) found.push(...returnedBy(tree, owner).map(convert));
      else if (owner.kind === "arg" && view.op(slot) === Op.Parameter) parameters.push(convert(owner));
      else found.push(...[this.nodeAt(points[at]!) ?? []].flat().map(convert));
    }
    this.parameterConversions = parameters;
    // A result is converted before whatever takes it as an operand.
    this.conversions = found.sort((first, second) => Number(second.isResult) - Number(first.isResult));
  }

  isBytes(node: Node): boolean {
    return this.view.isBytes(this.slotOf(node));
  }

  mayBeBytes(node: Node): boolean {
    return (this.view.stringFlags(this.slotOf(node)) & (StringFlag.Bytes | StringFlag.Shared)) !== 0;
  }

  mayBeUnseenText(node: Node): boolean {
    const { view } = this;
    const slot = this.slotOf(node);
    return (
      (view.kinds(slot) & UNKNOWN) !== 0 && (view.op(slot) !== Op.Narrow || (view.allowedKinds(slot) & UNICODE) !== 0)
    );
  }

  get hasBytes(): boolean {
    const { base, end } = this.module;
    const { view } = this;
    const isBytes = (flags: number, index: number): boolean =>
      (flags & StringFlag.Bytes) !== 0 && (view.kinds(base + 1 + index) & (STR | INFERRED)) === STR;
    this.isAnyBytes ??= view.solution.strings.flags.subarray(base + 1, end).some(isBytes);
    return this.isAnyBytes;
  }

  narrowsToBytes(node: Node): boolean {
    return this.strTestsOf(this.slotOf(node)).some((test) => this.view.isBytes(test));
  }

  testedType(node: Node): "bytes" | "text" | "both" {
    const slot = this.slotOf(node);
    const passed = this.strTestsOf(slot);
    const flags = (passed.length > 0 ? passed : [slot]).reduce((all, each) => all | this.view.stringFlags(each), 0);
    return flags & StringFlag.Shared ? "both" : flags & StringFlag.Bytes ? "bytes" : "text";
  }

  returnsBytes(node: Node): boolean {
    const { view } = this;
    const { heap } = view;
    return view
      .objectsOf(this.slotOf(node))
      .filter((object) => heap.kindOf(object) === ObjectKind.Function || heap.kindOf(object) === ObjectKind.BoundMethod)
      .some((object) => view.isBytes(view.result(heap.functionSlot(object))));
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
    const contents = this.contentsOpenedBy(node) ?? this.contentsOfSubclass(node);
    return contents === undefined ? undefined : this.view.isBytes(contents);
  }

  modeOf(call: Expression): FileMode | undefined {
    const held = this.view.solution.strings.heldModes.find((each) => each.call === this.slotOf(call));
    return held && { known: held.modes, isComplete: held.isComplete, isEditable: held.literals.length > 0 };
  }

  opensBytes(literal: Expression): boolean | undefined {
    const held = this.view.solution.strings.heldModes.find(({ literals }) => literals.includes(this.slotOf(literal)));
    return held && this.view.isBytes(held.contents);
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

  isLossless(node: Expression): boolean {
    return (this.view.stringFlags(this.contentsOpenedBy(node) ?? this.slotOf(node)) & StringFlag.Lossless) !== 0;
  }

  explain(node: Node, type?: "bytes" | "text"): string {
    const slot = this.stringAt(node, type);
    return `${this.view.isBytes(slot) ? "bytes" : "text"}, because ${this.reasonFor(slot, node).clause}`;
  }

  chainOf(node: Node, type?: "bytes" | "text"): readonly Step[] {
    return this.reasonFor(this.stringAt(node, type), node).steps;
  }

  private reasonFor(slot: number, node: Node): StringReason {
    const place = this.view.placeOf(this.slotOf(node)) ?? { path: this.module.path, line: 1 };
    return StringReason.ofNode(this.view, slot, spellPlace(place));
  }

  /** Why each end of a broken constraint has its type. */
  private reasonsAround(constraint: number): [before: StringReason, after: StringReason] {
    const { view } = this;
    const { constraints } = view;
    const place = spellPlace(view.placeOf(slotOfPoint(constraints.point(constraint)))!);
    const reasonAt = (node: number): StringReason =>
      node < 0 ? StringReason.ofNeed(view, constraint, node, place) : StringReason.ofNode(view, node, place);
    return [reasonAt(constraints.from(constraint)), reasonAt(constraints.to(constraint))];
  }

  /** The slot of the string that the node is, makes, holds, or lets through a test. */
  private stringAt(node: Node, type: "bytes" | "text" | undefined): number {
    const { view } = this;
    const slot = this.slotOf(node);
    const made = view.op(slot) === Op.Call ? view.sourcesOf(slot) : [];
    const owner = view.op(slot) === Op.Class ? view.solution.classes[view.classIdAt(slot)] : undefined;
    const ofClass = owner?.order.map((id) => view.solution.classes[id]!.contents).filter((part) => part !== 0) ?? [];
    const candidates = [...stringsWithin(view, slot), ...ofClass, slot, ...made, ...this.strTestsOf(slot)];
    return candidates.find((each) => type === undefined || view.isBytes(each) === (type === "bytes")) ?? slot;
  }

  /** What the tests that ask for `str`, and not for `unicode`, let through of the value. */
  private strTestsOf(slot: number): number[] {
    const { view } = this;
    const tests: number[] = [];
    // After an earlier test, this read and those in the branch are narrowed from one slot.
    const variable = view.op(slot) === Op.Narrow ? view.subject(slot) : slot;
    for (let edge = view.firstEdgeOut(variable); edge !== 0; edge = view.nextEdgeOut(edge)) {
      const op = view.watcher(edge);
      if (view.op(op) === Op.Narrow && (view.allowedKinds(op) & (STR | UNICODE | UNKNOWN)) === STR) tests.push(op);
    }
    return tests;
  }

  private contentsOpenedBy(node: Expression): number | undefined {
    const { view } = this;
    const slot = this.slotOf(node);
    if (!(view.kinds(slot) & FILE)) return undefined;
    const opened = view.objectsOfKind(slot, ObjectKind.Stream).find((stream) => view.heap.opener(stream) === slot);
    return opened === undefined ? undefined : view.heap.elements(opened);
  }

  /** For the name of a base class, in the header or the body of a subclass that is a file: what that carries. */
  private contentsOfSubclass(node: Expression): number | undefined {
    const { view } = this;
    const { nodes, parents } = this.tree.index;
    if (!(view.kinds(this.slotOf(node)) & EXTERNAL)) return undefined;
    let owner: Node = node;
    while (owner.kind !== "ClassDef" && owner.kind !== "Module") owner = nodes[parents[owner.serial]!]!;
    const solved = owner.kind === "ClassDef" ? view.solution.classes[view.classIdAt(this.slotOf(owner))] : undefined;
    const [stream] = (solved?.order ?? []).flatMap((id) =>
      view.objectsOfKind(view.solution.classes[id]!.contents, ObjectKind.Stream),
    );
    return stream === undefined ? undefined : view.heap.elements(stream);
  }

  /** The expression at a conversion point. */
  private nodeAt(point: number): Expression | undefined {
    const { nodes, parents } = this.tree.index;
    const slot = slotOfPoint(point);
    const operand = operandOfPoint(point);
    const node = nodes[this.view.serial(slot)]!;
    if (STANDS_ON_ITS_VALUE.has(this.view.op(slot)) || operand === RESULT) return "parens" in node ? node : undefined;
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
