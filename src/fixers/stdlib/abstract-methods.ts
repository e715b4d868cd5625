import { defineFixer, py } from "../../engine/api.js";
import { libraryName } from "./lookup.js";

export const abstractMethods = defineFixer({
  name: "abstract-methods",
  since: "3.3",
  dialect: 2,
  summary: "Give a class the methods that its abstract base now asks for",
  explanation:
    "DictMixin built everything on `keys`, and MutableMapping builds on `__iter__` and `__len__`. `numbers.Real` asks for `__floor__`, `__ceil__` and `__round__`.",
  visit: {
    ClassDef(node, ctx) {
      const bases = node.bases.map((base) => libraryName(ctx, base) ?? ctx.flow.externalName(base) ?? "");
      const isNumber = bases.some((name) => /^numbers\.(Real|Rational|Integral)$/.test(name));
      if (!isNumber && !bases.includes("UserDict.DictMixin")) return;
      const info = ctx.flow.classOf(node);
      const add = (name: string, parameters: string, body: string): void => {
        if (!info.find(name)) ctx.insertAfter(node.body.at(-1)!, py.code(`def ${name}(${parameters}):\n    ${body}`));
      };
      if (isNumber) {
        add("__floor__", "self", "return int(self // 1)");
        add("__ceil__", "self", "return -int(-self // 1)");
        return add("__round__", "self, ndigits=None", "return round(float(self), ndigits)");
      }
      if (info.find("keys")) add("__iter__", "self", "return iter(self.keys())");
      add("__len__", "self", info.find("keys") ? "return len(self.keys())" : "return sum(1 for _ in self)");
      add("__repr__", "self", "return repr(dict(self))");
      add("__setitem__", "self, key, value", 'raise TypeError("items cannot be set")');
      add("__delitem__", "self, key", 'raise TypeError("items cannot be deleted")');
    },
  },
});
