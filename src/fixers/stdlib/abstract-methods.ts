import { type ClassDef, type Context, defineFixer, py } from "../../engine/api.js";
import { again } from "../questions/calls.js";
import { libraryName } from "./lookup.js";

/** What DictMixin gave as lists, and MutableMapping gives as views. */
const LISTS: Readonly<Record<string, string>> = {
  "UserDict.DictMixin.items": "[(key, self[key]) for key in self]",
  "UserDict.DictMixin.values": "[self[key] for key in self]",
};

const FULL_MAPPINGS = /^(builtins\.dict|collections\.(OrderedDict|defaultdict)|UserDict\.(Iterable)?UserDict)$/;

export const abstractMethods = defineFixer({
  name: "abstract-methods",
  since: "3.3",
  dialect: 2,
  summary: "Give a class the methods that its abstract base now asks for",
  explanation:
    "DictMixin built everything on `keys`, and MutableMapping builds on `__iter__` and `__len__`. A class that borrows " +
    "its `items` or `values` still gives lists. `numbers.Real` asks for `__floor__`, `__ceil__` and `__round__`.",
  visit: {
    ClassDef(node, ctx) {
      const bases = node.bases.map((base) => libraryName(ctx, base) ?? ctx.flow.externalName(base) ?? "");
      const isNumber = bases.some((name) => /^numbers\.(Real|Rational|Integral)$/.test(name));
      const mixin = bases.indexOf("UserDict.DictMixin");
      if (!isNumber && mixin < 0) return;
      const info = ctx.flow.classOf(node);
      const add = (name: string, parameters: string, body: string): void => {
        if (!info.find(name)) ctx.insertAfter(node.body.at(-1)!, py.code(`def ${name}(${parameters}):\n    ${body}`));
      };
      if (isNumber) {
        add("__floor__", "self", "return int(self // 1)");
        add("__ceil__", "self", "return -int(-self // 1)");
        return add("__round__", "self, ndigits=None", "return round(float(self), ndigits)");
      }
      keepBorrowedLists(ctx, node);
      reportMetaclass(ctx, node);
      const full = info.bases.findIndex(({ order }) => order.some((each) => FULL_MAPPINGS.test(each.qualifiedName)));
      if (full >= 0 && full < mixin) return;
      // DictMixin had no `keys`, so the other base gave them. That of MutableMapping asks `__iter__`.
      if (full >= 0 && !info.order.some((each) => each.path !== undefined && each.defines("keys")))
        ctx.insertAfter(
          node.body.at(-1)!,
          py`def keys(self):\n    return ${ctx.builtin("list")}(${again(ctx, node.bases[full]!)}.keys(self))`,
        );
      add("__iter__", "self", "return iter(self.keys())");
      add("__len__", "self", info.find("keys") ? "return len(self.keys())" : "return sum(1 for _ in self)");
      add("__repr__", "self", "return repr(dict(self))");
      if (full >= 0) {
        // The abstract methods come first in the search, and would hide those of the other base.
        const other = node.bases[full]!;
        for (const name of ["__getitem__", "__setitem__", "__delitem__"])
          if (!info.defines(name)) ctx.insertAfter(node.body.at(-1)!, py`${name} = ${again(ctx, other)}.${name}`);
        return;
      }
      add("__setitem__", "self, key, value", 'raise TypeError("items cannot be set")');
      add("__delitem__", "self, key", 'raise TypeError("items cannot be deleted")');
    },
  },
});

function keepBorrowedLists(ctx: Context, owner: ClassDef): void {
  for (const statement of owner.body) {
    if (statement.kind !== "Assign" || statement.targets.length > 1) continue;
    const [[target], borrowed] = [statement.targets, libraryName(ctx, statement.value) ?? ""];
    if (target?.kind === "Name" && Object.hasOwn(LISTS, borrowed))
      ctx.replace(statement, py.code(`def ${target.id}(self):\n    return ${LISTS[borrowed]}`));
  }
}

function reportMetaclass(ctx: Context, owner: ClassDef): void {
  const [given] = ctx.scopeInside(owner)!.bindings.get("__metaclass__")?.definitions ?? [];
  const classes = given ? ctx.typeOf(given.node).classes : [];
  if (classes.some((info) => info.path !== undefined && !info.inherits("abc.ABCMeta")))
    ctx.report(
      given!.node,
      "MutableMapping has a metaclass, so this one conflicts with it. Derive it from abc.ABCMeta",
      {
        rank: "will-fail",
      },
    );
}
