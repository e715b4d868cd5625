import { type Context, defineFixer, type Expression } from "../../engine/api.js";
import { renameMember } from "../questions/blocks.js";
import { inheritsFrom } from "../questions/receivers.js";

/** What Thread needs for itself. Python 2 hid these behind two underscores. */
const TAKEN = ["_bootstrap", "_delete", "_handle", "_ident", "_initialized", "_is_stopped", "_started", "_stop"];

export const threadAttributes = defineFixer({
  name: "thread-attributes",
  since: "3.0",
  summary: "Rename the attributes of a Thread that now hide its own",
  explanation: "A subclass that keeps its own `_stop`, `_started` or `_handle` can no longer be started or joined.",
  example: {
    before: "import threading\n\nclass Poller(threading.Thread):\n    def stop(self):\n        self._stop = True\n",
    after: "import threading\n\nclass Poller(threading.Thread):\n    def stop(self):\n        self._stop_ = True\n",
  },
  names: TAKEN,
  visit: {
    Attribute(node, ctx) {
      if (isThread(ctx, node.value))
        ctx.fix({ at: node, together: `thread ${node.attr}` }, () => ctx.rename(node, `${node.attr}_`));
      else if (ctx.typeOf(node.value).is("unknown") && ctx.once(threadAttributesOfFile).has(node.attr))
        ctx.report(
          node,
          `${ctx.flow.explain(node.value)}. If it is one of this file's threads, this is Thread's own attribute now: write ${node.attr}_`,
          { rank: "may-fail", cause: `thread ${ctx.path} ${node.attr}` },
        );
    },
    ClassDef(node, ctx) {
      const names = ctx.scopeInside(node)!.bindings;
      for (const name of TAKEN.filter((each) => names.has(each) && ctx.flow.classOf(node).inherits("threading.Thread")))
        ctx.fix({ at: names.get(name)!.definitions[0]!.node, together: `thread ${name}` }, () =>
          renameMember(ctx, node, name, `${name}_`),
        );
    },
  },
});

function threadAttributesOfFile(ctx: Context): Set<string> {
  const renamed = ctx
    .findAll(ctx.tree, "Attribute")
    .filter(({ attr, value }) => TAKEN.includes(attr) && isThread(ctx, value));
  return new Set(renamed.map(({ attr }) => attr));
}

function isThread(ctx: Context, node: Expression): boolean {
  return inheritsFrom(ctx, node, "threading.Thread") && ctx.typeOf(node).classes.some(({ path }) => path !== undefined);
}
