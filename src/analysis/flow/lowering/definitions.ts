import type * as ast from "../../../cst/nodes.js";
import { parentOf } from "../../../cst/walk.js";
import { FunctionFlag, Op, Role } from "../model/facts.js";
import { COMPLEX, FLOAT, INFERRED, ITERATOR, NONE, PARTIAL, UNKNOWN } from "../model/kinds.js";
import { PROPERTY_MAKERS } from "../library/classes.js";
import { DECORATED, ESCAPED, HANDED_BACK, INTEGER, REREAD, RETURNED, STORED } from "../model/uses.js";
import { declared } from "./declared.js";
import { Frame } from "./frame.js";
import type { Lowering } from "./lowering.js";
import { assign } from "./targets.js";
import { bind, cellOf, valueAt, variableOf } from "./variables.js";
import { lowerAttributeTables } from "./attribute-tables.js";

type Definition = ast.FunctionDef | ast.AsyncFunctionDef;

const ROLES: Readonly<Record<ast.ParameterRole, Role>> = {
  "positional-only": Role.Positional,
  positional: Role.Positional,
  vararg: Role.Rest,
  "keyword-only": Role.KeywordOnly,
  kwarg: Role.Keywords,
};
const CLASS_RECEIVERS = new Set(["__new__", "__init_subclass__", "__class_getitem__"]);
const GIVE_INTEGERS = new Set(["__len__", "__index__", "__hash__"]);
const BINDERS = new Set(["builtins.staticmethod", "builtins.classmethod"]);

/** The qualified names of its decorators, and of calls such as `f = staticmethod(f)`, which came before decorators. */
function wrappersOf(lowering: Lowering, node: Definition): (string | undefined)[] {
  const { tree, scopes, names } = lowering.input;
  const wrappers = node.decorator_list.map((decorator) => names.qualifiedName(decorator));
  for (const reference of scopes.bindingOf(node)?.references ?? []) {
    const call = parentOf(tree, reference)!;
    if (call.kind === "Call")
      wrappers.push(call.func === reference ? "builtins.staticmethod" : names.qualifiedName(call.func));
  }
  return wrappers;
}

function firstRoleOf(lowering: Lowering, node: Definition | ast.Lambda): Role {
  if (lowering.frame.classSlot === 0) return Role.Positional;
  if (node.kind === "Lambda")
    return parentOf(lowering.input.tree, node)!.kind === "Assign" ? Role.Instance : Role.Positional;
  const wrappers = wrappersOf(lowering, node);
  if (CLASS_RECEIVERS.has(node.name) || wrappers.includes("builtins.classmethod")) return Role.Class;
  return wrappers.includes("builtins.staticmethod") ? Role.Positional : Role.Instance;
}

function flagsOf(lowering: Lowering, node: Definition | ast.Lambda): number {
  const { tree, scopes } = lowering.input;
  if (node.kind === "Lambda") {
    const parent = parentOf(tree, node)!;
    return FunctionFlag.Inner | (parent.kind === "Call" || parent.kind === "keyword" ? FunctionFlag.Local : 0);
  }
  const { kind } = lowering.frame.scope;
  if (kind === "module" || kind === "class") {
    return node.name.startsWith("_") && !node.name.endsWith("__") ? 0 : FunctionFlag.Public;
  }
  const isOnlyCalled = scopes.bindingOf(node)?.references.every((name) => {
    const parent = parentOf(tree, name)!;
    return parent.kind === "Call" && parent.func === name;
  });
  return FunctionFlag.Inner | (isOnlyCalled ? FunctionFlag.Local : 0);
}

