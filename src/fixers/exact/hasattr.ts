import { defineFixer, type Helper, py } from "../../engine/api.js";
import { builtinCalled } from "../questions/calls.js";

const HAS_ATTRIBUTE: Helper = {
  name: "has_attribute",
  source: (name) => `
def ${name}(value, name):
    """Python 2's hasattr(), which took any error for a no."""
    try:
        getattr(value, name)
    except Exception:
        return False
    return True`,
};

export const hasattr = defineFixer({
  name: "hasattr",
  summary: "With --exact, let hasattr hide any error",
  explanation:
    "Python 2 answered False when a property or `__getattr__` raised anything at all. Python 3 lets all but AttributeError through.",
  names: ["hasattr"],
  visit: {
    Call(node, ctx) {
      const mayCompute = node.args[0] && ctx.exact && ctx.typeOf(node.args[0]).mayBe("instance", "unknown");
      if (mayCompute && builtinCalled(ctx, node) === "hasattr")
        ctx.replace(node.func, py`${ctx.helper(HAS_ATTRIBUTE)}`);
    },
  },
});
