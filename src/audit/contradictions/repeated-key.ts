import type { Context, Expression, Node, Statement } from "../../engine/api.js";
import { dottedName, lastName, takes } from "../../fixers/questions/calls.js";
import { type AuditContext, defineCheck } from "../check.js";
import { MERGES, shortName, typeNamed } from "./merged-types.js";

interface Entry {
  /** What tells its table from others of the same block. */
  readonly table: string;
  readonly key: Expression;
  readonly value: Node;
}

export const repeatedKey = defineCheck({
  name: "repeated-key",
  summary: "One type registered twice, with different values",
  explanation:
    "A table with entries for `str` and `unicode`, or for `int` and `long`, now has one key twice, and loses an entry. " +
    "This reads dict displays, lists of pairs, and runs of `table[int] = ...`, `register(int, handler)` or " +
    "`@register(int)` in one block.",
  overlaps: ["renamed-builtins"],
  visit: {
    Dict({ keys, values }, ctx) {
      if (keys.length < 2 || keys.every((key) => key?.kind === "Constant")) return;
      checkEntries(
        ctx,
        keys.flatMap((key, index) => (key ? { table: "", key, value: values[index]! } : [])),
      );
    },
    List: checkPairs,
    Tuple: checkPairs,
    Module: checkBlock,
    ClassDef: checkBlock,
    FunctionDef: checkBlock,
    If: checkBlock,
  },
});

function checkPairs(node: Expression & { readonly elts: readonly Expression[] }, ctx: AuditContext): void {
  if (node.elts.length < 2 || node.elts[0]!.kind !== "Tuple") return;
  const parent = ctx.parent(node)!;
  const isTable = parent.kind === "Call" && /^(dict|OrderedDict|update)$/.test(lastName(parent.func) ?? "");
  const entries = node.elts.flatMap((pair) => {
    const [key, value, more] = pair.kind === "Tuple" ? pair.elts : [];
    return key && value && !more && isMerged(ctx, key) && (isTable || isHandler(ctx, value))
      ? { table: "", key, value }
      : [];
  });
  checkEntries(ctx, entries);
}

/** Any other statement may use the table, and so ends a run of entries. */
function checkBlock({ body }: { readonly body: readonly Statement[] }, ctx: AuditContext): void {
  if (body.length < 2) return;
  let run: Entry[] = [];
  for (const statement of body) {
    const entries = entriesOf(ctx, statement);
    if (entries) run.push(...entries);
    else if (run.length > 0) {
      checkEntries(ctx, run);
      run = [];
    }
  }
  checkEntries(ctx, run);
}

function entriesOf(ctx: Context, statement: Statement): Entry[] | undefined {
  const entry = (table: Expression, key: Expression, value: Node): Entry[] => {
    const name = key.kind !== "Constant" && isMerged(ctx, key) ? dottedName(table) : undefined;
    return name ? [{ table: name, key, value }] : [];
  };
  if (statement.kind === "FunctionDef" || statement.kind === "ClassDef")
    return statement.decorator_list.flatMap((each) =>
      each.kind === "Call" && takes(each, 1) && isRegistrar(each.func)
        ? entry(each.func, each.args[0]!, statement)
        : [],
    );
  if (statement.kind === "Assign" && statement.targets[0]!.kind === "Subscript")
    return statement.targets.flatMap((each) =>
      each.kind === "Subscript" ? entry(each.value, each.slice, statement.value) : [],
    );
  const call = statement.kind === "Expr" ? statement.value : undefined;
  if (call?.kind !== "Call" || !takes(call, 2) || /^(assert|fail)/.test(lastName(call.func) ?? "")) return undefined;
  return entry(call.func, call.args[0]!, call.args[1]!).filter(() => isHandler(ctx, call.args[1]!));
}

/** Other decorators that take a type, such as `@returns(int)`, say something of each function alone. */
function isRegistrar(decorator: Expression): boolean {
  return decorator.kind === "Attribute" && /^(register|when_type)/.test(decorator.attr);
}

function isMerged(ctx: Context, key: Expression): boolean {
  return MERGES.has(typeNamed(ctx, key) ?? "");
}

function isHandler(ctx: Context, value: Expression): boolean {
  const type = ctx.typeOf(value);
  return type.is("function") || (type.is("class") && type.classes.every(({ path }) => path !== undefined));
}

function checkEntries(ctx: AuditContext, entries: readonly Entry[]): void {
  if (entries.length < 2) return;
  const seen = new Map<string, Entry>();
  for (const entry of entries) {
    const type = typeNamed(ctx, entry.key) ?? "";
    const merge = MERGES.get(type);
    if (!merge) continue;
    const earlier = seen.get(`${entry.table} ${type}`);
    seen.set(`${entry.table} ${type}`, entry);
    if (!earlier || ctx.isSameCode(earlier.value, entry.value)) continue;
    ctx.report(
      entry.key,
      `${shortName(type)} has another entry at ${ctx.placeOf(earlier.key)}, and only one of them counts: ${merge.merged} are one now. ${merge.advice}`,
      { rank: "may-fail", cause: `entry ${ctx.path} ${type}` },
    );
  }
}
