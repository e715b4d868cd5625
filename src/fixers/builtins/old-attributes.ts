import { type Call, type Context, defineFixer, type Expression, type Name, py } from "../../engine/api.js";
import { again, builtinCalled, callOf, isNone, isRepeatable, isString, takes } from "../questions/calls.js";
import { isOwnAttribute } from "../questions/receivers.js";
import { CLASS_OF_METHOD, expectsUnboundMethods, isTested } from "../questions/unbound-methods.js";

export const SUCCESSORS: Readonly<Record<string, string>> = {
  func_closure: "__closure__",
  func_code: "__code__",
  func_defaults: "__defaults__",
  func_dict: "__dict__",
  func_doc: "__doc__",
  func_globals: "__globals__",
  func_name: "__name__",
  im_func: "__func__",
  im_self: "__self__",
  im_class: "__self__.__class__",
};

/** The names by which a mapping was known: what to ask for now, and what to get. */
const DICT_METHODS: Readonly<Record<string, readonly [asked: string, taken: string]>> = {
  has_key: ["keys", "__contains__"],
  iteritems: ["items", "items"],
  iterkeys: ["keys", "keys"],
  itervalues: ["values", "values"],
};

export const oldAttributes = defineFixer({
  name: "old-attributes",
  since: "2.6",
  whenUnsure: "fix",
  summary: "Rename func_name, im_func and their kin, and drop xreadlines()",
  explanation:
    "An attribute that your own code assigns under such a name is left alone. A method that is taken from its class is " +
    'a plain function now, so its `im_func` is dropped. `hasattr(x, "__iter__")` keeps leaving strings out, and `hasattr(x, "iteritems")` asks for `items`.',
  example: { before: "print_name(handler.func_name)\n", after: "print_name(handler.__name__)\n" },
  names: [...Object.keys(SUCCESSORS), "xreadlines", "getattr", "hasattr", "setattr"],
  visit: {
    Attribute(node, ctx) {
      if (node.attr.endsWith("attr") || isOwnAttribute(ctx, node)) return;
      const call = callOf(ctx, node);
      if (node.attr === "xreadlines") return call ? ctx.replace(call, node.value) : ctx.rename(node, "__iter__");
      const type = ctx.typeOf(node.value);
      if (type.is("instance", "none") && type.classes.some(({ path }) => path !== undefined)) return;
      if (!type.mayBe("function") && !ctx.typeOf(node).is("unknown"))
        return ctx.report(
          node,
          `a class of the project has a ${node.attr} too. If this is a function's, it is gone: write ${SUCCESSORS[node.attr]}`,
          { rank: "may-fail" },
        );
      const isUnbound =
        node.value.kind === "Attribute" && ctx.typeOf(node.value.value).is("class") && ctx.targets("3.0");
      if (isUnbound && node.attr === "im_self")
        ctx.report(
          node,
          "a method that is read from its class is a plain function now, and has no __self__ unless it is a classmethod. Use getattr with a default",
          { rank: "may-fail" },
        );
      const isOfInstance = node.value.kind === "Attribute" && ctx.typeOf(node.value.value).is("instance");
      // What is unknown may have been read from a class.
      const mayBeUnbound =
        (type.is("unknown") || ctx.once(expectsUnboundMethods)) &&
        node.ctx === "Load" &&
        ctx.targets("3.0") &&
        isRepeatable(node.value) &&
        !isOfInstance;
      if (mayBeUnbound && !isUnbound && node.attr === "im_self" && isTested(ctx, node))
        return ctx.replace(node, py`${ctx.builtin("getattr")}(${node.value}, ${py.string("__self__")}, None)`);
      if ((isUnbound || mayBeUnbound) && node.attr === "im_func")
        ctx.replace(node, py`${ctx.builtin("getattr")}(${node.value}, ${py.string("__func__")}, ${node.value})`);
      else if (isUnbound && node.attr === "im_class") ctx.replace(node, node.value.value);
      else if (mayBeUnbound && node.attr === "im_class" && ctx.once(expectsUnboundMethods))
        ctx.replace(node, py`${ctx.helper(CLASS_OF_METHOD)}(${node.value})`);
      else if (node.attr === "im_class" && !ctx.targets("3.0") && !isOfInstance)
        ctx.report(node, "Python 3 has no im_class, and no unbound methods. Pass the class along with the method", {
          rank: "may-fail",
        });
      else ctx.rename(node, SUCCESSORS[node.attr]!);
    },
    Call(node, ctx) {
      const builtin = builtinCalled(ctx, node);
      const [subject, name] = node.args;
      if (!builtin || !isString(name)) return;
      if (name.value === "__iter__" && (builtin === "hasattr" || (builtin === "getattr" && takes(node, 3))))
        return leaveStringsOut(ctx, node, subject!);
      const isOfDict = Object.hasOwn(DICT_METHODS, name.value) && ctx.isRunning("dict-methods");
      const successor = isOfDict
        ? DICT_METHODS[name.value]![builtin === "hasattr" ? 0 : 1]
        : Object.hasOwn(SUCCESSORS, name.value)
          ? SUCCESSORS[name.value]
          : undefined;
      if (!successor) return;
      const own = ctx.flow
        .classesDefining(name.value)
        .find(
          (info) =>
            !info.find(successor) &&
            info.order.every(({ path, qualifiedName }) => path ?? qualifiedName === "builtins.object"),
        );
      if (name.value === "im_class" && builtin === "getattr" && isNone(node.args[2]) && ctx.targets("3.0"))
        ctx.replace(node, py`${ctx.helper(CLASS_OF_METHOD)}(${subject})`);
      else if (name.value === "im_class")
        ctx.report(name, "a method has no im_class now. Ask for __self__, and take its class", { rank: "may-fail" });
      else if (own && ctx.typeOf(subject!).mayBe("unknown", "instance"))
        ctx.report(
          name,
          `a ${own.qualifiedName} has this, but no ${successor}. Ask for both, if the value can be one`,
          { rank: "may-fail", cause: `${own.qualifiedName} lacks ${successor}` },
        );
      else ctx.replace(name, py.string(successor), { suitsBoth: false });
    },
  },
});

