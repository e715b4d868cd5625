import { defineFixer, type Helper, py } from "../../engine/api.js";
import { proxyLookupOf } from "../questions/blocks.js";

const FORWARDED =
  "__len__ __getitem__ __setitem__ __delitem__ __contains__ __iter__ __call__ __str__ __repr__ __add__ __sub__ __mul__ __int__ __float__".split(
    " ",
  );

const FORWARDING: Helper = {
  name: "forwards_special_methods",
  source: (name) => `
def ${name}(cls):
    """Look special methods up through __getattr__, as for a classic class."""
    def forward(name):
        def method(self, *args, **kwargs):
            try:
                found = self.__getattr__(name)
            except AttributeError:
                if name in ("__str__", "__repr__"):
                    return getattr(object, name)(self)
                if name == "__iter__":
                    return (self[index] for index in range(len(self)))
                raise
            return found(*args, **kwargs)
        return method

    for name in "${FORWARDED.join(" ")}".split():
        if getattr(cls, name, None) is getattr(object, name, None) or name == "__call__" and name not in vars(cls):
            setattr(cls, name, forward(name))
    if not hasattr(cls, "__bool__"):
        cls.__bool__ = lambda self: not hasattr(cls, "__len__") or not hasattr(self.__getattr__("__class__"), "__len__") or len(self) > 0
    return cls`,
};

export const classicProxies = defineFixer({
  name: "classic-proxies",
  summary: "With --exact, keep special methods going through __getattr__",
  explanation:
    "A classic class with `__getattr__` was asked for `__len__`, `__str__` and the rest too, so a proxy forwarded them all.",
  visit: {
    ClassDef(node, ctx) {
      if (ctx.exact && proxyLookupOf(ctx, node) && ctx.flow.classOf(node).isClassic)
        ctx.addDecorator(node, py`${ctx.helper(FORWARDING)}`);
    },
  },
});
