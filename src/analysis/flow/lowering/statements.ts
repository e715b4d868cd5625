import type * as ast from "../../../cst/nodes.js";
import { subtreeOf } from "../../../cst/walk.js";
import { AttributeFlag, Op } from "../model/facts.js";
import { NONE, UNKNOWN } from "../model/kinds.js";
import { ESCAPED, OPERATED, RAISED, SHOWN, TRUTH_TESTED } from "../model/uses.js";
import { assume, refuse } from "./conditions.js";
import { declared } from "./declared.js";
import { lowerClass, lowerDefinition } from "./definitions.js";
import type { State } from "./frame.js";
import { keepText } from "./literals.js";
import { gatherBound, lowerLoop } from "./loops.js";
import type { Lowering } from "./lowering.js";
import { assign, lowerAugmented, lowerDeletion } from "./targets.js";
import { bind, meet } from "./variables.js";

/** The methods from which Python takes nothing but text. */
const TEXT_METHODS = new Set("__str__ __repr__ __unicode__ __format__ tzname".split(" "));
const EXITS = new Set(["sys.exit", "os._exit", "builtins.exit"]);

export function lowerBlock(lowering: Lowering, block: readonly ast.Statement[]): void {
  for (const statement of block) lowerStatement(lowering, statement);
}

/** One of several ways through `owner`. If only Python 2 takes it, the code after it learns nothing from it. */
function lowerBranch(lowering: Lowering, owner: ast.Statement, block: readonly ast.Statement[]): void {
  const { frame } = lowering;
  const isDead = block.length > 0 && lowering.isDead(block[0]!) && !lowering.isDead(owner);
  const returned = frame.returned.length;
  lowering.block(block);
  if (!isDead) return;
  frame.returned.length = returned;
  frame.state.isLive = false;
}

function lowerStatement(lowering: Lowering, node: ast.Statement): void {
  const { frame } = lowering;
  switch (node.kind) {
    case "Expr":
      if (node.value.kind === "Constant") return;
      lowering.expression(node.value);
      if (isExit(lowering, node.value)) frame.state.isLive = false;
      return;
    case "Assign": {
      const value = lowering.expression(node.value);
      if (node.targets[0]!.kind === "Name") keepText(lowering, node.value);
      for (const target of node.targets)
        assign(lowering, target, value, node.targets.length === 1 ? node.value : undefined);
      return;
    }
    case "FunctionDef":
    case "AsyncFunctionDef":
      return lowerDefinition(lowering, node);
    case "If":
      return lowerIf(lowering, node);
    case "Return":
      frame.returned.push(node.value ? lowerReturned(lowering, node, node.value) : lowering.constant(node, NONE));
      frame.state.isLive = false;
      return;
    case "For":
    case "AsyncFor":
    case "While":
      return lowerLoop(lowering, node);
    case "Try":
    case "TryStar":
      return lowerTry(lowering, node);
    case "Raise":
      frame.stops ||= node.exc !== null && isStopIteration(lowering, node.exc);
      lowering.usedExpression(node.exc, RAISED);
      for (const part of [node.inst, node.tback, node.cause]) lowering.usedExpression(part, ESCAPED);
      frame.state.isLive = false;
      return;
    case "ClassDef":
      return lowerClass(lowering, node);
    case "Import":
      return lowerImport(lowering, node);
    case "ImportFrom":
      return lowerImportFrom(lowering, node);
    case "AugAssign":
      return lowerAugmented(lowering, node);
    case "AnnAssign":
      lowering.declarations.readAnnotation(node.target, node.annotation);
      if (node.value) assign(lowering, node.target, lowering.expression(node.value), node.value);
      return;
    case "Print": {
      const file = lowering.usedExpression(node.dest, OPERATED);
      for (const value of node.values) lowering.emit(Op.Show, value, lowering.usedExpression(value, SHOWN), file);
      return;
    }
    case "With":
    case "AsyncWith":
      for (const { context_expr, optional_vars } of node.items) {
        const manager = lowering.usedExpression(context_expr, OPERATED);
        if (optional_vars) assign(lowering, optional_vars, lowering.emit(Op.Enter, context_expr, manager));
      }
      return lowering.block(node.body);
    case "Assert":
      lowering.usedExpression(node.test, TRUTH_TESTED);
      lowering.usedExpression(node.msg, SHOWN);
      refuse(lowering, node.test, false);
      return assume(lowering, node.test, true);
    case "Break":
    case "Continue":
      frame.loops.at(-1)?.[node.kind === "Break" ? "breaks" : "continues"].push(frame.state.fork());
      frame.state.isLive = false;
      return;
    case "Delete":
      for (const target of node.targets) lowerDeletion(lowering, target);
      return;
    case "Exec":
      for (const part of [node.body, node.globals, node.locals]) lowering.usedExpression(part, ESCAPED);
      return;
    case "Match":
      return lowerMatch(lowering, node);
    case "TypeAlias":
      return bind(lowering, node.name, lowering.constant(node, UNKNOWN));
  }
}