export function lowerFunction(lowering: Lowering, node: Definition | ast.Lambda): number {
  const outer = lowering.frame;
  const { args } = node.args;
  const defaults = args.map((arg) => lowering.usedExpression(arg.default, REREAD));
  const firstRole = firstRoleOf(lowering, node);
  const flags = flagsOf(lowering, node);
  const slot = lowering.emit(Op.Function, node, flags);
  const frame = (lowering.frame = new Frame(lowering.input.scopes.scopeInside(node)!, outer));
  if (frame.scope.isGenerator) frame.yielded = lowering.emit(Op.Merge, node);

  const parameters = args.map((arg, index) => {
    const isReceiver = index === 0 && firstRole !== Role.Positional && ROLES[arg.role] === Role.Positional;
    const source = isReceiver ? outer.classSlot : defaults[index]!;
    const role = isReceiver ? firstRole : ROLES[arg.role];
    return lowering.emit(Op.Parameter, arg, source, lowering.text(arg.arg), role);
  });
  if (node.kind !== "Lambda") lowering.declarations.readSignature(node);
  args.forEach((arg, index) => {
    const value = (lowering.nodeSlots[arg.serial] = declared(lowering, arg, parameters[index]!));
    if (arg.target) assign(lowering, arg.target, value);
    else bind(lowering, arg, value);
  });
  if (node.kind === "Lambda") frame.returned.push(lowering.expression(node.body));
  else {
    lowering.block(node.body);
    lowerAttributeTables(lowering, node);
    if (frame.state.isLive && !(firstRole === Role.Instance && isStub(node)))
      frame.returned.push(lowering.constant(node, NONE));
  }
  if (frame.scope.usesReflection) for (const member of membersOf(lowering, node)) exposeMember(lowering, member);
  lowering.frame = outer;

  const makesProperty = frame.returned.some((value) => isCallOfProperty(lowering, value));
  lowering.setFunctionFlags(
    slot,
    flags |
      (frame.stops && frame.yielded === 0 ? FunctionFlag.Stops : 0) |
      (makesProperty ? FunctionFlag.MakesProperty : 0),
  );
  let returned = frame.returned;
  if (frame.yielded !== 0)
    returned = [declared(lowering, node, lowering.emit(Op.Container, node, ITERATOR, frame.yielded))];
  else if (node.kind === "AsyncFunctionDef") returned = [lowering.constant(node, UNKNOWN)];
  else if (returned.length === 0) returned = [declared(lowering, node, 0)];
  const result = lowering.emit(Op.Result, node, lowering.text(node.kind === "Lambda" ? "lambda" : node.name));
  for (const value of returned) lowering.flow(value, result);
  lowering.use(result, flags & FunctionFlag.Public ? HANDED_BACK | RETURNED : HANDED_BACK);
  if (node.kind !== "Lambda" && GIVE_INTEGERS.has(node.name)) lowering.use(result, INTEGER);
  lowering.setSignature(slot, parameters, result);
  return slot;
}

function isCallOfProperty(lowering: Lowering, slot: number): boolean {
  return lowering.op(slot) === Op.Call && lowering.callee(slot) === lowering.unbound.get("property");
}

/** A method with no code is there to be overridden: its None would only blur what the overrides return. */
function isStub(node: Definition): boolean {
  const isEmpty = (statement: ast.Statement): boolean =>
    statement.kind === "Pass" || (statement.kind === "Expr" && statement.value.kind === "Constant");
  return node.body.every(isEmpty);
}

/** `locals()`, `eval` and their kin may do anything with a variable. */
function exposeMember(lowering: Lowering, member: number): void {
  lowering.use(lowering.memberValue(member), ESCAPED);
}

