import type { Expression, Name, Node } from "../../../cst/nodes.js";
import { BUILTINS } from "../../language/builtin-names.js";
import type { Binding, Scope } from "../../scopes/scope.js";
import { Op } from "../model/facts.js";
import { ANY_KIND, NONE, UNKNOWN } from "../model/kinds.js";
import { REREAD, STORED } from "../model/uses.js";
import type { Frame, State, Variable } from "./frame.js";
import type { Lowering } from "./lowering.js";

function frameScopeOf(scope: Scope): Scope {
  let outer = scope;
  while (outer.kind === "comprehension" || outer.kind === "type-parameters") outer = outer.parent!;
  return outer;
}

export function variableOf(lowering: Lowering, binding: Binding): Variable {
  let variable = lowering.variables.get(binding);
  if (variable) return variable;
  const { scopes } = lowering.input;
  const owner = frameScopeOf(binding.scope);
  let frame = lowering.frame;
  while (frame.scope !== owner && frame.parent) frame = frame.parent;
  const isShared =
    owner.children.length > 0 &&
    binding.definitions.some(({ kind, node }) => kind !== "parameter" && frameScopeOf(scopes.scopeOf(node)) !== owner);
  variable = { name: binding.name, frame, place: frame.placeCount++, isShared, cell: 0, published: 0 };
  lowering.variables.set(binding, variable);
  return variable;
}

/** The place of a variable that only the code being lowered binds. */
export function ownPlaceOf(lowering: Lowering, node: Expression): number | undefined {
  const binding = node.kind === "Name" ? lowering.input.scopes.bindingOf(node) : undefined;
  const variable = binding && variableOf(lowering, binding);
  return variable?.frame === lowering.frame && !variable.isShared ? variable.place : undefined;
}

export function narrowed(lowering: Lowering, node: Node, slot: number, excluded: number): number {
  return excluded === 0 || slot === 0 ? slot : lowering.emit(Op.Narrow, node, slot, ANY_KIND & ~excluded);
}

export function valueAt(lowering: Lowering, node: Node, state: State, place: number): number {
  return narrowed(lowering, node, state.slotAt(place), state.excludedAt(place));
}

/** The slot through which other scopes see the variable: it holds its present value and every later one. */
export function cellOf(lowering: Lowering, node: Node, variable: Variable): number {
  if (variable.cell === 0) {
    variable.cell = lowering.emit(Op.Merge, node, lowering.text(variable.name));
    lowering.use(variable.cell, variable.frame.parent ? REREAD : REREAD | STORED);
  }
  const { state } = variable.frame;
  if (state.slotAt(variable.place) !== variable.published) {
    variable.published = state.slotAt(variable.place);
    lowering.flow(valueAt(lowering, node, state, variable.place), variable.cell);
  }
  return variable.cell;
}

/** Whether the code being lowered runs as part of `owner`'s, as a class body does. */
function runsWithin(lowering: Lowering, owner: Frame): boolean {
  let frame = lowering.frame;
  while (frame !== owner && frame.scope.kind === "class") frame = frame.parent!;
  return frame === owner;
}

export function readName(lowering: Lowering, node: Name): number {
  const binding = lowering.input.scopes.bindingOf(node);
  // A stand-in for a builtin that an old Python lacked is never used.
  const isStandIn =
    binding?.scope.kind === "module" &&
    BUILTINS[2].has(node.id) &&
    lowering.input.names.qualifiedName(node) === `builtins.${node.id}`;
  if (!binding || isStandIn) return readUnbound(lowering, node);
  return readVariable(lowering, node, variableOf(lowering, binding));
}

function readVariable(lowering: Lowering, node: Name, variable: Variable): number {
  const { frame } = lowering;
  if (variable.isShared || !runsWithin(lowering, variable.frame)) {
    return narrowed(lowering, node, cellOf(lowering, node, variable), frame.excludedFromPath(node.id, ""));
  }
  const { state, scope } = variable.frame;
  const slot = state.slotAt(variable.place);
  if (slot !== 0) {
    if (frame.loops.length > 0 && slot < frame.loops.at(-1)!.firstSlot) lowering.use(slot, REREAD);
    return narrowed(lowering, node, slot, state.excludedAt(variable.place));
  }
  // Until a class or module binds a name, it means what it does further out.
  const global = scope.kind === "class" ? lowering.input.scopes.module.bindings.get(node.id) : undefined;
  if (global) return readVariable(lowering, node, variableOf(lowering, global));
  return scope.kind === "class" || scope.kind === "module"
    ? readUnbound(lowering, node)
    : lowering.constant(node, UNKNOWN);
}

