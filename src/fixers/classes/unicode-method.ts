import {
  type Call,
  type ClassDef,
  type ClassInfo,
  type Context,
  defineFixer,
  type Expression,
  type FunctionDef,
  py,
} from "../../engine/api.js";
import { isDocstring, methodOf, renameMember, soleResult } from "../questions/blocks.js";
import { builtinCalled, isMethodCall, isString, takes } from "../questions/calls.js";
import { isUtf8OrAscii } from "../questions/codecs.js";
import { isReceiver } from "../questions/receivers.js";

export const unicodeMethod = defineFixer({
  name: "unicode-method",
  since: "3.0",
  summary: "Make __unicode__ the class's __str__",
  explanation:
    "A `__str__` that only encoded it goes. Where the two may give different text, both stay, with a finding, and " +
    "`unicode(x)` calls `__unicode__` wherever `x` is known to be of that class.",
  example: {
    before: "class Name:\n    def __unicode__(self):\n        return self.text\n",
    after: "class Name:\n    def __str__(self):\n        return self.text\n",
  },
  names: ["unicode", "__unicode__"],
  visit: {
    ClassDef(node, ctx) {
      const method = methodOf(node, "__unicode__");
      const text = methodOf(node, "__str__");
      if (text && !method && (onlyPassesTo(ctx, text, "unicode") || onlyEncodesItself(ctx, node, text)))
        return ctx.remove(text);
      if (text && hidesOwnText(ctx, node) && isAskedUnseen(ctx, node))
        ctx.report(
          text,
          "unicode(x) passed over this method, and str(x) calls it. Where that matters, write str.__str__(x)",
          { rank: "check" },
        );
      if (!method) return renameAssigned(ctx, node);
      if (keepsBoth(ctx, node)) return reportBoth(ctx, node, method);
      if (text && onlyPassesTo(ctx, method, "str")) return ctx.remove(method);
      if (text) ctx.remove(text);
      else if (showedItsRepr(ctx, node, method))
        ctx.report(
          method,
          "str(x), `%s` and print gave this class's __repr__, and give this text now. Where the repr was meant, write repr(x)",
          { rank: "check" },
        );
      renameMember(ctx, node, "__unicode__", "__str__");
    },
    Attribute(node, ctx) {
      if (node.attr === "__unicode__" && !ctx.typeOf(node.value).classes.some((info) => isKept(ctx, info)))
        ctx.rename(node, "__str__");
    },
    Call(node, ctx) {
      if (builtinCalled(ctx, node) !== "unicode" || !takes(node, 1)) return;
      const type = ctx.typeOf(node.args[0]!);
      if (!type.is("instance") || type.classes.length === 0) return;
      if (type.classes.every((info) => isKept(ctx, info))) ctx.replace(node, py`${node.args[0]}.__unicode__()`);
      else if (
        type.classes.every((info) => definitionOf(ctx, info, "__str__").some((owner) => hidesOwnText(ctx, owner)))
      )
        ctx.replace(node, py`${ctx.builtin("str")}.__str__(${node.args[0]})`);
    },
  },
});

/** For `__unicode__ = lambda self: ...`, or another method under that name. */
function renameAssigned(ctx: Context, owner: ClassDef): void {
  const { bindings } = ctx.scopeInside(owner)!;
  const target = bindings.has("__str__") ? undefined : bindings.get("__unicode__")?.definitions[0]!.node;
  const isOfItself = (call: Call): boolean => builtinCalled(ctx, call) === "str" && call.args[0]?.kind === "Name";
  if (target && !ctx.findAll(ctx.statementOf(target), "Call").some(isOfItself))
    renameMember(ctx, owner, "__unicode__", "__str__");
}

/** Whether `str()` fell back on a `__repr__` of the project, with another text than `__unicode__` gives. */
function showedItsRepr(ctx: Context, owner: ClassDef, unicode: FunctionDef): boolean {
  const [info, repr] = [ctx.flow.classOf(owner), methodOf(owner, "__repr__")];
  return repr !== undefined && !info.hasUnknownBase && !info.find("__str__") && !givesSameText(ctx, unicode, repr);
}

/** What an `encode`, a `decode` or a `unicode()` is applied to, where that loses nothing. */
function beforeCodec(ctx: Context, node: Expression, method: "encode" | "decode"): Expression {
  if (node.kind !== "Call") return node;
  const isUnicode = method === "decode" && builtinCalled(ctx, node) === "unicode" && takes(node, 1, 2);
  const [source, codec] = isUnicode
    ? node.args
    : isMethodCall(node, method) && takes(node, 0, 1)
      ? [node.func.value, node.args[0]]
      : [];
  // Text is all that `__str__` can give now, so a codec that is chosen at run time has nothing left to do.
  return source && (method === "decode" || !isString(codec) || isUtf8OrAscii(codec.value)) ? source : node;
}

/** `str(self)` or `self.__str__()`, and the same for `unicode`. */
function isOwnText(ctx: Context, node: Expression, sort: "str" | "unicode"): boolean {
  if (isMethodCall(node, `__${sort}__`)) return isReceiver(ctx, node.func.value);
  return node.kind === "Call" && builtinCalled(ctx, node) === sort && takes(node, 1) && isReceiver(ctx, node.args[0]!);
}

