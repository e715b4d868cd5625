import { isStandardModule } from "../../analysis/language/standard-modules.js";
import type { Alias, Import, ImportFrom, Node, Statement } from "../../cst/nodes.js";
import type { Addition } from "../../cst/printer/changes.js";
import { codeFromSource } from "../../cst/template.js";
import { parentOf } from "../../cst/walk.js";
import type { Job } from "../job.js";
import type { FileImports } from "./file-imports.js";
import { isFutureImport, leadingImports, preambleOf } from "./module-head.js";
import { aliasText, type HelperDefinition, type ImportNeed, type Need } from "./needs.js";

type ImportStatement = Import | ImportFrom;

/** Puts new imports, `__future__` features and helpers where a person would. */
export class Placement {
  private readonly additions: Addition[] = [];
  /** What goes at the top of a module that has no imports there. */
  private readonly headLines: string[] = [];
  private readonly imports: ImportNeed[] = [];
  private readonly helpers = new Set<HelperDefinition>();
  private firstUse: number = Infinity;

  constructor(
    private readonly job: Job,
    private readonly existing: FileImports,
    /** The names and statements that are being removed. */
    private readonly removed: ReadonlySet<Node>,
  ) {}

  place(needs: readonly Need[], futures: readonly string[]): Addition[] {
    this.collect(needs);
    if (futures.length > 0) this.placeFutures(futures.toSorted());
    const byStatement = new Map<ImportStatement | undefined, ImportNeed[]>();
    for (const need of this.distinctImports()) {
      if (!byStatement.get(need.beside)?.push(need)) byStatement.set(need.beside, [need]);
    }
    for (const [beside, own] of byStatement) {
      own.sort((first, second) => compare(sortKey(first), sortKey(second)));
      const left = own.filter((need) => !this.joinStatement(need));
      for (const [need, line] of linesOf(left)) {
        if (beside) this.add("after", beside, line);
        else this.placeAtTop(need, line);
      }
    }
    if (this.headLines.length > 0) this.addToHead(this.headLines.join("\n"));
    const { body } = this.job.tree;
    const lastImport = this.usableImports().at(-1);
    for (const { source } of this.helpers) {
      if (source === undefined) continue;
      const next = lastImport && this.vanishes(lastImport) ? body[body.indexOf(lastImport) + 1] : undefined;
      if (next) this.add("before", next, source, true);
      else if (lastImport) this.add("after", lastImport, source, true);
      else this.addToHead(source);
    }
    return this.additions;
  }

  private collect(needs: readonly Need[]): void {
    for (const need of needs) {
      if (need.is === "import") {
        const current = need.existing && this.existing.current(need.existing);
        if (current?.bound === need.bound && current.module === need.module) continue;
        this.imports.push(need);
      } else if (!this.helpers.has(need.definition)) {
        this.collect(need.definition.needs);
        this.helpers.add(need.definition);
      }
      if (need.at !== this.job.tree && (need.is === "helper" || !need.beside))
        this.firstUse = Math.min(this.firstUse, need.at.start);
    }
  }

  /** One import serves every use that it precedes. */
  private distinctImports(): ImportNeed[] {
    const { scopes } = this.job;
    const kept = new Map<string, ImportNeed[]>();
    const order = (need: ImportNeed): number => need.beside?.serial ?? Number.MAX_SAFE_INTEGER;
    for (const need of this.imports.toSorted((first, second) => order(first) - order(second))) {
      const key = `${need.module} ${aliasText(need)}`;
      const serves = ({ beside }: ImportNeed): boolean =>
        beside === need.beside ||
        (beside !== undefined &&
          scopes.scopeOf(beside).kind !== "class" &&
          this.existing.precedes(beside, need.beside ?? need.at));
      const others = kept.get(key) ?? [];
      if (!others.some(serves)) kept.set(key, [...others, need]);
    }
    const distinct = [...kept.values()].flat();
    const isPlain = ({ member, isAliased }: ImportNeed): boolean => member === undefined && !isAliased;
    const leading = this.usableImports();
    const isAtTop = ({ beside }: ImportNeed): boolean => !beside || beside === leading[0];
    // `import a.b` brings `a` along.
    const brings = (other: ImportNeed, need: ImportNeed): boolean =>
      isPlain(other) &&
      (other.beside === need.beside || (isAtTop(other) && isAtTop(need))) &&
      other.module.startsWith(`${need.module}.`);
    return distinct.filter((need) => !isPlain(need) || !distinct.some((other) => brings(other, need)));
  }

