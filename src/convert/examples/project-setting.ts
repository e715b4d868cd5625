import type { SolvedModule } from "../../analysis/flow/model/solution.js";
import { FunctionFlag, Op, Role } from "../../analysis/flow/model/facts.js";
import { functionsCalled } from "../../analysis/flow/queries/called-functions.js";
import { isInHashOrder } from "../../analysis/flow/queries/hash-order.js";
import type { ProjectView } from "../../analysis/flow/queries/project-view.js";
import { ShownValue } from "../../analysis/flow/queries/shown-values.js";
import { outlineImports } from "../../analysis/modules/import-outline.js";
import type { ProjectFiles } from "../../analysis/modules/resolve-names.js";
import { lastPartOf } from "../../audit/leftovers/questions/library-losses.js";
import { enclosing, findAll, parentOf } from "../../cst/walk.js";
import type { Call, ClassInfo, Expression, Module, Node } from "../../engine/api.js";
import { isString, lastName } from "../../fixers/questions/calls.js";
import type { ExampleSetting, FunctionTraits } from "./example.js";

/** Where some examples stand in their project. */
export interface ExamplePlace {
  readonly view: ProjectView;
  readonly project: ProjectFiles;
  /** Their place among the solution's modules. */
  readonly module: number;
  readonly tree: Module;
  /** The path of the module whose globals they see. */
  readonly inherits: string | undefined;
  readonly isRun: boolean;
}

interface ProjectIndex {
  /** Ids, by the last part of the name. */
  readonly classes: Map<string, number[]>;
  readonly functions: Map<string, "plain" | "nested">;
  readonly imported: Set<string>;
}

type SelfTest = "always" | "as a script" | undefined;

const SELF_TESTS = ["testmod", "testfile", "DocTestSuite", "DocFileSuite"];
const selfTests = new WeakMap<Module, SelfTest>();
const traits = new WeakMap<Node, FunctionTraits>();
const indexes = new WeakMap<ProjectView, ProjectIndex>();

export class ProjectSetting implements ExampleSetting {
  readonly isRun: boolean;
  private readonly view: ProjectView;
  private readonly module: SolvedModule;
  private names: ReadonlySet<string> | undefined = undefined;

  constructor(private readonly place: ExamplePlace) {
    ({ isRun: this.isRun, view: this.view } = place);
    this.module = place.view.solution.modules[place.module]!;
  }

  valueOf(node: Node): ShownValue {
    return new ShownValue(this.view, [this.slotOf(node)]);
  }

  isInHashOrder(node: Expression): boolean {
    return isInHashOrder(
      this.view,
      this.slotOf(node),
      (slot) => this.treeAt(slot)?.index.nodes[this.view.serial(slot)],
    );
  }

  codeBehind(calls: readonly Call[]): FunctionTraits[] {
    const slots = calls.map((call) => this.slotOf(call));
    return functionsCalled(this.view, slots).flatMap((fn) => {
      const tree = this.treeAt(fn);
      return tree ? traitsOf(tree, tree.index.nodes[this.view.serial(fn)]!) : [];
    });
  }

  classesNamed(name: string): ClassInfo[] {
    const { view } = this;
    const ids = (indexOf(view).classes.get(name) ?? []).filter((id) => this.isOwn(id) || this.isImportable(id));
    const own = ids.filter((id) => this.isOwn(id));
    const near = ids.filter((id) => view.classInfo(id).path === this.place.inherits);
    return ([own, near].find((some) => some.length > 0) ?? ids).map((id) => view.classInfo(id));
  }

  tracebackName(info: ClassInfo): string | undefined {
    const { view, place } = this;
    const id = indexOf(view)
      .classes.get(lastPartOf(info.qualifiedName))!
      .find((each) => view.classInfo(each) === info)!;
    const { slot } = view.solution.classes[id]!;
    const tree = this.treeAt(slot);
    if (!tree || info.defines("__module__") || enclosing(tree, tree.index.nodes[view.serial(slot)]!, ["FunctionDef"]))
      return undefined;
    // A file's examples are in no module. A docstring's are in its own.
    if (this.isOwn(id) && info.path !== place.inherits) return view.name(slot);
    const host = info.path === place.inherits ? place.project.fileAt(info.path!) : undefined;
    const selfTest = host && selfTestOf(host.tree);
    if (selfTest) return selfTest === "always" ? view.name(slot) : undefined;
    // A top folder with an `__init__.py` may or may not be imported as a package.
    const { name } = view.moduleIndex.moduleOf(slot);
    const depth = info.path!.replace(/\/?__init__\.py$/, "").split("/").length;
    const hasStrayTop = name.split(".").length > depth && !info.path!.startsWith("../");
    return hasStrayTop ? undefined : info.qualifiedName;
  }