/** Whether the method does nothing but give what the other gives. */
function onlyPassesTo(ctx: Context, method: FunctionDef, other: "str" | "unicode"): boolean {
  const result = soleResult(method);
  return result !== undefined && isOwnText(ctx, beforeCodec(ctx, result, other === "str" ? "decode" : "encode"), other);
}

/**
 * In a subclass of `unicode`, this did not stand between the object and `unicode()`, but would between it and `str()`.
 */
function onlyEncodesItself(ctx: Context, owner: ClassDef, text: FunctionDef): boolean {
  const result = soleResult(text);
  const isEncoding = isMethodCall(result, "encode") && isReceiver(ctx, beforeCodec(ctx, result, "encode"));
  return isEncoding && ctx.flow.classOf(owner).inherits("builtins.unicode");
}

function keepsBoth(ctx: Context, owner: ClassDef): boolean {
  const [unicode, text] = [methodOf(owner, "__unicode__"), methodOf(owner, "__str__")];
  if (!unicode) return false;
  if (text) return !onlyPassesTo(ctx, text, "unicode") && !onlyPassesTo(ctx, unicode, "str");
  // As `__str__` it would call itself, where it called the one that it inherits.
  if (ctx.findAll(unicode, "Call").some((call) => isOwnText(ctx, call, "str"))) return true;
  const definitions = ctx.scopeInside(owner)!.bindings.get("__str__")?.definitions ?? [];
  return definitions.some(({ node }) => {
    const statement = ctx.parent(node)!;
    return !(statement.kind === "Assign" && statement.value.kind === "Name" && statement.value.id === "__unicode__");
  });
}

/** A subclass of `unicode` whose `__str__` stays, and may give other text than the object holds. */
function hidesOwnText(ctx: Context, owner: ClassDef): boolean {
  const [text, info] = [methodOf(owner, "__str__"), ctx.flow.classOf(owner)];
  if (!text || !info.inherits("builtins.unicode") || info.find("__unicode__")) return false;
  return !onlyPassesTo(ctx, text, "unicode") && !onlyEncodesItself(ctx, owner, text);
}

/** Whether some `unicode(x)` may mean this class, and cannot be told to. */
function isAskedUnseen(ctx: Context, owner: ClassDef): boolean {
  const isOpen = (value: Expression): boolean => !ctx.typeOf(value).is("instance");
  const info = ctx.flow.classOf(owner);
  const mayBeOne = (value: Expression): boolean =>
    ctx.typeOf(value).mayBe("unknown") || ctx.typeOf(value).classes.some((each) => each.order.includes(info));
  const hasOpenCall = ctx
    .findAll(ctx.tree, "Call")
    .some(
      (call) =>
        builtinCalled(ctx, call) === "unicode" && takes(call, 1) && isOpen(call.args[0]!) && mayBeOne(call.args[0]!),
    );
  return hasOpenCall || ctx.flow.isUsedElsewhere(owner.name);
}

/** The value, without the calls that only take it between `str` and `unicode`. */
function beforeConversions(ctx: Context, node: Expression): Expression {
  if (isMethodCall(node, "encode", "decode") && takes(node, 0, 1) && !isReceiver(ctx, node.func.value))
    return beforeConversions(ctx, node.func.value);
  if (isMethodCall(node, "__str__", "__unicode__")) return node.func.value;
  const isCast =
    node.kind === "Call" && ["str", "unicode"].includes(builtinCalled(ctx, node) ?? "") && takes(node, 1, 2);
  return isCast ? beforeConversions(ctx, node.args[0]!) : node;
}

/** Whether the two differ in nothing but the type of string that they give. */
function givesSameText(ctx: Context, unicode: FunctionDef, text: FunctionDef | undefined): boolean {
  const passesOn = (method: FunctionDef | undefined): boolean => {
    const result = method && soleResult(method);
    return result !== undefined && isReceiver(ctx, beforeConversions(ctx, result));
  };
  if (passesOn(unicode) || passesOn(text)) return true;
  const [first, second] = [unicode, text].map((method) =>
    (method?.body ?? [])
      .filter((statement) => !isDocstring(statement))
      .map((statement) =>
        statement.kind === "Return" && statement.value ? beforeConversions(ctx, statement.value) : statement,
      ),
  );
  return first!.length === second!.length && first!.every((each, index) => ctx.isSameCode(each, second![index]!));
}

function reportBoth(ctx: Context, owner: ClassDef, method: FunctionDef): void {
  if (!givesSameText(ctx, method, methodOf(owner, "__str__")) && isAskedUnseen(ctx, owner))
    ctx.report(
      method,
      "Python 3 never calls __unicode__, and this class's __str__ may give other text. Where unicode(x) meant it, write x.__unicode__()",
      { rank: "check" },
    );
}

/** Whether the class's `__unicode__` keeps its name. */
function isKept(ctx: Context, info: ClassInfo): boolean {
  return definitionOf(ctx, info, "__unicode__").some((owner) => keepsBoth(ctx, owner));
}

/** The class from which this one has the method. Only a class of this file can be looked into. */
function definitionOf(ctx: Context, info: ClassInfo, method: string): ClassDef[] {
  const owner = info.find(method);
  return ctx.findAll(ctx.tree, "ClassDef").filter((node) => ctx.flow.classOf(node) === owner);
}
