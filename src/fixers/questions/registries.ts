// Tables that have types for keys, however they are filled.
import type { Context, Expression, Node } from "../../engine/api.js";
import { builtinCalled } from "./calls.js";

/** A type that is given a value: by `{T: value}`, by `table[T] = value`, or by `register(T, value)`. */
interface Registration {
  readonly type: Expression;
  readonly registry: Expression;
  readonly values: readonly Node[];
}

function registrationOf(ctx: Context, type: Expression): Registration | undefined {
  const parent = ctx.parent(type)!;
  const statement = ctx.parent(parent);
  if (parent.kind === "Dict" && parent.keys.includes(type))
    return { type, registry: parent, values: [parent.values[parent.keys.indexOf(type)]!] };
  if (parent.kind === "Subscript" && parent.ctx === "Store" && statement?.kind === "Assign")
    return { type, registry: parent.value, values: [statement.value] };
  const isCall = parent.kind === "Call" && parent.args[0] === type && parent.args.length > 1;
  if (!isCall || statement?.kind !== "Expr" || builtinCalled(ctx, parent)) return undefined;
  // A test that is given the type and a sample registers nothing.
  const isHandler = ctx.typeOf(parent.args[1]!).mayBe("function", "class");
  return isHandler ? { type, registry: parent.func, values: parent.args.slice(1) } : undefined;
}

const REGISTERED_TYPES = /^(builtins\.(int|str|unicode)|types\.(Int|String|Unicode)Type)$/;

function registrations(ctx: Context): Registration[] {
  return [...ctx.findAll(ctx.tree, "Name"), ...ctx.findAll(ctx.tree, "Attribute")]
    .flatMap((node) => registrationOf(ctx, node) ?? [])
    .filter(({ type }) => REGISTERED_TYPES.test(ctx.qualifiedName(type) ?? ""));
}

/** If the type is a key of a table: another key, that `isTwin`, to which the table gives something else. */
export function rivalOf(ctx: Context, type: Expression, isTwin: (type: Expression) => boolean): Expression | undefined {
  const own = registrationOf(ctx, type);
  const other = own && twinOf(ctx, own, isTwin);
  const isSame = own?.values.every(
    (value, index) => other?.values[index] && ctx.isSameCode(value, other.values[index]),
  );
  return isSame ? undefined : other?.type;
}

/** Whether the type is a key of a table that has a twin of it too. */
export function isBesideTwin(ctx: Context, type: Expression, isTwin: (type: Expression) => boolean): boolean {
  const own = registrationOf(ctx, type);
  return own !== undefined && twinOf(ctx, own, isTwin) !== undefined;
}

function twinOf(ctx: Context, own: Registration, isTwin: (type: Expression) => boolean): Registration | undefined {
  return ctx
    .once(registrations)
    .find(
      ({ type, registry }) =>
        isTwin(type) &&
        (registry === own.registry || (registry.kind !== "Dict" && ctx.isSameCode(registry, own.registry))),
    );
}
