import { type Call, type Context, defineFixer, py } from "../../engine/api.js";
import { methodOf } from "../questions/blocks.js";
import { callOf, isMethodCall, takes } from "../questions/calls.js";
import { isOwnAttribute, ownDefiners } from "../questions/receivers.js";

export const importHooks = defineFixer({
  name: "import-hooks",
  since: "3.4",
  summary: "Give an import hook the find_spec that Python now calls",
  explanation:
    "Since 3.12 a finder on `sys.meta_path` or from `sys.path_hooks` is not asked for `find_module`, and the library's " +
    "own finders lack it. The class gains a `find_spec` that calls it, in a file that mentions one of those lists.",
  example: {
    before: "finder.find_module(name).load_module(name)\n",
    after: "finder.find_spec(name).loader.load_module(name)\n",
  },
  names: ["find_module"],
  visit: {
    ClassDef(node, ctx) {
      const method = methodOf(node, "find_module");
      if (!method || ctx.guardedFor(node) === 2 || ctx.flow.classOf(node).find("find_spec")) return;
      const lists = ctx.once(hookLists);
      const isOnMetaPath = lists.has("sys.meta_path") && method.args.args.length === 3;
      if (!isOnMetaPath && !lists.has("sys.path_hooks")) return;
      const [parameters, passed] = isOnMetaPath ? ["name, path=None", "name, path"] : ["name", "name"];
      ctx.insertAfter(
        method,
        py.code(`def find_spec(self, ${parameters}, target=None):
    loader = self.find_module(${passed})
    return None if loader is None else ${ctx.importModule("importlib.util")}.spec_from_loader(name, loader)`),
      );
    },
    Call(node, ctx) {
      if (!isMethodCall(node, "find_module") || !takes(node, 1) || !isLoadedAtOnce(ctx, node)) return;
      if (ctx.guardedFor(node) === 2) return;
      if (isOwnAttribute(ctx, node.func)) return;
      if (ownDefiners(ctx, node.func).length > 0)
        return ctx.report(node, "the library's finders have no find_module since 3.12. Write find_spec(name).loader", {
          rank: "may-fail",
        });
      ctx.rename(node.func, "find_spec");
      ctx.replace(node, py`${node}.loader`);
    },
  },
});

function hookLists(ctx: Context): Set<string | undefined> {
  const lists = ctx.findAll(ctx.tree, "Attribute").filter(({ attr }) => attr === "meta_path" || attr === "path_hooks");
  return new Set(lists.map((list) => ctx.qualifiedName(list)));
}

function isLoadedAtOnce(ctx: Context, finding: Call): boolean {
  return isMethodCall(callOf(ctx, ctx.parent(finding)!), "load_module");
}