function readUnbound(lowering: Lowering, node: Name): number {
  let slot = lowering.unbound.get(node.id);
  if (slot === undefined) {
    slot = lowering.use(lowering.emit(Op.Unbound, node, lowering.text(node.id)), REREAD);
    lowering.unbound.set(node.id, slot);
  }
  return slot;
}

/** Gives the value to the variable that a Name, parameter, alias, def or class binds. */
export function bind(lowering: Lowering, node: Node, value: number): void {
  lowering.nodeSlots[node.serial] = value;
  const binding = lowering.input.scopes.bindingOf(node);
  if (!binding) return;
  const variable = variableOf(lowering, binding);
  const { frame } = lowering;
  frame.forgetPaths(variable.name);
  if (variable.isShared || variable.frame !== frame) {
    lowering.flow(value, cellOf(lowering, node, variable));
    return notePathValue(lowering, variable.name, "", value);
  }
  frame.state.put(variable.place, value, 0);
  if (variable.cell !== 0) cellOf(lowering, node, variable);
  for (const gathered of frame.attempts) {
    const slot = gathered.get(variable.place);
    if (slot !== undefined) lowering.flow(value, slot);
  }
}

/** After `self.x = ...` has filled in a value that was tested for, it is no longer None. */
export function notePathValue(lowering: Lowering, name: string, attribute: string, value: number): void {
  const { frame } = lowering;
  const place = frame.paths.get(name)?.get(attribute);
  if (place === undefined) return;
  while (lowering.op(value) === Op.Declared) value = lowering.subject(value);
  const op = lowering.op(value);
  const mayBeNone = op === Op.Constant ? lowering.constantKinds(value) === NONE : op === Op.Parameter;
  frame.state.put(place, 0, mayBeNone ? 0 : NONE);
}

/** The places of the frame's own variables that are bound between two serials. */
export function placesBoundIn(lowering: Lowering, first: number, last: number): number[] {
  const { tree, scopes } = lowering.input;
  const { nodes, lasts } = tree.index;
  const places = new Set<number>();
  for (let serial = first; serial <= last; serial++) {
    const node = nodes[serial]!;
    const { kind } = node;
    if (kind === "FunctionDef" || kind === "AsyncFunctionDef" || kind === "ClassDef") serial = lasts[serial]!;
    else if (kind === "Name" ? node.ctx !== "Store" : kind !== "alias") continue;
    const binding = scopes.bindingOf(node);
    if (binding && frameScopeOf(binding.scope) === lowering.frame.scope) {
      places.add(variableOf(lowering, binding).place);
    }
  }
  return [...places];
}

/** What a test of its class made a slot from, or else the slot. */
function beforeClassTests(lowering: Lowering, slot: number): number {
  return lowering.op(slot) === Op.NarrowClass ? lowering.subject(slot) : slot;
}

/** The state where several ways through the code meet. It may be one of those given, changed. */
export function meet(lowering: Lowering, node: Node, ways: readonly State[]): State {
  const live = ways.filter((way) => way.isLive);
  const met = live[0] ?? ways[0]!;
  if (live.length < 2) return met;
  let size = 0;
  for (const way of live) size = Math.max(size, way.size);
  for (let place = 0; place < size; place++) {
    const slot = met.slotAt(place);
    let excluded = met.excludedAt(place);
    let isSame = true;
    for (let index = 1; index < live.length; index++) {
      isSame &&= live[index]!.slotAt(place) === slot;
      excluded &= live[index]!.excludedAt(place);
    }
    if (!isSame) meetAt(lowering, node, live, place);
    else if (excluded !== met.excludedAt(place)) met.put(place, slot, excluded);
  }
  return met;
}

function meetAt(lowering: Lowering, node: Node, ways: readonly State[], place: number): void {
  const origin = beforeClassTests(lowering, ways[0]!.slotAt(place));
  if (ways.every((way) => beforeClassTests(lowering, way.slotAt(place)) === origin)) {
    const excluded = ways.reduce((common, way) => common & way.excludedAt(place), ANY_KIND);
    return ways[0]!.put(place, origin, excluded);
  }
  const excludedBySlot = new Map<number, number>();
  for (const way of ways) {
    const slot = way.slotAt(place);
    if (slot !== 0) excludedBySlot.set(slot, (excludedBySlot.get(slot) ?? ANY_KIND) & way.excludedAt(place));
  }
  const sources: number[] = [];
  for (const [slot, excluded] of excludedBySlot) sources.push(narrowed(lowering, node, slot, excluded));
  ways[0]!.put(place, lowering.union(node, sources), 0);
}
