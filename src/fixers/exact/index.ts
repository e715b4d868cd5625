import { type Context, defineFixer, type Expression, type Fixer, type Helper, py } from "../../engine/api.js";
import { proxyLookupOf } from "../questions/blocks.js";
import { builtinCalled, isMethodCall, isString, takes } from "../questions/calls.js";
import { formatFields } from "../questions/formats.js";

const SHORT_FLOAT: Helper = {
  name: "short_float",
  source: (name, spell) => `
def ${name}(value):
    """A float as Python 2's str() showed it, with twelve digits. Anything else stays as it is."""
    if value.__class__ is not ${spell.builtin("float")}:
        return value
    return ${spell.builtin("format")}(value, ".12")`,
};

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

function shorten(ctx: Context, value: Expression): void {
  if (ctx.exact && value.kind !== "Starred" && ctx.typeOf(value).mayBe("float", "unknown"))
    ctx.replace(value, py`${ctx.helper(SHORT_FLOAT)}(${value})`);
}

const floatDigits = defineFixer({
  name: "float-digits",
  summary: "With --exact, show floats with twelve digits",
  explanation:
    "Python 2's `str` rounded a float to twelve digits, in `print`, `%s` and `{}` too. Python 3 shows up to seventeen.",
  names: ["str", "unicode", "format", "print"],
  visit: {
    Print: (node, ctx) => node.values.forEach((value) => shorten(ctx, value)),
    BinOp(node, ctx) {
      const fields =
        (ctx.exact && !ctx.typeOf(node.right).mayBe("unknown")) || node.right.kind === "Tuple"
          ? formatFields(node)
          : [];
      for (const { value, letter } of fields) if (letter === "s") shorten(ctx, value);
    },
    Call(node, ctx) {
      const name = builtinCalled(ctx, node);
      const isPlainFormat =
        isMethodCall(node, "format") && isString(node.func.value) && !/\{[^}]*[:!.[]/.test(node.func.value.value);
      if (isPlainFormat || (name && takes(node, 1))) for (const arg of node.args) shorten(ctx, arg);
    },
  },
});

const hasattr = defineFixer({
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

const classicProxies = defineFixer({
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

export const EXACT_FIXERS: readonly Fixer[] = [floatDigits, hasattr, classicProxies].map((fixer) => ({
  ...fixer,
  since: "3.0",
}));
