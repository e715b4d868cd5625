import { type Alias, type Context, defineFixer, py, type Statement } from "../../engine/api.js";
import { movedModule, movedName } from "./lookup.js";

export const importFallbacks = defineFixer({
  name: "import-fallbacks",
  whenUnsure: "fix",
  summary: "Collapse a try that falls back between two names of one module",
  explanation:
    "It goes only if both branches bind the same names to what is now the same thing, and at least one of them names something that has moved. " +
    "Where the fallback defines the function itself, the import asks for its successor.",
  example: {
    before: "try:\n    import cPickle as pickle\nexcept ImportError:\n    import pickle\n",
    after: "import pickle\n",
  },
  fixesGuardedCode: true,
  visit: {
    Try(node, ctx) {
      const [handler, other] = node.handlers;
      if (!handler || other || node.orelse.length + node.finalbody.length > 0 || !ctx.isRunning("moved-modules"))
        return;
      if (probesInVain(ctx, node.body, handler.body)) return ctx.remove(node, { message: "No Python needs this now" });
      const [first, second] = [node.body, handler.body].map((block) => meaningOf(ctx, block));
      if (first && second && first.meaning === second.meaning && (first.isMoved || second.isMoved)) {
        ctx.replace(node, py`${first.isMoved && !second.isMoved ? handler.body : node.body}`);
      } else if (ctx.dialect === 2) preferLibrary(ctx, node.body, handler.body);
    },
  },
});

/** A fallback that defines the name itself is for an older Python, and would now run in the place of the library's. */
function preferLibrary(ctx: Context, [attempt, other]: readonly Statement[], fallback: readonly Statement[]): void {
  if (attempt?.kind !== "ImportFrom" || other || attempt.names.length > 1) return;
  const alias = attempt.names[0]!;
  const [{ name: module, path }, bound] = [ctx.importedModule(alias), alias.asname ?? alias.name];
  const home = path === undefined && ctx.guardedFor(alias) === 2 && movedName(ctx, `${module}.${alias.name}`);
  const defines = (each: Statement): boolean => each.kind === "FunctionDef" && each.name === bound;
  if (!home || home.module === "" || !fallback.some(defines)) return;
  const spelling = home.name === bound ? bound : `${home.name} as ${bound}`;
  ctx.replace(attempt, py.code(`from ${home.module} import ${spelling}`), {
    message: "The fallback is for a Python that had no such function",
  });
}

/** `try: basestring`, with a stand-in for a Python older than that, whose uses are now those of its successor. */
function probesInVain(ctx: Context, [probe, ...rest]: readonly Statement[], fallback: readonly Statement[]): boolean {
  const [standIn, ...others] = fallback;
  if (probe?.kind !== "Expr" || standIn?.kind !== "Assign" || rest.length + others.length > 0) return false;
  const sides = [probe.value, standIn.targets[0]!];
  return ctx.isRunning("renamed-builtins") && sides.every((side) => ctx.isBuiltin(side, "basestring"));
}

function meaningOf(ctx: Context, block: readonly Statement[]): { meaning: string; isMoved: boolean } | undefined {
  const aliases = block.flatMap((statement): readonly (Alias | undefined)[] =>
    statement.kind === "Import" || statement.kind === "ImportFrom" ? statement.names : [undefined],
  );
  let isMoved = false;
  const meanings: string[] = [];
  for (const alias of aliases) {
    if (!alias || ctx.importedModule(alias).path !== undefined) return undefined;
    const { name: module } = ctx.importedModule(alias);
    const member = ctx.parent(alias)!.kind === "ImportFrom" ? `.${alias.name}` : "";
    const home = movedName(ctx, module + member);
    const now = home
      ? `${home.module}.${home.name}`
      : (movedModule(ctx, module + member) ?? (movedModule(ctx, module) ?? module) + member);
    isMoved ||= now !== module + member;
    meanings.push(`${alias.asname ?? alias.name}=${now}`);
  }
  return { meaning: meanings.sort().join(), isMoved };
}

/** Whether the import lies in a `try` that has been collapsed, and so is no probe any more. */
export function isCollapsed(ctx: Context, alias: Alias | Statement): boolean {
  const attempt = ctx.enclosing(alias, "Try");
  return attempt !== undefined && ctx.isEdited(attempt);
}
