import { BUILTINS } from "../../analysis/language/builtin-names.js";
import { type Call, isStandardModule, type Name, type Node, type Scope } from "../../engine/api.js";
import { builtinCalled, callOf } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { isExpected } from "../questions/handlers.js";
import { isUnreached } from "../questions/reach.js";
import { lossOfModule } from "../questions/removals.js";
import { comprehensionVariables } from "./questions/comprehensions.js";
import { hasHiddenGlobals, starImportsOf, starsOffer } from "./questions/exports.js";
import { isSupplied } from "./questions/library-losses.js";

/** What gettext, IPython and Sphinx provide to the code that they serve. */
const PROVIDED = new Set(["_", "get_ipython", "display", "tags"]);
/** A file that lacks more names than this is meant to be run by something that provides them. */
const MOST_MISTAKES = 3;

export const unboundName = defineCheck({
  name: "unbound-name",
  summary: "A name that nothing binds",
  explanation:
    "It says why, where Python 3 is the reason: the name is a comprehension's variable, a class's variable in a " +
    "comprehension, or a local that only `exec` sets. Otherwise it is silent where `import *`, `globals()` or another " +
    "module may bind the name. A file that lacks many names gets one finding, since its host may provide them. " +
    "A conversion passes over a name that was unbound in Python 2 too.",
  overlaps: ["comprehension-scope", "exec-locals"],
  visit: {
    Module(_, ctx) {
      const unexplained: Name[][] = [];
      for (const [name, all] of ctx.file.scopes.unbound) {
        if (BUILTINS[2].has(name) || BUILTINS[3].has(name) || mayBeProvided(ctx, name)) continue;
        const reads = all.filter((read) => !ctx.scope(read).lookup(name) && isEvaluated(ctx, read));
        const starred = reads.length > 0 ? starsOffer(ctx, ctx.file, name) : "yes";
        if (starred === "yes") continue;
        const isSure = starred === "no" && !hasHiddenGlobals(ctx.file);
        const rest = reads.filter((read) => !reportExplained(ctx, read, isSure));
        const isProbed = rest.some((read) => isExpected(ctx, read, "NameError"));
        // A name that is a whole statement is there to raise, as in an abstract method.
        const reached =
          isSure && !isProbed ? rest.filter((read) => !isUnreached(ctx, read) && !ctx.isDiscarded(read)) : [];
        if (reached.length > 0 && !isExcerpt(ctx) && !isAsBefore(ctx, name)) unexplained.push(reached);
      }
      reportUnexplained(ctx, unexplained);
    },
  },
});

/** A notebook's magics bind names, and a text with no file is often cut out of one. */
function isExcerpt({ path }: AuditContext): boolean {
  return path.endsWith(".ipynb") || path.startsWith("<");
}

/** Whether it failed in Python 2 as well, or its host provided the name. An `import *` may have brought it then. */
function isAsBefore(ctx: AuditContext, name: string): boolean {
  return starImportsOf(ctx.file).length === 0 && ctx.wasUnbound(name);
}

function mayBeProvided(ctx: AuditContext, name: string): boolean {
  if (name.startsWith("__") ? !lossOfModule(name) : PROVIDED.has(name)) return true;
  return isSupplied(ctx, `builtins.${name}`) || isSupplied(ctx, `${ctx.moduleName}.${name}`);
}

/** An annotation may never be. */
function isEvaluated(ctx: AuditContext, read: Name): boolean {
  const holder = ctx.enclosing(read, "arg", "AnnAssign", "FunctionDef", "AsyncFunctionDef");
  const annotation = holder && ("annotation" in holder ? holder.annotation : holder.returns);
  return !annotation || !ctx.isWithin(read, annotation);
}

function reportExplained(ctx: AuditContext, read: Name, isSure: boolean): boolean {
  const scope = ctx.scope(read);
  let outer = scope;
  while (outer.kind === "comprehension") outer = outer.parent!;
  const report = (origin: Node, reason: string): boolean => {
    const [rank, cause] = [isSure ? "will-fail" : "may-fail", `unbound ${ctx.placeOf(origin)}`] as const;
    ctx.report(read, `\`${read.id}\` raises NameError here, since ${reason}`, { rank, cause, raises: "NameError" });
    return true;
  };
  if (scope !== outer && outer.kind === "class" && outer.bindings.has(read.id))
    return report(scope.node, "a comprehension does not see the names of its class: write it as a loop");
  const leaker = ctx.once(comprehensionVariables).get(outer)?.get(read.id);
  if (leaker && leaker.end <= read.start && (isSure || isOnlyFromLibrary(ctx, read)))
    return report(
      leaker,
      `the comprehension at ${ctx.placeOf(leaker)} keeps its variable to itself: write it as a loop`,
    );
  const exec = outer.usesReflection ? ctx.once(firstExecs).get(outer) : undefined;
  if (exec && outer.kind === "function" && exec.end <= read.start && (isSure || isOnlyFromLibrary(ctx, read)))
    return report(
      exec,
      `the exec at ${ctx.placeOf(exec)} cannot bind a local: give it a dict, and read the name from that`,
    );
  return false;
}

/** Whether nothing but an `import *` from the library could bind it, and that is not known to. */
function isOnlyFromLibrary(ctx: AuditContext, read: Name): boolean {
  const isStandard = starImportsOf(ctx.file).every(({ module }) => isStandardModule(module ?? ""));
  const isCalled = callOf(ctx, read) !== undefined;
  const isKnown = ctx.flow.externalName(read) !== undefined || !ctx.typeOf(read).is("unknown");
  return isStandard && !isCalled && !isKnown && !hasHiddenGlobals(ctx.file);
}

function firstExecs(ctx: AuditContext): ReadonlyMap<Scope, Call> {
  const isLocal = (call: Call): boolean => call.args.length === 1 || builtinCalled(ctx, call.args.at(-1)) === "locals";
  const execs = ctx.findAll(ctx.tree, "Call").filter((call) => builtinCalled(ctx, call) === "exec" && isLocal(call));
  return new Map(execs.toReversed().map((call) => [ctx.scope(call), call]));
}

function reportUnexplained(ctx: AuditContext, readsByName: readonly (readonly Name[])[]): void {
  const firsts = readsByName.map((reads) => reads[0]!);
  const unknown = firsts.filter(({ id }) => !isStandardModule(id));
  const isFragment = unknown.length > MOST_MISTAKES;
  if (isFragment) {
    const names = unknown.slice(0, MOST_MISTAKES).map(({ id }) => `\`${id}\``);
    const message = `nothing binds ${names.join(", ")} and others, so they raise NameError unless what runs this file provides them`;
    ctx.report(unknown[0]!, message, { rank: "check" });
  }
  for (const read of readsByName.flat()) {
    if (isFragment && !isStandardModule(read.id)) continue;
    const advice = lossOfModule(read.id)?.advice ?? (isStandardModule(read.id) ? "import it" : "define or import it");
    const fault = { rank: "will-fail", cause: `unbound ${ctx.path} ${read.id}`, raises: "NameError" } as const;
    const isUnrelatedToPort = !lossOfModule(read.id);
    ctx.report(read, `nothing binds \`${read.id}\`, so this raises NameError: ${advice}`, {
      ...fault,
      isUnrelatedToPort,
    });
  }
}
