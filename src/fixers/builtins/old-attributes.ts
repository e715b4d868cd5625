import { type Call, type Context, defineFixer, type Expression, py } from "../../engine/api.js";
import { builtinCalled, callOf, isString } from "../questions/calls.js";
import { isOwnAttribute } from "../questions/receivers.js";

const SUCCESSORS: Readonly<Record<string, string>> = {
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
      const isUnbound =
        node.value.kind === "Attribute" && ctx.typeOf(node.value.value).is("class") && ctx.targets("3.0");
      if (isUnbound && node.attr === "im_func")
        ctx.replace(node, py`${ctx.builtin("getattr")}(${node.value}, ${py.string("__func__")}, ${node.value})`);
      else if (isUnbound && node.attr === "im_class") ctx.replace(node, node.value.value);
      else ctx.rename(node, SUCCESSORS[node.attr]!);
    },
    Call(node, ctx) {
      const builtin = builtinCalled(ctx, node);
      const [subject, name] = node.args;
      if (!builtin || !isString(name)) return;
      if (builtin === "hasattr" && name.value === "__iter__") leaveStringsOut(ctx, node, subject!);
      else if (Object.hasOwn(DICT_METHODS, name.value) && ctx.isRunning("dict-methods"))
        ctx.replace(name, py.string(DICT_METHODS[name.value]![builtin === "hasattr" ? 0 : 1]));
      else if (Object.hasOwn(SUCCESSORS, name.value) && name.value !== "im_class")
        ctx.replace(name, py.string(SUCCESSORS[name.value]!));
    },
  },
});

function leaveStringsOut(ctx: Context, test: Call, subject: Expression): void {
  if (!ctx.targets("3.0") || ctx.hasSideEffects(subject) || !ctx.typeOf(subject).mayBe("str", "unicode", "unknown"))
    return;
  if (ctx.text(ctx.statementOf(test)).split("\n", 1)[0]!.includes("isinstance")) return;
  const strings = ctx.flow.text.isBytes(subject)
    ? py`(${ctx.builtin("str")}, ${ctx.builtin("bytes")})`
    : ctx.builtin("str");
  ctx.replace(test, py`${test} and not isinstance(${subject}, ${strings})`, { message: "A string had no __iter__" });
}