function lowerReturned(lowering: Lowering, statement: ast.Return, node: ast.Expression): number {
  const { node: owner, isGenerator } = lowering.frame.scope;
  const own = lowering.expression(node);
  if (owner.kind === "FunctionDef" && TEXT_METHODS.has(owner.name)) lowering.emit(Op.Show, node, own, 0, 1);
  const value = declared(lowering, statement, own, node);
  // What a def declares is applied at each return, where a conversion can be written.
  return isGenerator ? value : declared(lowering, owner, value, value === own ? node : undefined);
}

function isStopIteration({ input }: Lowering, raised: ast.Expression): boolean {
  const named = raised.kind === "Call" ? raised.func : raised;
  return named.kind === "Name" && named.id === "StopIteration" && !input.scopes.bindingOf(named);
}

function isExit(lowering: Lowering, node: ast.Expression): boolean {
  if (node.kind !== "Call") return false;
  const { func } = node;
  const name = func.kind === "Attribute" ? func.attr : func.kind === "Name" ? func.id : "";
  return (name === "exit" || name === "_exit") && EXITS.has(lowering.input.names.qualifiedName(func) ?? "");
}

function lowerIf(lowering: Lowering, first: ast.If): void {
  const { frame } = lowering;
  const ways: State[] = [];
  let rest: readonly ast.Statement[] = [first];
  for (let node = rest[0]; rest.length === 1 && node?.kind === "If"; node = rest[0]) {
    lowering.usedExpression(node.test, TRUTH_TESTED);
    if (node.body[0]!.kind === "Raise") refuse(lowering, node.test, true);
    const otherwise = frame.state.fork();
    assume(lowering, node.test, true);
    lowerBranch(lowering, first, node.body);
    if (frame.state.isLive) ways.push(frame.state);
    frame.state = otherwise;
    assume(lowering, node.test, false);
    rest = node.orelse;
  }
  lowerBranch(lowering, first, rest);
  ways.push(frame.state);
  frame.state = meet(lowering, first, ways);
}

function lowerTry(lowering: Lowering, node: ast.Try | ast.TryStar): void {
  const { frame } = lowering;
  const interrupted = frame.state.fork();
  const hasFinal = node.finalbody.length > 0;
  const lastGuarded = (hasFinal ? (node.orelse.at(-1) ?? node.handlers.at(-1)) : undefined) ?? node.body.at(-1)!;
  frame.attempts.push(gatherBound(lowering, node, lastGuarded, interrupted));
  // A lone assignment that raises has not bound its target.
  const raised = node.body.length === 1 && node.body[0]!.kind === "Assign" ? frame.state.fork() : interrupted;
  lowering.block(node.body);
  if (!hasFinal) frame.attempts.pop();
  lowering.block(node.orelse);
  const ways = [frame.state];
  for (const handler of node.handlers) {
    frame.state = raised.fork();
    const classes = lowering.usedExpression(handler.type, RAISED);
    if (handler.name) assign(lowering, handler.name, lowering.emit(Op.InstanceOf, handler.name, classes));
    lowering.block(handler.body);
    ways.push(frame.state);
  }
  const completed = (frame.state = meet(lowering, node, ways));
  if (!hasFinal) return;

  frame.attempts.pop();
  frame.state = interrupted.fork();
  lowering.block(node.finalbody);
  // Only the ways that completed go on, with whatever the `finally` block has bound.
  for (let place = 0; place < frame.state.size; place++) {
    const slot = frame.state.slotAt(place);
    if (slot !== interrupted.slotAt(place)) completed.put(place, slot, 0);
  }
  completed.isLive &&= frame.state.isLive;
  frame.state = completed;
}

function lowerMatch(lowering: Lowering, node: ast.Match): void {
  const { frame } = lowering;
  lowering.usedExpression(node.subject, OPERATED | ESCAPED);
  const unmatched = frame.state;
  const ways = node.cases.map(({ pattern, guard, body }) => {
    frame.state = unmatched.fork();
    for (const part of subtreeOf(lowering.input.tree, pattern)) {
      const captures = part.kind === "MatchAs" || part.kind === "MatchStar" || part.kind === "MatchMapping";
      if (captures) bind(lowering, part, lowering.constant(part, UNKNOWN));
    }
    lowering.usedExpression(guard, TRUTH_TESTED);
    lowering.block(body);
    return frame.state;
  });
  frame.state = meet(lowering, node, [unmatched, ...ways]);
}

function importSlot(lowering: Lowering, node: ast.Alias | ast.ImportFrom, packagesUp: number): number {
  const { name, path } = lowering.input.names.importedModule(node);
  return lowering.emit(Op.Import, node, lowering.text(name), lowering.text(path ?? ""), packagesUp);
}

function lowerImport(lowering: Lowering, node: ast.Import): void {
  for (const alias of node.names) {
    bind(lowering, alias, importSlot(lowering, alias, alias.asname ? 0 : alias.name.split(".").length - 1));
  }
}

function lowerImportFrom(lowering: Lowering, node: ast.ImportFrom): void {
  const module = importSlot(lowering, node, 0);
  for (const alias of node.names) {
    if (node.module === "__future__") lowering.futures.add(alias.name);
    if (alias.name === "*") lowering.emit(Op.ImportAll, alias, module);
    else
      bind(lowering, alias, lowering.emit(Op.Attribute, alias, module, lowering.text(alias.name), AttributeFlag.Early));
  }
}
