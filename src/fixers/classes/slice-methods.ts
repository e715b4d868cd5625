import { TokenKind } from "../../cst/tokens.js";
import {
  type ClassDef,
  type ClassInfo,
  type Code,
  type Context,
  defineFixer,
  type Expression,
  type FunctionDef,
  type Helper,
  type Node,
  py,
  type Slice,
} from "../../engine/api.js";
import { firstAtLeast } from "../../source/positions.js";
import { isDocstring, methodOf, prepend } from "../questions/blocks.js";
import { callOf, isMethodCall, takes } from "../questions/calls.js";
import { isReceiver } from "../questions/receivers.js";
import { allowForOpenBounds, reportUnexpectedSlices } from "./slice-bounds.js";

const VERBS = ["get", "set", "del"];

const SLICE_BOUNDS: Helper = {
  name: "slice_bounds",
  source: (name, spell) => `
def ${name}(sequence, key):
    """As Python 2 gave them: counted from the start, and not cut to the length."""
    bounds = (key.start or 0, ${spell.importModule("sys")}.maxsize if key.stop is None else key.stop)
    return [bound + len(sequence) if bound < 0 else bound for bound in bounds]`,
};

export const sliceMethods = defineFixer({
  name: "slice-methods",
  since: "3.0",
  summary: "Send plain slices on to __getslice__ and its kin",
  explanation:
    "Python 3 gives every slice to `__getitem__`, which now passes one without a step to the old method, with the same " +
    "bounds as before. An old method that only passed its slice the other way is removed. In a subclass of `list` or `tuple`, slices still go to that base. " +
    "A classic class that computes with a slice's bounds, which may be `None` now, gets a finding.",
  names: VERBS.map((verb) => `__${verb}slice__`),
  visit: {
    ClassDef(node, ctx) {
      for (const verb of VERBS) {
        const old = methodOf(node, `__${verb}slice__`);
        if (old) ctx.fix({ at: old }, () => forward(ctx, node, old, verb));
        else {
          dropBorrowed(ctx, node, verb);
          passSlicesToBase(ctx, node, verb);
          allowForOpenBounds(ctx, node, verb);
        }
      }
    },
    Attribute(node, ctx) {
      const call = callOf(ctx, node);
      const type = ctx.typeOf(node.value);
      const owner = ctx.enclosing(node, "ClassDef");
      const isUnbound = ctx.qualifiedName(node.value)?.startsWith("builtins.") ?? false;
      const isOfBuiltin =
        isUnbound ||
        type.is("list", "tuple", "str") ||
        (type.is("instance") &&
          type.classes.length > 0 &&
          type.classes.every((info) => hasBuiltins(info, node.attr))) ||
        (node.value.kind === "Call" &&
          owner &&
          !ctx.flow
            .classOf(owner)
            .order.slice(1)
            .some((base) => base.defines(node.attr)));
      if (!call || !isOfBuiltin || !takes(call, isUnbound ? 3 : 2, 4)) return;
      const [receiver, [start, stop, ...rest]] = isUnbound
        ? [call.args[0], call.args.slice(1)]
        : [undefined, call.args];
      ctx.replace(
        call,
        py`${node.value}.${node.attr.replace("slice", "item")}(${receiver}, ${ctx.builtin("slice")}(${start}, ${stop}), ${rest})`,
      );
    },
  },
});

/** Whether the slice method that its instances had was that of a builtin base. */
function hasBuiltins(info: ClassInfo, method: string): boolean {
  const isSequence = ["list", "tuple", "str", "unicode"].some((name) => info.inherits(`builtins.${name}`));
  return isSequence && [info, ...info.subclasses].every((each) => !each.find(method));
}

/** A builtin sequence had slice methods of its own, so that an overriding `__getitem__` never saw a plain slice. */
function passSlicesToBase(ctx: Context, owner: ClassDef, verb: string): void {
  const item = methodOf(owner, `__${verb}item__`);
  if (!item || handlesSlices(ctx, item)) return;
  const info = ctx.flow.classOf(owner);
  if (verb === "get" && !info.find("__getslice__")) reportUnexpectedSlices(ctx, info, item);
  const base = ["list", "tuple"].find((name) => info.inherits(`builtins.${name}`));
  const [self, key, value] = item.args.args.map(({ arg }) => arg);
  if (!base || !key || info.find(`__${verb}slice__`)) return;
  ctx.fix({ at: item, message: `Plain slices went to ${base} itself` }, () => {
    const call =
      info.order[1]?.path === undefined && info.bases.length === 1
        ? py`super().${item.name}(${key}, ${value})`
        : py`${ctx.builtin(base)}.${item.name}(${self}, ${key}, ${value})`;
    prepend(
      ctx,
      item.body,
      py`if isinstance(${key}, ${ctx.builtin("slice")}) and ${key}.step is None:\n    return ${call}`,
    );
  });
}

