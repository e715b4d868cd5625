import type { Expression, If, Module, Node, Statement } from "../cst/nodes.js";
import type { Dialect } from "../cst/tree-index.js";
import { parentOf } from "../cst/walk.js";
import { Probes } from "./guards/probes.js";
import { VersionTests } from "./guards/version-tests.js";
import type { ModuleNames } from "./module-names.js";
import type { Scopes } from "./scopes/scope.js";

/** A file that tests the version has one of these in its text. */
const MENTIONS_VERSION = /version|py(?:thon)?_?[23]|\bbytes\b|["']maxint/i;
/** Added to the dialect of a probe's guard, which a guard within it overrides. A test of the version is final. */
const PROBED = 4;

const guardsByFile = new WeakMap<ModuleNames, Uint8Array>();

/** The one dialect that runs this code in a file written for both; undefined for ordinary code. */
export function guardedFor(tree: Module, names: ModuleNames, scopes: Scopes, node: Node): Dialect | undefined {
  let guards = guardsByFile.get(names);
  if (!guards) guardsByFile.set(names, (guards = findGuards(tree, names, scopes)));
  return ((guards[node.serial]! & ~PROBED) as Dialect | 0) || undefined;
}

/** Each node's dialect by serial, or 0. */
function findGuards(tree: Module, names: ModuleNames, scopes: Scopes): Uint8Array {
  const { nodes, lasts, text } = tree.index;
  const guards = new Uint8Array(nodes.length);
  const probes = new Probes(tree, names, scopes);
  const tests = MENTIONS_VERSION.test(text) ? new VersionTests(tree, names, scopes) : undefined;

  function mark(run: readonly Node[], guard: number): void {
    if (run.length > 0) guards.fill(guard, run[0]!.serial, lasts[run.at(-1)!.serial]! + 1);
  }
  function markWhere(test: Expression, outcome: boolean, run: () => readonly Node[]): void {
    const dialect = tests!.dialectWhere(test, outcome);
    if (dialect) mark(run(), dialect);
  }

  function visit(node: Node): void {
    const { kind } = node;
    if (kind === "Try") {
      const probe = probes.probeOf(node);
      if (!probe) return;
      mark(node.body, probe.dialect | PROBED);
      mark(node.orelse, probe.dialect | PROBED);
      mark(probe.fallback.body, (probe.dialect === 2 ? 3 : 2) | PROBED);
    } else if (!tests) return;
    else if (kind === "If") {
      markWhere(node.test, true, () => node.body);
      if (node.orelse.length > 0) markWhere(node.test, false, () => node.orelse);
      if (returns(node.body)) markWhere(node.test, false, () => statementsAfter(tree, node));
    } else if (kind === "IfExp") {
      markWhere(node.test, true, () => [node.body]);
      markWhere(node.test, false, () => [node.orelse]);
    } else if (kind === "BoolOp") {
      for (let index = node.values.length - 2; index >= 0; index--) {
        markWhere(node.values[index]!, node.op === "and", () => node.values.slice(index + 1));
      }
    }
  }
  for (let serial = 1; serial < nodes.length; serial++) {
    const { kind } = nodes[serial]!;
    const mayGuard = kind === "Try" || kind === "If" || kind === "IfExp" || kind === "BoolOp";
    if (mayGuard && guards[serial] !== 2 && guards[serial] !== 3) visit(nodes[serial]!);
  }
  return guards;
}

/** A `raise` does not count: what follows `if PY3: raise` is the code that has yet to be ported. */
function returns(block: readonly Statement[]): boolean {
  return block.at(-1)!.kind === "Return";
}

function statementsAfter(tree: Module, statement: If): readonly Statement[] {
  const { body, orelse, finalbody } = parentOf(tree, statement) as unknown as Partial<
    Record<string, readonly Statement[]>
  >;
  const block = [body, orelse, finalbody].find((statements) => statements?.includes(statement))!;
  return block.slice(block.indexOf(statement) + 1);
}