  /** Adds the name to a statement that is there already, if one suits. */
  private joinStatement(need: ImportNeed): boolean {
    const { beside, member } = need;
    if (member === undefined) {
      const gone =
        beside?.kind === "Import" && beside.names.length > 1 && beside.names.find((alias) => this.removed.has(alias));
      if (!gone || this.existing.isGone(beside)) return false;
      this.add("before", gone, aliasText(need));
      return true;
    }
    const statement = [...(beside ? [beside] : []), ...this.usableImports()].find(
      (each): each is ImportFrom =>
        each.kind === "ImportFrom" &&
        each.names[0]!.name !== "*" &&
        this.existing.moduleOf(each) === need.module &&
        !this.existing.isGone(each) &&
        (!beside ||
          (each.serial <= beside.serial && parentOf(this.job.tree, each) === parentOf(this.job.tree, beside))),
    );
    if (statement) this.addInOrder(statement.names, (alias: Alias) => alias.name, member, aliasText(need));
    return statement !== undefined;
  }

  private placeAtTop(need: ImportNeed, line: string): void {
    const run = this.usableImports();
    if (run.length === 0) return void this.headLines.push(line);
    const isStandard = (module: string): boolean => isStandardModule(module.split(".", 1)[0]!);
    const kin = run.filter((statement) => isStandard(firstModuleOf(statement)) === isStandard(need.module));
    const alike = kin.filter((statement) => (statement.kind === "Import") === (need.member === undefined));
    if (alike.length > 0) this.addInOrder(alike, firstModuleOf, need.module, line);
    else if (kin.length > 0 && need.member !== undefined) this.add("after", kin.at(-1)!, line);
    else if (kin.length > 0 || isStandard(need.module)) this.add("before", kin[0] ?? run[0]!, line);
    else this.add("after", run.at(-1)!, line);
  }

  private placeFutures(features: readonly string[]): void {
    const { tree } = this.job;
    const preamble = preambleOf(tree);
    const last = preamble.findLast(isFutureImport);
    const line = `from __future__ import ${features.join(", ")}`;
    if (last?.kind === "ImportFrom" && !this.existing.isGone(last)) {
      for (const feature of features) this.addInOrder(last.names, (alias) => alias.name, feature, feature);
    } else if (preamble.length > 0) {
      this.add("after", preamble.at(-1)!, line, !last);
    } else {
      this.add("before", tree.body[0]!, line, true);
    }
  }

  /** The leading imports that come before the first use. */
  private usableImports(): readonly ImportStatement[] {
    return leadingImports(this.job.tree).filter((statement) => statement.start <= this.firstUse);
  }

  /** In alphabetical order where the neighbours are, and else last. */
  private addInOrder<Neighbour extends Node>(
    neighbours: readonly Neighbour[],
    nameOf: (node: Neighbour) => string,
    name: string,
    source: string,
  ): void {
    const names = neighbours.map(nameOf);
    const isSorted = names.every((each, index) => index === 0 || compare(names[index - 1]!, each) <= 0);
    const later = isSorted ? names.findIndex((each) => compare(each, name) > 0) : -1;
    if (later === 0) this.add("before", neighbours[0]!, source);
    else this.add("after", neighbours.at(later < 0 ? -1 : later - 1)!, source);
  }

  private vanishes(statement: Statement): boolean {
    const isImport = statement.kind === "Import" || statement.kind === "ImportFrom";
    return this.removed.has(statement) || (isImport && statement.names.every((alias) => this.removed.has(alias)));
  }

  private addToHead(source: string): void {
    const { tree } = this.job;
    const preamble = preambleOf(tree);
    const next = tree.body[preamble.length];
    if (next && (preamble.length === 0 || this.vanishes(preamble.at(-1)!))) this.add("before", next, source, true);
    else this.add("after", preamble.at(-1)!, source, true);
  }

  private add(action: "before" | "after", node: Node, source: string, isApart: boolean = false): void {
    this.additions.push({ action, node, items: [codeFromSource(source)], isApart });
  }
}

/** One statement for each module, with the first need that it serves. */
function linesOf(needs: readonly ImportNeed[]): [ImportNeed, string][] {
  const lines: [ImportNeed, string][] = [];
  for (const need of needs) {
    const last = lines.at(-1);
    if (need.member === undefined) lines.push([need, `import ${aliasText(need)}`]);
    else if (last?.[0].member !== undefined && last[0].module === need.module) last[1] += `, ${aliasText(need)}`;
    else lines.push([need, `from ${need.module} import ${aliasText(need)}`]);
  }
  return lines;
}

function firstModuleOf(statement: ImportStatement): string {
  return statement.kind === "Import"
    ? statement.names[0]!.name
    : ".".repeat(statement.level) + (statement.module ?? "");
}

function sortKey({ module, member }: ImportNeed): string {
  return member === undefined ? `0 ${module}` : `1 ${module} ${member}`;
}

function compare(first: string, second: string): number {
  const [left, right] = [first.toLowerCase(), second.toLowerCase()];
  return left < right ? -1 : left > right ? 1 : 0;
}
