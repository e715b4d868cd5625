import type * as ast from "../../../cst/nodes.js";
import { firstAtLeast } from "../../../source/positions.js";
import { OLD_REPR_IN_STRING } from "../../language/old-repr-formats.js";
import { FunctionFlag, NEXT_IN_STRING, Op } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { EXTERNAL } from "../model/kinds.js";
import { countedAt } from "../model/int-list.js";
import type { SolvedModule } from "../model/solution.js";
import type {
  Calls,
  Certainty,
  ClassInfo,
  Flow,
  Kind,
  Maker,
  Pin,
  Step,
  StringFlow,
  Type,
  Use,
} from "../model/types.js";
import { ESCAPED, HANDED_BACK, IMPORTED, MUST_BE_INTEGER, REACHED, STORED, usesIn } from "../model/uses.js";
import { explainSlot, quoteOf, stepsBehind, tellingKinds } from "./explain.js";
import { becomesPattern, isIntegerOnlyAsZero, leadsTo, mayResize, mayStop, mergesFrom, usesFrom } from "./follow.js";
import { quotientsIn } from "./makers.js";
import { endsLine, isLong } from "./origins.js";
import { isPin, pinsOf } from "./pins.js";
import type { ProjectView } from "./project-view.js";
import { SlotType } from "./slot-type.js";
import { FileStringFlow } from "./string-flow.js";
import { mayResizeByAlias } from "./aliased-resizing.js";
import { passesDirectly } from "./direct-arguments.js";
import { libraryNamesBehind } from "./library-sources.js";
import { signatureOf } from "../library/signatures.js";

const SERIAL_WEIGHT = 2 ** 27;

/** What the project's solution says of the nodes of one file. */
export class FileFlow implements Flow {
  private readonly module: SolvedModule;
  /** Each of the module's slots, added to its node's serial times SERIAL_WEIGHT, in ascending order. */
  private slotsBySerial: Float64Array | undefined = undefined;
  private stringFlow: StringFlow | undefined = undefined;
  private ownPins: readonly Pin[] | undefined = undefined;

  constructor(
    private readonly view: ProjectView,
    member: number,
    private readonly tree: ast.Module,
  ) {
    this.module = view.solution.modules[member]!;
  }

  get strings(): StringFlow {
    return (this.stringFlow ??= new FileStringFlow(this.view, this.module, this.tree, (node) => this.slotOf(node)));
  }

  get spellsOldReprs(): boolean {
    return this.view.texts.includes(OLD_REPR_IN_STRING);
  }

  get isNextNamedInString(): boolean {
    return this.view.texts.includes(NEXT_IN_STRING);
  }

  typeOf(node: ast.Node): Type {
    return new SlotType(this.view, this.module.dialect, [this.slotOf(node)]);
  }

  explain(node: ast.Node): string {
    return `${quoteOf(this.tree, node)} ${explainSlot(this.view, this.slotOf(node), this.typeOf(node).kinds)}`;
  }

  chainOf(node: ast.Node, kind?: Kind): readonly Step[] {
    return stepsBehind(this.view, this.slotOf(node), kind ?? tellingKinds(this.typeOf(node).kinds)[0]!);
  }

  quotientsIn(node: ast.Node): readonly Maker[] {
    return quotientsIn(this.view, this.slotOf(node));
  }

  nodeOf({ id }: Maker): ast.Node | undefined {
    return id > this.module.base && id < this.module.end ? this.tree.index.nodes[this.view.serial(id)] : undefined;
  }

  leadsTo(node: ast.Call, externalName: string): boolean {
    return leadsTo(this.view, this.slotOf(node), externalName);
  }

  get pins(): readonly Pin[] {
    return (this.ownPins ??= pinsOf(this.view, this.module, this.tree));
  }

  pinOn(node: ast.Node): Pin | undefined {
    const { view } = this;
    for (let edge = view.firstEdgeOut(this.slotOf(node)); edge !== 0; edge = view.nextEdgeOut(edge)) {
      const target = view.target(edge);
      if (isPin(view, target) && view.subject(target) === this.slotOf(node)) return this.pins[view.pinIndex(target)];
    }
    return undefined;
  }

  usesOf(node: ast.Expression): ReadonlySet<Use> {
    return usesIn(usesFrom(this.view, this.slotOf(node)));
  }

