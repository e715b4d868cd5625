import {
  type Attribute,
  type ClassInfo,
  type Context,
  defineFixer,
  type Expression,
  isStandardModule,
  py,
} from "../../engine/api.js";
import { builtinCalled, isRepeatable, isString } from "../questions/calls.js";
import { keepForeignMessage } from "../stdlib/foreign-message.js";

/** The classes that kept something of their own in `message`. */
const OWN_MESSAGE = /^(ConfigParser|configparser|argparse|xmlrpclib)\./;

export const exceptionParts = defineFixer({
  name: "exception-parts",
  summary: "Reach an exception's arguments through .args",
  explanation:
    "An exception could be indexed, unpacked and asked for its `message`. A class that sets or defines these itself is left alone. " +
    "The `message` of a class from outside the project is kept if it has one, and is its `str` otherwise.",
  example: {
    before: "try:\n    run()\nexcept OSError as e:\n    code = e[0]\n",
    after: "try:\n    run()\nexcept OSError as e:\n    code = e.args[0]\n",
  },
  names: ["message", "tuple", "list"],
  visit: {
    Subscript(node, ctx) {
      // Only a class that we do not see can take a string for an index.
      if (node.ctx === "Load" && !isString(node.slice) && isException(ctx, node.value, "__getitem__"))
        ctx.replace(node.value, py`${node.value}.args`);
    },
    Assign({ targets: [target], value }, ctx) {
      if ((target!.kind === "Tuple" || target!.kind === "List") && isException(ctx, value, "__getitem__", "__iter__"))
        ctx.replace(value, py`${value}.args`);
    },
    For: ({ iter }, ctx) => reachArguments(ctx, iter),
    Starred: ({ value }, ctx) => reachArguments(ctx, value),
    Call(node, ctx) {
      const [value] = node.args;
      if (value && builtinCalled(ctx, node) && isException(ctx, value, "__getitem__", "__iter__"))
        ctx.replace(value, py`${value}.args`);
    },
    Attribute(node, ctx) {
      if (node.ctx !== "Load" || node.attr !== "message") return;
      if (
        isCaughtByTest(ctx, node.value) &&
        ctx.flow.classesDefining("message").length === 0 &&
        ctx.typeOf(node).is("unknown")
      ) {
        const reason =
          `no class of the project defines \`message\`, so the exception at ${ctx.placeOf(node)} is taken to have ` +
          "been raised with its message as the one argument";
        return ctx.replace(node, py`${node.value}.args[0]`, { confidence: "inferred", reason });
      }
      if (!isException(ctx, node.value, "message")) return;
      const { classes } = ctx.typeOf(node.value);
      const isAssigned = ctx.typeOf(node).kinds.some((kind) => kind !== "unknown");
      const isForeign =
        classes.length === 0 ||
        classes.some((info) =>
          info.order.some(
            ({ path, qualifiedName }) =>
              OWN_MESSAGE.test(qualifiedName) || (!path && !qualifiedName.startsWith("builtins.")),
          ),
        );
      if (isAssigned) return;
      if (isForeign) return reportForeignMessage(ctx, node, classes);
      const isBroad = classes.some(({ qualifiedName }) =>
        /^builtins\.(Base)?Exception$|^builtins\.StandardError$/.test(qualifiedName),
      );
      // A `__str__` of the project may be built on the message.
      const hasOwnText = classes.some((info) => info.find("__str__")) && isRepeatable(node.value);
      const sole = py`${node.value}.args[0] if len(${node.value}.args) == 1 else ${py.string("")}`;
      const text = hasOwnText ? sole : py`${ctx.builtin("str")}(${node.value})`;
      const first = isBroad || hasOwnText ? text : py`${node.value}.args[0]`;
      // The project's own exceptions may carry a `message` of their own, and be caught here.
      const mayBeOwn =
        (isBroad || classes.some(({ path }) => path !== undefined)) &&
        ctx.flow.hasAttribute("message", "assigned") &&
        isRepeatable(node.value);
      const either = py`${ctx.builtin("getattr")}(${node.value}, ${py.string("message")}, ${text})`;
      const names = classes.map(({ qualifiedName }) => `\`${qualifiedName.split(".").at(-1)}\``).join(" or ");
      const origin =
        ctx.binding(node.value)?.definitions.findLast((each) => each.node.start < node.start)?.node ?? node;
      const reason =
        `the ${names} at ${ctx.placeOf(origin)} is taken to have been raised with its message as the one argument` +
        (mayBeOwn ? ", unless it has one of the `message` attributes that the project assigns" : "");
      ctx.replace(node, mayBeOwn ? either : first, { confidence: "inferred", reason });
    },
  },
});

function reachArguments(ctx: Context, iterated: Expression): void {
  if (isException(ctx, iterated, "__getitem__", "__iter__")) ctx.replace(iterated, py`${iterated}.args`);
}

/** Whether a class from outside the project sets a `message` of its own cannot be seen. */
function reportForeignMessage(ctx: Context, node: Attribute, classes: readonly ClassInfo[]): void {
  const ancestors = classes.flatMap(({ order }) => order);
  const foreign = ancestors.filter(({ path }) => path === undefined).map(({ qualifiedName }) => qualifiedName);
  const clause = ctx.enclosing(node, "ExceptHandler");
  const isProbed = clause && ctx.findAll(clause, "Constant").some(({ value }) => value === "message");
  if (isProbed || foreign.some((name) => OWN_MESSAGE.test(name))) return;
  if (isRepeatable(node.value)) return keepForeignMessage(ctx, node);
  const isStandard = foreign.length > 0 && foreign.every((name) => isStandardModule(name.split(".", 1)[0]!));
  ctx.report(
    node,
    "an exception has no `message` now, unless its own class sets one, so this raises an AttributeError. Write str() of it, or args[0]",
    { rank: isStandard ? "will-fail" : "may-fail" },
  );
}

/** `caught.exception`, after `with self.assertRaises(...) as caught`. */
function isCaughtByTest(ctx: Context, node: Expression): boolean {
  if (node.kind !== "Attribute" || node.attr !== "exception") return false;
  return ctx.binding(node.value)?.definitions.every(({ kind }) => kind === "with") ?? false;
}

function isException(ctx: Context, node: Expression, ...overrides: string[]): boolean {
  if (node.kind !== "Name" && node.kind !== "Attribute") return false;
  if (isCaughtByTest(ctx, node) && !overrides.includes("message")) return true;
  if (node.kind === "Name" ? !ctx.binding(node) : node.attr !== "exception") return false;
  const isCaught = ctx.binding(node)?.definitions.every(({ kind }) => kind === "except") ?? false;

  const type = ctx.typeOf(node);
  if (type.classes.some((info) => overrides.some((name) => info.find(name)))) return false;
  return (
    isCaught ||
    (type.is("instance") &&
      type.classes.length > 0 &&
      type.classes.every((info) => info.inherits("builtins.BaseException")))
  );
}
