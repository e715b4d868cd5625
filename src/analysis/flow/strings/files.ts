// What a file's name, a mode that is held in a variable, and the use of its contents say of what it carries.
import { Op, Origin } from "../model/facts.js";
import type { Graph } from "../model/graph.js";
import { STR } from "../model/kinds.js";
import { MAX_FOLLOWED_SLOTS } from "../model/limits.js";
import { literalSources } from "../model/literal-sources.js";
import { BYTES_TERMINAL, type HeldMode, TEXT_TERMINAL } from "../model/solution.js";
import { COUNTED, ESCAPED, HANDED_BACK, SHOWN, STORED } from "../model/uses.js";
import type { Solver } from "../solving/state/solver.js";
import type { Opening } from "../solving/state/string-requirements.js";
import type { ConstraintBuilder } from "./constraint-builder.js";
import type { Constraints } from "./constraints.js";
import { Cost } from "./costs.js";
import type { Incidence } from "./incidence.js";
import type { LostString } from "./lost-containers.js";

/** The uses after which anything may become of a value. */
const LEAVES = ESCAPED | HANDED_BACK | SHOWN | STORED;

/** Gives the modes that are no literal in their call. */
export function addFileConstraints(
  builder: ConstraintBuilder,
  solver: Solver,
  lost: readonly LostString[],
): HeldMode[] {
  const held: HeldMode[] = [];
  /** The contents of the first file that each literal opens. */
  const firstOpened = new Map<number, number>();
  let compared: ReadonlySet<number> | undefined;
  for (const opening of solver.strings.openings) {
    const { call, mode, contents } = opening;
    if (hasBinaryName(solver, opening)) {
      builder.rawFiles.push(contents);
      builder.prefer(contents, contents, BYTES_TERMINAL, Cost.OtherCodec);
    }
    if (mode === 0 || solver.op(mode) === Op.Constant || !solver.isWritten(call)) continue;
    const { literals, isComplete, isGiven } = literalSources(solver, mode);
    const modes = literals.map((literal) => solver.literalText(literal) ?? "");
    // Callers that ask for both kinds of file each know what they carry.
    if (isGiven && new Set(modes.map((each) => each.includes("b"))).size > 1) continue;
    if (modes.some((each) => each.includes("b"))) builder.prefer(call, contents, BYTES_TERMINAL, Cost.BinaryMode);
    if (modes.some((each) => !each.includes("b"))) builder.prefer(call, contents, TEXT_TERMINAL, Cost.Mode);
    // A choice between "r" and "rb" would be left with nothing to choose.
    const staysApart = new Set(modes.map((each) => each.replace("b", ""))).size === new Set(modes).size;
    const canEdit =
      isComplete &&
      staysApart &&
      !modes.includes("") &&
      literals.every((each) => isOnlyMode(solver, each, (compared ??= comparedSlots(solver))));
    for (const literal of canEdit ? literals : []) {
      builder.require(call, contents, firstOpened.get(literal) ?? 0);
      firstOpened.set(literal, contents);
    }
    held.push({ call, contents, modes, literals: canEdit ? literals : [], isComplete });
  }
  const sized = solver.strings.sizedReads.filter(({ size }) => isCountedInData(solver, size));
  const counted = new Set(sized.flatMap(({ file }) => solver.contentsOf(file)));
  for (const { string, kept } of lost) if (counted.has(kept)) counted.add(string);
  for (const { contents } of solver.strings.openings) if (counted.has(contents)) builder.rawFiles.push(contents);
  return held;
}

/** `int(header)`, or a sum with that. Such a length counts bytes, which Latin-1 keeps true of text. */
function isCountedInData(graph: Graph, size: number): boolean {
  if (graph.op(size) === Op.Binary) return isCountedInData(graph, graph.left(size));
  const callee = graph.op(size) === Op.Call ? graph.callee(size) : 0;
  const isInt = graph.op(callee) === Op.Unbound && graph.name(callee) === "int";
  return isInt && graph.arguments(size).some((argument) => graph.kinds(argument) & STR);
}

function hasBinaryName(graph: Graph, { name }: Opening): boolean {
  const endOf = (slot: number): number => {
    if (graph.op(slot) === Op.Binary) return graph.operator(slot) === "%" ? graph.left(slot) : graph.right(slot);
    const isJoin = graph.op(slot) === Op.Call && graph.op(graph.callee(slot)) === Op.Attribute;
    return isJoin && graph.name(graph.callee(slot)) === "join" ? (graph.arguments(slot).at(-1) ?? 0) : 0;
  };
  const { literals } = name === 0 ? { literals: [] } : literalSources(graph, name, endOf);
  return literals.length > 0 && literals.every((literal) => graph.stringOrigin(literal) === Origin.BinaryFileName);
}