function leaveStringsOut(ctx: Context, test: Call, subject: Expression): void {
  if (!ctx.targets("3.0") || !ctx.typeOf(subject).mayBe("str", "unicode", "unknown")) return;
  if (isBesideTestOfString(ctx, test, subject)) return;
  if (ctx.hasSideEffects(subject))
    return ctx.report(
      test,
      "a string has __iter__ now, and passes this test. Keep the value in a variable, and rule out str",
      { rank: "may-fail" },
    );
  const strings = ctx.flow.strings.isBytes(subject)
    ? py`(${ctx.builtin("str")}, ${ctx.builtin("bytes")})`
    : ctx.builtin("str");
  const fallback = test.args[2];
  if (fallback && !isRepeatable(fallback))
    return ctx.report(test, "a string has __iter__ now, so this finds it. Rule out str", { rank: "may-fail" });
  const isText = py`isinstance(${subject}, ${strings})`;
  ctx.replace(test, fallback ? py`${again(ctx, fallback)} if ${isText} else ${test}` : py`${test} and not ${isText}`, {
    message: "A string had no __iter__",
    suitsBoth: false,
  });
}

function isBesideTestOfString(ctx: Context, test: Call, subject: Expression): boolean {
  const whole = ctx.enclosing(test, "BoolOp", "IfExp");
  const isStringType = ({ id }: Name): boolean => ["str", "basestring", "unicode"].includes(id);
  return (whole ? ctx.findAll(whole, "Call") : []).some((call) => {
    const isOfSubject =
      builtinCalled(ctx, call) === "isinstance" && takes(call, 2) && ctx.isSameCode(call.args[0]!, subject);
    return isOfSubject && ctx.findAll(call.args[1]!, "Name").some(isStringType);
  });
}