  imports(module: string): boolean {
    return indexOf(this.view).imported.has(module);
  }

  functionNamed(name: string): "plain" | "nested" | undefined {
    return indexOf(this.view).functions.get(name);
  }

  spareName(...choices: string[]): string {
    const { project, inherits, tree } = this.place;
    const names = (this.names ??= new Set(findAll(tree, "Name").map(({ id }) => id)));
    // Examples get a copy of their module's globals, so only a name that they use can be hidden.
    const isSpare = (name: string): boolean =>
      !names.has(name) && (name !== "_" || !project.fileAt(inherits ?? "")?.scopes.module.bindings.has(name));
    let name = choices.find(isSpare) ?? choices.at(-1)!;
    while (!isSpare(name)) name += "_";
    return name;
  }

  private isOwn(classId: number): boolean {
    return this.view.moduleIndex.moduleOf(this.view.solution.classes[classId]!.slot) === this.module;
  }

  private isImportable(classId: number): boolean {
    return this.isFileCode(this.view.solution.classes[classId]!.slot);
  }

  /** Whether the slot is of a Python file's own code, which comes before its examples. */
  private isFileCode(slot: number): boolean {
    const { moduleIndex } = this.view;
    const { path, base } = moduleIndex.moduleOf(slot);
    return /\.pyw?$/i.test(path) && (base === 0 || moduleIndex.moduleOf(base).path !== path);
  }

  private treeAt(slot: number): Module | undefined {
    const module = this.view.moduleIndex.moduleOf(slot);
    if (module === this.module) return this.place.tree;
    return this.isFileCode(slot) ? this.place.project.fileAt(module.path)?.tree : undefined;
  }

  private slotOf(node: Node): number {
    const slot = this.module.nodeSlots[node.serial]!;
    return slot === 0 ? 0 : slot + this.module.base;
  }
}

function traitsOf(tree: Module, fn: Node): FunctionTraits {
  if (!traits.has(fn)) {
    const literals = findAll(tree, "Constant", fn).filter((node) => parentOf(tree, node)!.kind !== "Expr");
    traits.set(fn, {
      leavesLineOpen: findAll(tree, "Print", fn).some(({ nl }) => !nl),
      strings: literals.flatMap((node) => (isString(node) ? node.value : [])),
    });
  }
  return traits.get(fn)!;
}

/** When the module runs doctests itself, and so is `__main__` to them. */
function selfTestOf(tree: Module): SelfTest {
  if (!selfTests.has(tree)) {
    const runs = findAll(tree, "Call").filter(({ func }) => SELF_TESTS.includes(lastName(func) ?? ""));
    if (runs.length > 0 && outlineImports(tree).hasMainTest) selfTests.set(tree, "as a script");
    else selfTests.set(tree, runs.some((call) => !enclosing(tree, call, ["FunctionDef"])) ? "always" : undefined);
  }
  return selfTests.get(tree);
}

function indexOf(view: ProjectView): ProjectIndex {
  let index = indexes.get(view);
  if (index) return index;
  indexes.set(view, (index = { classes: new Map(), functions: new Map(), imported: new Set() }));
  const { classes, functions, imported } = index;
  view.solution.classes.forEach(({ slot, qualifiedName }, id) => {
    const name = lastPartOf(qualifiedName);
    if (slot !== 0 && !classes.get(name)?.push(id)) classes.set(name, [id]);
  });
  for (let slot = 1; slot < view.solution.modules.at(-1)!.end; slot++) {
    if (view.op(slot) === Op.Import) imported.add(view.name(slot).split(".", 1)[0]!);
    if (view.op(slot) !== Op.Function) continue;
    const [first] = view.parameters(slot);
    const isMethod = first !== undefined && (view.role(first) === Role.Instance || view.role(first) === Role.Class);
    const name = view.name(view.result(slot));
    if (isMethod || view.functionFlags(slot) & FunctionFlag.Inner) functions.set(name, "nested");
    else if (!functions.has(name)) functions.set(name, "plain");
  }
  return index;
}