function comparedSlots(solver: Solver): Set<number> {
  const compared = new Set<number>();
  for (let slot = 1; slot < solver.writtenSlotCount; slot++)
    if (solver.op(slot) === Op.Compare || solver.op(slot) === Op.Contains)
      compared.add(solver.left(slot)).add(solver.right(slot));
  return compared;
}

/** Whether nothing looks at the literal on its way, so that it can be changed. */
function isOnlyMode(graph: Graph, literal: number, compared: ReadonlySet<number>): boolean {
  const reached = new Set([literal]);
  for (const slot of reached) {
    if (reached.size > MAX_FOLLOWED_SLOTS || graph.has(slot, ESCAPED | SHOWN)) return false;
    if (compared.has(slot)) return false;
    for (let edge = graph.firstEdgeOut(slot); edge !== 0; edge = graph.nextEdgeOut(edge)) {
      const watcher = graph.watcher(edge);
      if (watcher !== 0 && graph.op(watcher) !== Op.Narrow) return false;
      reached.add(watcher || graph.target(edge));
    }
  }
  return true;
}

/**
 * What is only measured, or compared with or copied to another file, is not known to be text. As bytes it is right
 * whatever it holds.
 */
export function keepUnreadFilesBinary(solver: Solver, constraints: Constraints, incidence: Incidence): void {
  const { openings } = solver.strings;
  const files = new Set(openings.filter(({ call }) => !solver.has(call, LEAVES)).map(({ contents }) => contents));
  const hasNeed = new Set<number>();
  for (let each = 1, end = files.size > 0 ? constraints.end : 0; each < end; each++)
    if (!constraints.joinsValues(each) && !files.has(constraints.valueOf(each))) hasNeed.add(constraints.valueOf(each));
  const isUnread = (node: number): boolean =>
    files.has(node) || (node < solver.slotCount && !hasNeed.has(node) && isOnlyPassedOn(solver, node));
  const seen = new Set<number>();
  for (const contents of files) {
    if (seen.has(contents)) continue;
    const reached = new Set([contents]);
    for (const node of reached) {
      seen.add(node);
      if (!isUnread(node) || reached.size > MAX_FOLLOWED_SLOTS) break;
      for (let index = incidence.start(node); index < incidence.start(node + 1); index++)
        reached.add(constraints.otherEnd(incidence.at(index), node));
    }
    const nodes = [...reached];
    if (reached.size > MAX_FOLLOWED_SLOTS || !nodes.every(isUnread)) continue;
    const joined = nodes.filter((node) => files.has(node));
    if (joined.length > 1 || nodes.some((node) => solver.has(node, COUNTED)))
      for (const node of joined) constraints.add(node, node, BYTES_TERMINAL, Cost.Docstring);
  }
}

function isOnlyPassedOn(graph: Graph, slot: number): boolean {
  const op = graph.op(slot);
  const isRead = op === Op.Element && !graph.isWritten(slot);
  if (graph.has(slot, LEAVES) || !(isRead || op === Op.Call || op === Op.Merge || op === Op.Parameter)) return false;
  for (let edge = graph.firstEdgeOut(slot); edge !== 0; edge = graph.nextEdgeOut(edge))
    if (graph.watcher(edge) !== 0) return false;
  return true;
}

/** The contents of the files that were opened with a `b`, but for those given to what reads only text, as `csv` does. */
export function binaryFilesOf(solver: Solver, constraints: Constraints, held: readonly HeldMode[]): number[] {
  const files = new Set([
    ...solver.strings.openings
      .map(({ contents }) => contents)
      .filter((each) => solver.stringOrigin(each) === Origin.BinaryFile),
    ...held.filter(({ modes }) => modes.some((mode) => mode.includes("b"))).map(({ contents }) => contents),
  ]);
  for (let each = 1, end = files.size > 0 ? constraints.end : 0; each < end; each++) {
    const value = constraints.from(each);
    const isFirm = constraints.to(each) === TEXT_TERMINAL && constraints.cost(each) === Cost.Fault;
    if (isFirm && value > 0 && value < solver.slotCount)
      for (const source of solver.sourcesOf(value)) files.delete(source);
  }
  return [...files];
}