/** `__getslice__ = wrap(list.__getslice__)` raises now, and the class's own `__getitem__` gets the slices. */
function dropBorrowed(ctx: Context, owner: ClassDef, verb: string): void {
  const { bindings } = ctx.scopeInside(owner)!;
  const old = bindings.get(`__${verb}slice__`);
  const statement = old?.references.length === 0 ? ctx.parent(old.definitions[0]!.node) : undefined;
  if (statement?.kind !== "Assign" || statement.targets.length > 1) return;
  const isBorrowed = ctx
    .findAll(statement.value, "Attribute")
    .some((each) => each.attr === old!.name && ctx.qualifiedName(each)?.startsWith("builtins."));
  if (isBorrowed && (bindings.has(`__${verb}item__`) || statement.value.kind === "Attribute"))
    ctx.fix({ at: statement }, () => ctx.remove(statement));
}

function isSliceType(ctx: Context, node: Expression): boolean {
  return ctx.isBuiltin(node, "slice") || ctx.qualifiedName(node) === "types.SliceType";
}

function handlesSlices(ctx: Context, method: FunctionDef): boolean {
  return [...ctx.findAll(method, "Name"), ...ctx.findAll(method, "Attribute")].some((node) => isSliceType(ctx, node));
}

/** `self[i:j:]`, `self[slice(i, j)]` and `self.__getitem__(slice(i, j))`, in the old method. */
function passesSliceOn(ctx: Context, old: FunctionDef, verb: string): Node[] {
  const isSlice = (key: Expression | undefined): boolean =>
    key?.kind === "Call" ? isSliceType(ctx, key.func) : key?.kind === "Slice" && colonsIn(ctx, key) === 2;
  return [
    ...ctx.findAll(old, "Subscript").filter(({ value, slice }) => isReceiver(ctx, value) && isSlice(slice)),
    ...ctx
      .findAll(old, "Call")
      .filter(
        (call) => isMethodCall(call, `__${verb}item__`) && isReceiver(ctx, call.func.value) && isSlice(call.args[0]),
      ),
  ];
}

function colonsIn(ctx: Context, { start, end }: Slice): number {
  const { kinds, starts, count } = ctx.tree.index.tokens;
  return kinds
    .slice(firstAtLeast(starts, start, count), firstAtLeast(starts, end, count))
    .filter((kind) => kind === TokenKind.Colon).length;
}

/** Such a method can tell a bound beyond the end from one at the end. */
function comparesBounds(ctx: Context, old: FunctionDef): boolean {
  const reads = old.args.args.slice(1, 3).flatMap((bound) => ctx.binding(bound)?.references ?? []);
  return reads.some((read) => ctx.parent(read)!.kind === "Compare");
}

function forward(ctx: Context, owner: ClassDef, old: FunctionDef, verb: string): void {
  const item = methodOf(owner, `__${verb}item__`);
  const [passed] = passesSliceOn(ctx, old, verb);
  const [only, other] = old.body.filter((statement) => !isDocstring(statement));
  if (passed && !other && ctx.parent(passed) === only) return ctx.remove(old);
  if (passed)
    return ctx.report(
      old,
      `Python 3 never calls ${old.name}, and it does more than pass its slice on. Move the rest into __${verb}item__`,
      { rank: "may-fail" },
    );
  const [self = "self", key = "key", value = verb === "set" ? "value" : undefined] =
    item?.args.args.map(({ arg }) => arg) ?? [];
  const hasLength =
    ctx.flow.classOf(owner).find("__len__") !== undefined ||
    ctx.flow.classOf(owner).order.some(({ path, qualifiedName }) => !path && qualifiedName !== "builtins.object");
  const bounds =
    hasLength && comparesBounds(ctx, old)
      ? py`*${ctx.helper(SLICE_BOUNDS)}(${self}, ${key})`
      : hasLength
        ? py`*${key}.indices(len(${self}))[:2]`
        : py`${key}.start or 0, ${ctx.importModule("sys")}.maxsize if ${key}.stop is None else ${key}.stop`;
  const passing: Code = py`
    if isinstance(${key}, ${ctx.builtin("slice")}) and ${key}.step is None:
        return ${self}.${old.name}(${hasLength ? bounds : py`*${bounds}`}, ${value})`;
  if (item) return prepend(ctx, item.body, passing);
  ctx.insertBefore(
    old,
    py`
    def __${verb}item__(self, key, ${value}):
        ${passing}
        return super().__${verb}item__(key, ${value})`,
  );
}
