import { defineFixer, py } from "../../engine/api.js";
import { libraryName } from "./lookup.js";

export const dictMixin = defineFixer({
  name: "dict-mixin",
  since: "3.3",
  dialect: 2,
  summary: "Give a former DictMixin the methods that MutableMapping asks for",
  explanation:
    "DictMixin built everything on `keys`, and MutableMapping builds on `__iter__` and `__len__`. A class that cannot be changed says so.",
  visit: {
    ClassDef(node, ctx) {
      if (!node.bases.some((base) => libraryName(ctx, base) === "UserDict.DictMixin")) return;
      const info = ctx.flow.classOf(node);
      const add = (name: string, parameters: string, body: string): void => {
        if (!info.find(name)) ctx.insertAfter(node.body.at(-1)!, py.code(`def ${name}(${parameters}):\n    ${body}`));
      };
      if (info.find("keys")) add("__iter__", "self", "return iter(self.keys())");
      add("__len__", "self", info.find("keys") ? "return len(self.keys())" : "return sum(1 for _ in self)");
      add("__setitem__", "self, key, value", 'raise TypeError("items cannot be set")');
      add("__delitem__", "self, key", 'raise TypeError("items cannot be deleted")');
    },
  },
});
