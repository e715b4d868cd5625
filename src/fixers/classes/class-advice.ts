import { defineFixer, py } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { isString, lastName } from "../questions/calls.js";

/** Each call that advised a class from within its body, with the module and name of its decorator. */
const DECORATORS: ReadonlyMap<string, readonly [module: string, name: string]> = new Map([
  ["zope.interface.implements", ["zope.interface", "implementer"]],
  ["zope.interface.implementsOnly", ["zope.interface", "implementer_only"]],
  ["zope.interface.classProvides", ["zope.interface", "provider"]],
  ["zope.component.adapts", ["zope.component", "adapter"]],
]);

export const classAdvice = defineFixer({
  name: "class-advice",
  since: "3.0",
  summary: "Turn implements() and its kin into class decorators",
  explanation:
    "These put a `__metaclass__` into the body that called them, which Python 3 ignores. " +
    "Code of your own that does so gets a finding.",
  example: {
    before: "from zope.interface import implements\n\nclass Door:\n    implements(IOpens)\n    width = 80\n",
    after: "from zope.interface import implementer\n\n@implementer(IOpens)\nclass Door:\n    width = 80\n",
  },
  visit: {
    ClassDef(node, ctx) {
      for (const statement of node.body) {
        const call = statement.kind === "Expr" ? statement.value : undefined;
        const decorator = call?.kind === "Call" ? DECORATORS.get(ctx.flow.externalName(call.func) ?? "") : undefined;
        if (call?.kind !== "Call" || !decorator) continue;
        const [module, name] = decorator;
        if (ctx.findAll(call, "Name").some((each) => ctx.binding(each)?.scope === ctx.scopeInside(node))) {
          const message = `Python 3 refuses this call in a class. Use the decorator ${module}.${name}`;
          ctx.report(call, message, { rank: "will-fail" });
          continue;
        }
        const callee = call.func.kind === "Attribute" ? py`${call.func.value}.${name}` : ctx.importName(module, name);
        ctx.addDecorator(node, py`${callee}(${call.args})`);
        ctx.remove(statement);
      }
    },
    Subscript(node, ctx) {
      if (node.ctx !== "Store" || !isString(node.slice) || node.slice.value !== "__metaclass__") return;
      const source = soleAssignment(ctx, node.value)?.value ?? node.value;
      const home = ctx.enclosing(node, "FunctionDef");
      const readsFrames = home && ctx.findAll(home, "Call").some(({ func }) => lastName(func) === "_getframe");
      if (lastName(source) === "f_locals" || readsFrames)
        ctx.report(
          node,
          "Python 3 ignores a __metaclass__ that is put into the body of a class, so this has no effect. Offer a class decorator instead",
          { rank: "may-fail" },
        );
    },
  },
});