  externalName(node: ast.Expression): string | undefined {
    const { view } = this;
    const slot = this.slotOf(node);
    const [only, other] = view.kinds(slot) & EXTERNAL ? view.objectsOf(slot) : [];
    const isSole = only !== undefined && other === undefined && view.heap.kindOf(only) === ObjectKind.External;
    return isSole ? view.heap.externalName(only) : undefined;
  }

  externalNames(node: ast.Expression): readonly string[] {
    return this.view.objectsOfKind(this.slotOf(node), ObjectKind.External).map((id) => this.view.heap.externalName(id));
  }

  libraryNamesBehind(node: ast.Expression): readonly string[] {
    return libraryNamesBehind(this.view, this.slotOf(node));
  }

  takesInteger(externalName: string, place: number): boolean {
    const parameters = signatureOf(externalName)?.parameters ?? [];
    return (parameters[place] ?? parameters.find(({ isRest }) => isRest))?.annotation?.name === "int";
  }

  passesDirectly(maker: Maker, parameter: ast.Node): boolean {
    return passesDirectly(this.view, maker.id, this.slotOf(parameter));
  }

  mustBeInteger(node: ast.Node): boolean {
    return this.view.has(this.slotOf(node), MUST_BE_INTEGER);
  }

  isIntegerOnlyAsZero(node: ast.Node): boolean {
    return isIntegerOnlyAsZero(this.view, this.slotOf(node));
  }

  mayStop(node: ast.Call): boolean {
    return mayStop(this.view, this.slotOf(node));
  }

  endsLine(node: ast.Expression): Certainty {
    return endsLine(this.view, this.slotOf(node));
  }

  isLong(node: ast.Expression): Certainty {
    return isLong(this.view, this.slotOf(node));
  }

  becomesPattern(node: ast.Expression): Certainty {
    return becomesPattern(this.view, this.slotOf(node));
  }

  hasAttribute(name: string, use: "read" | "assigned"): boolean {
    return this.view.attributeNames(use === "read" ? Op.Attribute : Op.SetAttribute).has(name);
  }

  maySee(read: ast.Name, binding: ast.Name): boolean {
    return mergesFrom(this.view, this.slotOf(read), this.slotOf(binding));
  }

  classOf(node: ast.ClassDef): ClassInfo {
    return this.view.classAt(this.slotOf(node));
  }

  callsOf(node: ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda): Calls {
    const { view } = this;
    const slot = this.slotOf(node.kind === "Lambda" ? node : node.args);
    const flags = view.functionFlags(slot);
    const uses = usesFrom(view, slot);
    const parameters = view.op(slot) === Op.Function ? view.parameters(slot) : [];
    return {
      reaches: (index) => view.has(parameters[index] ?? 0, REACHED),
      isExposed: (uses & (STORED | HANDED_BACK)) !== 0 || (flags & FunctionFlag.Public) !== 0,
      escapes:
        (uses & ESCAPED) !== 0 || (flags & FunctionFlag.Decorated) !== 0 || parameters.length < node.args.args.length,
    };
  }

  mayResize(value: ast.Expression, code: readonly ast.Node[]): boolean {
    const { view, module } = this;
    if (!this.slotsBySerial) {
      const keys = new Float64Array(module.end - module.base - 1);
      for (let slot = module.base + 1; slot < module.end; slot++) {
        keys[slot - module.base - 1] = view.serial(slot) * SERIAL_WEIGHT + slot;
      }
      this.slotsBySerial = keys.sort();
    }
    const keys = this.slotsBySerial;
    const placeOf = (serial: number): number => firstAtLeast(keys, serial * SERIAL_WEIGHT);
    const own = code.flatMap(({ serial }) => {
      const within = keys.subarray(placeOf(serial), placeOf(this.tree.index.lasts[serial]! + 1));
      return Array.from(within, (key) => key % SERIAL_WEIGHT);
    });
    return mayResize(view, this.slotOf(value), own) || mayResizeByAlias(view, this.slotOf(value), own);
  }

  classesDefining(name: string): readonly ClassInfo[] {
    return this.view.classesDefining(name);
  }

  isUsedElsewhere(name: string): boolean {
    const { view } = this;
    const members = countedAt(view.lists.items, this.module.globals);
    return members.some((member) => view.has(member, IMPORTED) && view.name(member) === name);
  }

  private slotOf(node: ast.Node): number {
    const slot = this.module.nodeSlots[node.serial]!;
    return slot === 0 ? 0 : slot + this.module.base;
  }
}
