import { type ClassDef, type ClassInfo, type Context, defineFixer, type FunctionDef, py } from "../../engine/api.js";
import { methodOf, renameMember, soleResult } from "../questions/blocks.js";
import { builtinCalled, takes } from "../questions/calls.js";

const ENCODES_ITSELF = /^(unicode\(self\)|self\.__unicode__\(\))(\.encode\(.*\))?$/s;

export const unicodeMethod = defineFixer({
  name: "unicode-method",
  since: "3.0",
  summary: "Make __unicode__ the class's __str__",
  explanation:
    "A `__str__` that only encoded it goes. Where the two gave different text, both stay, and `unicode(x)` calls " +
    "`__unicode__` wherever `x` is known to be of that class.",
  example: {
    before: "class Name:\n    def __unicode__(self):\n        return self.text\n",
    after: "class Name:\n    def __str__(self):\n        return self.text\n",
  },
  names: ["unicode", "__unicode__"],
  visit: {
    ClassDef(node, ctx) {
      const method = methodOf(node, "__unicode__");
      const text = methodOf(node, "__str__");
      const isText = text !== undefined && ctx.flow.classOf(node).inherits("builtins.unicode");
      // It did not stand between the object and `unicode()`, but would between it and `str()`.
      if (isText && !method && isWrapper(ctx, text, /^self\.encode\(.*\)$/s)) return ctx.remove(text);
      if (text && isWrapper(ctx, text) && !method) return ctx.remove(text);
      if (!method || keepsBoth(ctx, node)) return;
      if (
        text &&
        isWrapper(ctx, method, /^(unicode\(|self\.__str__\(\)|str\(self\))/) &&
        /str(__)?\((self)?\)/.test(ctx.text(method))
      )
        return ctx.remove(method);
      if (text) ctx.remove(text);
      renameMember(ctx, node, "__unicode__", "__str__");
    },
    Attribute(node, ctx) {
      if (node.attr === "__unicode__" && !ctx.typeOf(node.value).classes.some((info) => isKept(ctx, info)))
        ctx.rename(node, "__str__");
    },
    Call(node, ctx) {
      if (builtinCalled(ctx, node) !== "unicode" || !takes(node, 1)) return;
      const type = ctx.typeOf(node.args[0]!);
      if (type.is("instance") && type.classes.length > 0 && type.classes.every((info) => isKept(ctx, info)))
        ctx.replace(node, py`${node.args[0]}.__unicode__()`);
    },
  },
});

function isWrapper(ctx: Context, method: FunctionDef, shape: RegExp = ENCODES_ITSELF): boolean {
  const result = soleResult(method);
  return result !== undefined && shape.test(ctx.text(result).replaceAll(method.args.args[0]?.arg ?? "self", "self"));
}

function keepsBoth(ctx: Context, owner: ClassDef): boolean {
  const [unicode, text] = [methodOf(owner, "__unicode__"), methodOf(owner, "__str__")];
  // As `__str__` it would call itself, where it called the one that it inherits.
  if (unicode && !text && /\bstr\(self\)|self\.__str__\(/.test(ctx.text(unicode))) return true;
  if (!unicode || !text)
    return (
      unicode !== undefined &&
      ctx.scopeInside(owner)!.bindings.has("__str__") &&
      !/__str__\s*=\s*__unicode__/.test(ctx.text(owner))
    );
  return (
    !/unicode\(\w+\)|__unicode__\(/.test(ctx.text(text)) &&
    !/\bstr\(\w+\)\.decode|__str__\(|unicode\(str\(/.test(ctx.text(unicode))
  );
}

/** Whether the class's `__unicode__` keeps its name. Only a class of this file can be looked into. */
function isKept(ctx: Context, info: ClassInfo): boolean {
  const owner = info.find("__unicode__");
  return ctx.findAll(ctx.tree, "ClassDef").some((node) => ctx.flow.classOf(node) === owner && keepsBoth(ctx, node));
}