export function lowerDefinition(lowering: Lowering, node: Definition): void {
  const decorators = node.decorator_list.map((decorator) => lowering.expression(decorator));
  const defined = lowerFunction(lowering, node);
  let value = defined;
  for (let index = decorators.length - 1; index >= 0; index--) {
    const decorator = node.decorator_list[index]!;
    const name = lowering.input.names.qualifiedName(decorator) ?? "";
    const accessor = decorator.kind === "Attribute" && decorator.value.kind !== "Call" ? decorator : undefined;
    const isMethod = lowering.frame.classSlot !== 0;
    if (BINDERS.has(name)) {
      value = lowering.emit(Op.Rebind, decorator, value, Number(name === "builtins.classmethod"));
    } else if (isMethod && (PROPERTY_MAKERS.has(name) || accessor?.attr === "getter")) {
      value = lowering.emit(Op.Property, decorator, value);
    } else if (accessor?.attr === "setter" || accessor?.attr === "deleter") {
      const earlier = lowering.nodeSlots[accessor.value.serial]!;
      value =
        accessor.attr === "setter"
          ? lowering.union(node, [earlier, lowering.emit(Op.Property, node, 0, value)])
          : earlier;
    } else if (name !== "contextlib.contextmanager") {
      // Entering an iterator gives what it yields, so that one changes nothing.
      lowering.setFunctionFlags(
        defined,
        (lowering.functionFlags(defined) | FunctionFlag.Decorated) & ~FunctionFlag.Local,
      );
      lowering.use(lowering.result(defined), ESCAPED);
      addWrapper(lowering, decorator, decorators[index]!, defined);
      const mayBeProperty = isMethod && node.args.args.length === 1 && decorator.kind !== "Call";
      value = mayBeProperty
        ? lowering.emit(Op.Decorate, decorator, decorators[index]!, value)
        : lowering.union(node, [value, lowering.constant(node, INFERRED)]);
    }
  }
  bind(lowering, node, value);
  lowering.nodeSlots[node.args.serial] = defined;
}

/**
 * Following a decorator would mix up all the functions that share it, and nearly all pass their calls on. But one of the
 * project's may give a float for an int, or convert arguments, so it is called once, with nothing known, to see.
 */
function addWrapper(lowering: Lowering, node: ast.Expression, decorator: number, fn: number): void {
  const wrapper = lowering.emit(Op.Call, node, decorator, lowering.list([lowering.constant(node, UNKNOWN)]));
  lowering.flow(
    lowering.emit(Op.Narrow, node, lowering.emit(Op.Call, node, wrapper), FLOAT | COMPLEX | PARTIAL),
    lowering.result(fn),
  );
  lowering.emit(Op.Wrap, node, wrapper, fn);
}

export function lowerClass(lowering: Lowering, node: ast.ClassDef): void {
  const outer = lowering.frame;
  for (const decorator of node.decorator_list) lowering.expression(decorator);
  const bases = node.bases.map((base) => lowering.expression(base));
  for (const keyword of node.keywords) lowering.usedExpression(keyword.value, ESCAPED);
  const slot = lowering.emit(Op.Class, node, lowering.text(nestedName(outer, node.name)), lowering.list(bases));
  if (node.decorator_list.length + node.keywords.length > 0) lowering.use(slot, DECORATED);
  lowering.frame = new Frame(lowering.input.scopes.scopeInside(node)!, outer);
  lowering.frame.classSlot = slot;
  lowering.block(node.body);
  lowering.setMembers(slot, membersOf(lowering, node));
  lowering.frame = outer;
  bind(lowering, node, slot);
}

function nestedName(outer: Frame, name: string): string {
  const { node } = outer.scope;
  return outer.parent && "name" in node ? nestedName(outer.parent, `${String(node.name)}.${name}`) : name;
}

/** A Member for each name of the frame, with the value that it has at the end. */
export function membersOf(lowering: Lowering, node: ast.Node): number[] {
  const { frame } = lowering;
  const members: number[] = [];
  for (const binding of frame.scope.bindings.values()) {
    const variable = variableOf(lowering, binding);
    const at = binding.definitions[0]?.node ?? node;
    const value = frame.parent ? valueAt(lowering, at, frame.state, variable.place) : cellOf(lowering, at, variable);
    if (frame.classSlot !== 0) lowering.use(value, STORED | REREAD);
    members.push(lowering.emit(Op.Member, at, value, lowering.text(binding.name)));
  }
  return members;
}
