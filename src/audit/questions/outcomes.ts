// What a test or a probing `try` gives on each release of Python 3.
import { caughtNames } from "../../analysis/guards/probes.js";
import { VersionTests } from "../../analysis/guards/version-tests.js";
import { BUILTINS } from "../../analysis/language/builtin-names.js";
import { type Expression, isStandardModule, type Statement, type Try } from "../../engine/api.js";
import { soleAssignment } from "../../fixers/questions/blocks.js";
import { builtinCalled, isNone, isString, lastName } from "../../fixers/questions/calls.js";
import type { AuditContext } from "../check.js";
import { CORE_MODULES, VARYING_MODULES } from "../tables/library.js";
import { EVERY_RELEASE, NO_RELEASE, type Releases, releasesWhere } from "./releases.js";
import { releasesLacking } from "./removals.js";

/** The releases in which a test can be true, and those in which it can be false. */
export interface Outcomes {
  readonly ifTrue: Releases;
  readonly ifFalse: Releases;
}

const OPEN: Outcomes = { ifTrue: EVERY_RELEASE, ifFalse: EVERY_RELEASE };
/** How many flags and operators deep a test is followed. */
const DEPTH_LIMIT = 8;
const PROBED_ERRORS = [
  "ImportError",
  "ModuleNotFoundError",
  "AttributeError",
  "NameError",
  "Exception",
  "BaseException",
];

function trueIn(releases: Releases): Outcomes {
  return { ifTrue: releases, ifFalse: EVERY_RELEASE & ~releases };
}

function negated(outcomes: Outcomes): Outcomes {
  return { ifTrue: outcomes.ifFalse, ifFalse: outcomes.ifTrue };
}

export function outcomesOf(ctx: AuditContext, test: Expression, depth: number = 0): Outcomes {
  if (depth > DEPTH_LIMIT) return OPEN;
  if (test.kind === "UnaryOp" && test.op === "not") return negated(outcomesOf(ctx, test.operand, depth + 1));
  if (test.kind === "BoolOp") {
    const asAnd = (outcomes: Outcomes): Outcomes => (test.op === "and" ? outcomes : negated(outcomes));
    const parts = test.values.map((value) => asAnd(outcomesOf(ctx, value, depth + 1)));
    return asAnd(parts.reduce((a, b) => ({ ifTrue: a.ifTrue & b.ifTrue, ifFalse: a.ifFalse | b.ifFalse })));
  }
  // A variable that holds a literal is a switch, which people turn on.
  if (test.kind === "Constant") return depth > 0 && isAssigned(ctx, test) ? OPEN : ofLiteral(test.value);
  if (lastName(test) === "TYPE_CHECKING") return trueIn(NO_RELEASE);
  const flag = soleAssignment(ctx, test);
  if (flag?.targets.every(({ kind }) => kind === "Name")) return outcomesOf(ctx, flag.value, depth + 1);
  // `def f(_PY3=PY3)` only makes the flag a local.
  const [only, other] = test.kind === "Name" ? (ctx.binding(test)?.definitions ?? []) : [];
  if (only?.node.kind === "arg" && only.node.default?.kind === "Name" && !other)
    return outcomesOf(ctx, only.node.default, depth + 1);
  return ofLookup(ctx, test) ?? ofVersionTest(ctx, test);
}

function isAssigned(ctx: AuditContext, literal: Expression): boolean {
  return ctx.parent(literal)!.kind === "Assign";
}

function ofLiteral(value: unknown): Outcomes {
  return trueIn(value ? EVERY_RELEASE : NO_RELEASE);
}

function ofVersionTest(ctx: AuditContext, test: Expression): Outcomes {
  const tests = ctx.once(versionTests);
  if (!tests.mayTell(test)) return OPEN;
  const ifTrue = releasesWhere((minor) => tests.truthOnRelease(3, minor, test) !== false);
  const ifFalse = releasesWhere((minor) => tests.truthOnRelease(3, minor, test) !== true);
  // What is the same in every Python there has been is no test of the version, and may rest on a list that grows.
  const isAlways = (truth: boolean): boolean =>
    (truth ? ifFalse : ifTrue) === NO_RELEASE &&
    tests.truthOnRelease(1, 5, test) === truth &&
    tests.truthOn(2, test) === truth;
  return isAlways(true) || isAlways(false) ? OPEN : { ifTrue, ifFalse };
}

function versionTests(ctx: AuditContext): VersionTests {
  return new VersionTests(ctx.file);
}

