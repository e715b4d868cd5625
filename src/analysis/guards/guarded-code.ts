import { blockOf, indexAmong } from "../../cst/blocks.js";
import type { Expression, If, Node, Statement } from "../../cst/nodes.js";
import type { Dialect } from "../../cst/tree-index.js";
import { isWithin } from "../../cst/walk.js";
import { type Probe, Probes } from "./probes.js";
import { VersionTests } from "./version-tests.js";
import type { BoundFile, ModuleNames } from "../modules/module-names.js";

/** A place where the two dialects go different ways. */
export interface Fork {
  readonly node: Node;
  /** Its test of the version, or else its probe. */
  readonly test?: Expression;
  readonly probe?: Probe;
}

interface Guards {
  /** Each node's dialect by serial, or 0. */
  readonly dialects: Uint8Array;
  readonly forks: readonly Fork[];
}

/** Added to the dialect of a probe's guard, which a guard within it overrides. A test of the version is final. */
const PROBED = 4;
/** The decorators of tests that take a condition, and its outcome under which the test runs. */
export const SKIPPING_DECORATORS: ReadonlyMap<string, boolean> = new Map([
  ["skipIf", false],
  ["skipif", false],
  ["skipUnless", true],
]);
/** The calls and exceptions that end a test without a verdict. */
const SKIPS = new Set(["skipTest", "SkipTest", "skip"]);

const guardsByFile = new WeakMap<ModuleNames, Guards>();

function guardsOf(file: BoundFile): Guards {
  let guards = guardsByFile.get(file.names);
  if (!guards) guardsByFile.set(file.names, (guards = findGuards(file)));
  return guards;
}

/** The one dialect that runs this code in a file written for both; undefined for ordinary code. */
export function guardedFor(file: BoundFile, node: Node): Dialect | undefined {
  return ((guardsOf(file).dialects[node.serial]! & ~PROBED) as Dialect | 0) || undefined;
}

/** In source order. */
export function forksOf(file: BoundFile): readonly Fork[] {
  return guardsOf(file).forks;
}

function findGuards(file: BoundFile): Guards {
  const { nodes, lasts, marks } = file.tree.index;
  const dialects = new Uint8Array(nodes.length);
  const forks: Fork[] = [];
  const probes = new Probes(file);
  const tests = new VersionTests(file);

  function mark(run: readonly Node[], guard: number): void {
    if (run.length > 0) dialects.fill(guard, run[0]!.serial, lasts[run.at(-1)!.serial]! + 1);
  }
  /** `whenTrue` and `whenFalse` give what runs only after that outcome. */
  function fork(node: Node, test: Expression, whenTrue: () => readonly Node[], whenFalse: () => readonly Node[]): void {
    if (!tests.mayTell(test)) return;
    const [ifTrue, ifFalse] = [tests.dialectWhere(test, true), tests.dialectWhere(test, false)];
    if (ifTrue) mark(whenTrue(), ifTrue);
    if (ifFalse) mark(whenFalse(), ifFalse);
    if (ifTrue ?? ifFalse) forks.push({ node, test });
  }
  function forkOnOutcome(node: Node, test: Expression, outcome: boolean, run: () => readonly Node[]): void {
    const nothing = (): readonly Node[] => [];
    fork(node, test, outcome ? run : nothing, outcome ? nothing : run);
  }

  function visit(node: Node): void {
    switch (node.kind) {
      case "Try": {
        const probe = probes.probeOf(node);
        if (!probe) return;
        mark(node.body, probe.dialect | PROBED);
        mark(node.orelse, probe.dialect | PROBED);
        mark(probe.fallback.body, (probe.dialect === 2 ? 3 : 2) | PROBED);
        return void forks.push({ node, probe });
      }
      case "If":
        return fork(
          node,
          node.test,
          () => node.body,
          () => (leaves(node.body) ? [...node.orelse, ...statementsAfter(file, node)] : node.orelse),
        );
      case "IfExp":
        return fork(
          node,
          node.test,
          () => [node.body],
          () => [node.orelse],
        );
      case "BoolOp":
        for (let index = node.values.length - 2; index >= 0; index--)
          forkOnOutcome(node, node.values[index]!, node.op === "and", () => node.values.slice(index + 1));
        return;
      case "FunctionDef":
      case "ClassDef":
        for (const decorator of node.decorator_list) {
          const runsOn = decorator.kind === "Call" ? SKIPPING_DECORATORS.get(calleeName(decorator)) : undefined;
          const test = decorator.kind === "Call" ? decorator.args[0] : undefined;
          if (test && runsOn !== undefined) forkOnOutcome(node, test, runsOn, () => node.body);
        }
    }
  }
  for (let serial = 1; serial < nodes.length; serial++)
    if (dialects[serial] !== 2 && dialects[serial] !== 3) visit(nodes[serial]!);
  // A file that Python 3 cannot parse may well run all of its work under a test for 2.
  if (forks.length > 0 && !marks.some(({ dialect }) => dialect === 2)) guardDefinitions(file, dialects);
  return { dialects, forks };
}

/** A function or class that only code for Python 2 mentions is such code itself. */
function guardDefinitions({ tree, scopes }: BoundFile, dialects: Uint8Array): void {
  const isOld = ({ serial }: Node): boolean => (dialects[serial]! & ~PROBED) === 2;
  const pending = [...scopes.module.bindings.values()];
  for (const { definitions, references, scope } of pending) {
    const node = definitions.length === 1 && scope === scopes.module ? definitions[0]!.node : undefined;
    if ((node?.kind !== "FunctionDef" && node?.kind !== "ClassDef") || isOld(node.body[0]!)) continue;
    const uses = references.filter((use) => !isWithin(tree, use, node));
    if (uses.length === 0 || !uses.every(isOld) || node.decorator_list.length > 0) continue;
    // A class's body runs on import, whoever uses the class.
    const bodies = node.kind === "FunctionDef" ? [node] : node.body.filter((each) => each.kind === "FunctionDef");
    for (const { body, serial } of bodies) {
      if (isOld(body[0]!)) continue;
      for (let at = body[0]!.serial; at <= tree.index.lasts[serial]!; at++) {
        dialects[at] = 2;
        const mentioned = tree.index.nodes[at]!.kind === "Name" ? scopes.bindingOf(tree.index.nodes[at]!) : undefined;
        if (mentioned) pending.push(mentioned);
      }
    }
  }
}

/** Any other `raise` does not count: what follows `if PY3: raise` is the code that has yet to be ported. */
export function leaves(block: readonly Statement[]): boolean {
  const last = block.at(-1)!;
  if (last.kind === "Return" || last.kind === "Continue" || last.kind === "Break") return true;
  const ending = last.kind === "Raise" ? last.exc : last.kind === "Expr" ? last.value : null;
  return ending !== null && SKIPS.has(calleeName(ending));
}

function calleeName(node: Expression): string {
  const callee = node.kind === "Call" ? node.func : node;
  return callee.kind === "Name" ? callee.id : callee.kind === "Attribute" ? callee.attr : "";
}

export function statementsAfter({ tree }: BoundFile, statement: If): readonly Statement[] {
  const block = blockOf<Statement>(tree, statement);
  return block.slice(indexAmong(block, statement) + 1);
}
