import type { Op } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { Graph } from "../model/graph.js";
import { IntList } from "../model/int-list.js";
import { ModuleIndex, StringFlag, type Solution, type SolvedClass, type SolvedModule } from "../model/solution.js";
import type { ClassInfo, Place } from "../model/types.js";
import { DECORATED } from "../model/uses.js";
import { Constraints } from "../strings/constraints.js";

/** A solution, ready to be asked. One thread makes one for all its files. */
export class ProjectView extends Graph {
  readonly moduleIndex: ModuleIndex<SolvedModule>;
  readonly constraints: Constraints;
  /** The cause of each of the solution's clashes. */
  readonly clashCauses: readonly number[];
  private readonly infos: (ClassInfo | undefined)[] = [];
  private bySlot: Map<number, number> | undefined = undefined;
  private definers: Map<string, Set<number>> | undefined = undefined;

  private readonly attributes = new Map<Op, Set<string>>();

  constructor(readonly solution: Solution) {
    const list = IntList.of;
    const { slots, edges, lists, objects, sets } = solution.arrays;
    super(
      { slots: list(slots), edges: list(edges), lists: list(lists), objects: list(objects), sets: list(sets) },
      solution.texts,
    );
    this.clashCauses = solution.clashes.map(({ cause }) => cause);
    this.moduleIndex = new ModuleIndex(solution.modules);
    this.constraints = new Constraints(list(solution.strings.constraints), solution.strings.reasons.length);
  }

  /** Where the code is for which the slot stands. Undefined for one that belongs to no place. */
  placeOf(slot: number): Place | undefined {
    const root = this.rootOf(slot);
    return root === 0 ? undefined : { path: this.moduleIndex.moduleOf(root).path, line: this.line(root) };
  }

  stringFlags(slot: number): number {
    return this.solution.strings.flags[slot] ?? 0;
  }

  isBytes(slot: number): boolean {
    return (this.stringFlags(slot) & StringFlag.Bytes) !== 0;
  }

  classInfo(id: number): ClassInfo {
    return (this.infos[id] ??= new SolvedClassInfo(this, this.solution.classes[id]!));
  }

  classAt(slot: number): ClassInfo {
    return this.classInfo(this.classIdAt(slot));
  }

  classIdAt(slot: number): number {
    this.bySlot ??= new Map(this.solution.classes.map((solved, id) => [solved.slot, id]));
    return this.bySlot.get(slot)!;
  }

  /** The names that the source code has in the operations of this kind, Attribute or SetAttribute. */
  attributeNames(op: Op): ReadonlySet<string> {
    let names = this.attributes.get(op);
    if (!names) {
      this.attributes.set(op, (names = new Set()));
      for (let slot = 1; slot < this.solution.modules.at(-1)!.end; slot++)
        if (this.op(slot) === op) names.add(this.name(slot));
    }
    return names;
  }

  classesDefining(name: string): ClassInfo[] {
    return [...((this.definers ??= this.findDefiners()).get(name) ?? [])].map((id) => this.classInfo(id));
  }

  private findDefiners(): Map<string, Set<number>> {
    const definers = new Map<string, Set<number>>();
    this.solution.classes.forEach(({ slot }, id) => {
      for (const name of this.members(slot).map((member) => this.name(member)))
        definers.set(name, (definers.get(name) ?? new Set<number>()).add(id));
    });
    return definers;
  }
}

class SolvedClassInfo implements ClassInfo {
  readonly qualifiedName: string;
  readonly path: string | undefined;
  readonly hasUnknownBase: boolean;
  readonly isClassic: boolean;
  readonly isRaised: boolean;
  readonly isIterator: boolean;
  private names: ReadonlySet<string> | undefined = undefined;

  constructor(
    private readonly view: ProjectView,
    private readonly solved: SolvedClass,
  ) {
    this.qualifiedName = solved.qualifiedName;
    this.path = solved.slot === 0 ? undefined : view.moduleIndex.moduleOf(solved.slot).path;
    this.hasUnknownBase = solved.hasUnknownBase;
    this.isClassic = solved.isClassic;
    this.isRaised = solved.isRaised;
    this.isIterator = solved.isIterator;
  }

  get missedMethods(): readonly string[] {
    return this.solved.missedMethods;
  }

  get isDecorated(): boolean {
    return this.view.has(this.solved.slot, DECORATED);
  }

  get packsItself(): boolean {
    const { view } = this;
    const methods = this.solved.order
      .map((id) => view.solution.classes[id]!.slot)
      .flatMap((slot) => (slot === 0 ? [] : view.members(slot)))
      .filter((member) => view.name(member) === "__str__")
      .flatMap((member) => view.objectsOfKind(view.memberValue(member), ObjectKind.Function));
    return methods.some((object) => view.isBytes(view.result(view.heap.functionSlot(object))));
  }

  get isBytes(): boolean {
    const { view } = this;
    return this.solved.order.some((id) => view.isBytes(view.solution.classes[id]!.contents));
  }

  get bases(): readonly ClassInfo[] {
    return this.solved.bases.map((id) => this.view.classInfo(id));
  }

  get subclasses(): readonly ClassInfo[] {
    return this.solved.subclasses.map((id) => this.view.classInfo(id));
  }

  get order(): readonly ClassInfo[] {
    return this.solved.order.map((id) => this.view.classInfo(id));
  }

  defines(name: string): boolean {
    const { view, solved } = this;
    this.names ??= new Set(view.members(solved.slot).map((member) => view.name(member)));
    return this.names.has(name);
  }

  find(name: string): ClassInfo | undefined {
    return this.order.find((info) => info.defines(name));
  }

  inherits(qualifiedName: string): boolean {
    return this.order.some((info) => info.qualifiedName === qualifiedName);
  }
}