/** `hasattr(module, "name")`, `getattr(module, "name", None)` or `"name" in dir(module)`. */
function ofLookup(ctx: AuditContext, test: Expression): Outcomes | undefined {
  if (test.kind === "Compare") {
    const [listing] = test.comparators;
    const isListed = test.ops[0]!.endsWith("in") && ["dir", "vars"].includes(builtinCalled(ctx, listing) ?? "");
    const outcomes = isListed && listing!.kind === "Call" ? ofMember(ctx, listing.args[0], test.left) : undefined;
    return outcomes && test.ops[0] === "not in" ? negated(outcomes) : outcomes;
  }
  if (test.kind !== "Call") return undefined;
  const builtin = builtinCalled(ctx, test);
  if (builtin === "hasattr") return ofMember(ctx, test.args[0], test.args[1]);
  const outcomes =
    builtin === "getattr" && isNone(test.args[2]) ? ofMember(ctx, test.args[0], test.args[1]) : undefined;
  return outcomes && { ifTrue: outcomes.ifTrue, ifFalse: EVERY_RELEASE };
}

function ofMember(
  ctx: AuditContext,
  owner: Expression | undefined,
  name: Expression | undefined,
): Outcomes | undefined {
  if (!owner || !isString(name)) return undefined;
  const module = lastName(owner) === "__builtins__" ? "builtins" : standardName(ctx, owner);
  if (module === undefined) return undefined;
  const lacking = releasesLacking(`${module}.${name.value}`);
  if (lacking !== NO_RELEASE) return trueIn(EVERY_RELEASE & ~lacking);
  return isSurelyThere(`${module}.${name.value}`) ? trueIn(EVERY_RELEASE) : undefined;
}

function standardName(ctx: AuditContext, node: Expression): string | undefined {
  let root = node;
  while (root.kind === "Attribute") root = root.value;
  const [first] = ctx.binding(root)?.definitions ?? [];
  const isImported = first?.node.kind === "alias" && ctx.importedModule(first.node).path === undefined;
  const name = isImported ? ctx.qualifiedName(node) : undefined;
  return name && isStandardModule(name.split(".", 1)[0]!) ? name : undefined;
}

/** What code asks the library for, and no table knows to be gone, is asked for because an older Python lacked it. */
export function isSurelyThere(qualified: string): boolean {
  const [top, ...rest] = qualified.split(".");
  if (top === "builtins" && rest.length > 0) return BUILTINS[3].has(rest[0]!) && rest[0] !== "WindowsError";
  if (CORE_MODULES.has(qualified)) return true;
  return isStandardModule(top!) && !VARYING_MODULES.has(top!) && !rest.some((part) => part.startsWith("_"));
}

/** The releases in which the handlers of a `try` can run. */
export function releasesFallingBack(ctx: AuditContext, { body, handlers }: Try): Releases {
  const isProbe = handlers.every((handler) => caughtNames(handler).some((name) => PROBED_ERRORS.includes(name)));
  if (!isProbe) return EVERY_RELEASE;
  let releases = NO_RELEASE;
  for (const statement of body) {
    const wanted = namesWantedBy(ctx, statement);
    if (!wanted) return EVERY_RELEASE;
    for (const name of wanted) releases |= releasesLacking(name) || (isSurelyThere(name) ? NO_RELEASE : EVERY_RELEASE);
  }
  return releases;
}

/** The qualified names that a statement looks up, if it can fail in no other way. */
function namesWantedBy(ctx: AuditContext, statement: Statement): string[] | undefined {
  if (statement.kind === "Import" || statement.kind === "ImportFrom") {
    const modules = statement.names.map((alias) => ctx.importedModule(alias));
    if (modules.some(({ path }) => path !== undefined)) return undefined;
    return modules.map(({ name }, at) => (statement.kind === "Import" ? name : `${name}.${statement.names[at]!.name}`));
  }
  const isPlain =
    statement.kind === "Expr" ||
    (statement.kind === "Assign" && statement.targets.every(({ kind }) => kind === "Name"));
  if (!isPlain) return undefined;
  const items = statement.value.kind === "Tuple" ? statement.value.elts : [statement.value];
  const names = items
    .filter(({ kind }) => kind !== "Constant")
    .map((item) => (item.kind === "Name" && !ctx.binding(item) ? `builtins.${item.id}` : standardName(ctx, item)));
  return names.every((name) => name !== undefined) ? names : undefined;
}
