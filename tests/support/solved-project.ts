// Samples with their values worked out, by the flow analysis alone.
import type { Library } from "../../src/analysis/flow/library/library.js";
import { lowerModule } from "../../src/analysis/flow/lowering/lower.js";
import { ObjectKind } from "../../src/analysis/flow/model/heap.js";
import { KIND_BITS, PARTIAL, STR } from "../../src/analysis/flow/model/kinds.js";
import type { Observations } from "../../src/analysis/flow/model/observations.js";
import type { Flow, Kind, StringConversion } from "../../src/analysis/flow/model/types.js";
import { FileFlow } from "../../src/analysis/flow/queries/file-flow.js";
import { ProjectView } from "../../src/analysis/flow/queries/project-view.js";
import { SlotType } from "../../src/analysis/flow/queries/slot-type.js";
import { solve } from "../../src/analysis/flow/solve.js";
import { ProjectLayout } from "../../src/analysis/modules/layout.js";
import type { BoundFile } from "../../src/analysis/modules/module-names.js";
import { type ProjectFiles, resolveNames } from "../../src/analysis/modules/resolve-names.js";
import { bindScopes } from "../../src/analysis/scopes/bind.js";
import type { Expression, Module, Node } from "../../src/cst/nodes.js";
import { parse } from "../../src/cst/parse.js";
import type { Dialect } from "../../src/cst/tree-index.js";
import { lastExpression, type Sources } from "./bound-project.js";

/** A container may hold itself. */
const DEEPEST_SPELLING = 6;

export class SolvedFile {
  readonly flow: Flow;

  constructor(
    private readonly view: ProjectView,
    private readonly member: number,
    readonly tree: Module,
  ) {
    this.flow = new FileFlow(view, member, tree);
  }

  /** The expression with which the sample ends. */
  get last(): Expression {
    return lastExpression(this.tree);
  }

  /** Each as `encode name as utf-8`. */
  get conversions(): string[] {
    const { conversions, parameterConversions } = this.flow.strings;
    return [...conversions, ...parameterConversions].map((conversion) => this.spellConversion(conversion));
  }

  /** The expression or parameter that is written so. Of several, the last, unless `index` picks another. */
  node(text: string, index = -1): Expression {
    const nodes = this.tree.index.nodes.filter((node) => "parens" in node || node.kind === "arg");
    const found = nodes.filter((node) => this.textOf(node) === text).at(index);
    if (!found) throw new Error(`the sample has no \`${text}\``);
    return found as Expression;
  }

  textOf({ start, end }: Node): string {
    return this.tree.index.text.slice(start, end);
  }

  lineOf(offset: number): number {
    return this.tree.index.text.slice(0, offset).split("\n").length;
  }

  spellConversion({ node, to, encoding }: StringConversion): string {
    return `${to === "bytes" ? "encode" : "decode"} ${this.textOf(node)} as ${encoding}`;
  }

  /** As Python would write it, but with `bytes` or `text` for a `str` of Python 2. */
  spellType(node: Node = this.last): string {
    const { base, nodeSlots } = this.view.solution.modules[this.member]!;
    const slot = nodeSlots[node.serial]!;
    // It would read as `Any`, and so pass for an answer.
    if (slot === 0) throw new Error(`\`${this.textOf(node)}\` has no value`);
    return this.spellSlots([base + slot], 0);
  }

  // By slots, since a `Type` does not say which of the strings within it become bytes.
  private spellSlots(slots: readonly number[], depth: number): string {
    if (depth > DEEPEST_SPELLING) return "...";
    const { kinds } = new SlotType(this.view, this.dialect, slots);
    const names = new Set(kinds.flatMap((kind) => this.spellKind(kind, slots, depth)));
    return [...names].sort((first, second) => Number(first === "None") - Number(second === "None")).join(" | ");
  }

  private spellKind(kind: Kind, slots: readonly number[], depth: number): string[] {
    const { view } = this;
    const { heap } = view;
    const objects = slots
      .flatMap((slot) => view.objectsOf(slot))
      .filter((object) => heap.valueKind(object) === KIND_BITS[kind]);
    const within = (parts: number[]) => this.spellSlots(parts, depth + 1);
    const elements = () => within(objects.flatMap((object) => heap.contentsOf(object)));
    const classes = () => {
      const named = objects.filter((object) => heap.kindOf(object) !== ObjectKind.Property);
      return named.map((object) => view.classInfo(heap.classId(object)).qualifiedName).sort();
    };
    switch (kind) {
      case "none":
        return ["None"];
      case "unknown":
        return ["Any"];
      case "str": {
        const undecided = slots.filter((slot) => view.kinds(slot) & STR);
        return undecided.length === 0
          ? ["str"]
          : undecided.map((slot) => (view.isBytes(slot) ? "bytes" : "text")).sort();
      }
      case "dict":
        return [`dict[${elements()}, ${within(objects.map((object) => heap.allValues(object)))}]`];
      case "tuple": {
        const rows = objects.map((object) =>
          heap.kindOf(object) === ObjectKind.Tuple ? heap.items(object) : undefined,
        );
        const isWhole = !slots.some((slot) => view.kinds(slot) & PARTIAL);
        if (!isWhole || !rows[0] || rows.some((row) => row?.length !== rows[0]!.length))
          return [`tuple[${elements()}, ...]`];
        return [`tuple[${rows[0].map((_, place) => within(rows.map((row) => row![place]!))).join(", ")}]`];
      }
      case "list":
      case "set":
      case "iterator":
      case "view":
      case "file":
        return [`${kind}[${elements()}]`];
      case "instance":
        return classes().length > 0 ? classes() : [kind];
      case "class":
        return classes().map((name) => `type[${name}]`);
      default:
        return [kind];
    }
  }

  private get dialect(): Dialect {
    return this.view.solution.modules[this.member]!.dialect;
  }
}

/** By the keys of `sources`. `name.py3.py` is read as Python 3, and is `name.py` to the rest of the project. */
export function solvedProject(
  sources: Sources,
  observations: Readonly<Record<string, Observations>> = {},
  library?: Library,
): Record<string, SolvedFile> {
  const pathOf = (name: string) => name.replace(/\.py3\.py$/, ".py");
  const bound = new Map<string, BoundFile>();
  const project: ProjectFiles = {
    layout: new ProjectLayout(Object.keys(sources).map(pathOf)),
    fileAt: (path) => bound.get(path),
  };
  const files = Object.entries(sources).map(([name, text]) => {
    const path = pathOf(name);
    const dialect: Dialect = path === name ? 2 : 3;
    const tree = parse(text, { path, dialect });
    const scopes = bindScopes(tree, dialect);
    const input = { path, tree, scopes, names: resolveNames(tree, scopes, project, path, dialect) };
    bound.set(path, input);
    return { name, dialect, input };
  });
  const inputs = files.map(({ name, dialect, input }) => ({ facts: lowerModule(input, observations[name]), dialect }));
  const view = new ProjectView(solve(inputs, library));
  return Object.fromEntries(files.map(({ name, input }, member) => [name, new SolvedFile(view, member, input.tree)]));
}

/** The sample as `main.py`, beside the others. */
export function solvedFile(source: string, others: Sources = {}, dialect: Dialect = 2): SolvedFile {
  const name = dialect === 2 ? "main.py" : "main.py3.py";
  return solvedProject({ ...others, [name]: source })[name]!;
}

export function lines(...parts: (string | readonly string[])[]): string {
  return `${parts.flat().join("\n")}\n`;
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
