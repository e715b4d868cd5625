import { type Call, type Context, defineFixer, type Expression, type Node, py } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { builtinCalled, isRepeatable, takes } from "../questions/calls.js";
import { CLASS_OF_METHOD, expectsUnboundMethods } from "../questions/unbound-methods.js";

const METHOD_TYPES = ["types.MethodType", "types.UnboundMethodType", "new.instancemethod"];

export const methodTests = defineFixer({
  name: "method-tests",
  since: "3.0",
  dialect: 2,
  confidence: "inferred",
  summary: "Keep a test for the type of methods true of those that are read from a class",
  explanation:
    "Such a method is a plain function now. A test of a value that may have been read from a class, or of any unknown " +
    "value in a file that tells bound methods from unbound, asks a helper for the method's class.",
  names: ["isinstance", "ismethod"],
  visit: {
    Call(node, ctx) {
      const [subject, wanted] = node.args;
      if (builtinCalled(ctx, node) === "isinstance" && takes(node, 2) && isMethodType(ctx, wanted!)) {
        // `removed-calls` has the attribute of what is surely a class.
        if (subject!.kind !== "Attribute" || !ctx.typeOf(subject!.value).is("class")) askForClass(ctx, node, subject!);
      } else if (isBareIsMethod(ctx, node)) askForClass(ctx, node, subject!);
    },
    Compare(node, ctx) {
      const [{ left }, operator] = [node, node.ops.join()];
      if (left.kind !== "Call" || !/^(is|is not|==|!=)$/.test(operator)) return;
      if (builtinCalled(ctx, left) === "type" && takes(left, 1) && isMethodType(ctx, node.comparators[0]!))
        askForClass(ctx, node, left.args[0]!, operator === "is not" || operator === "!=");
    },
  },
});

function isMethodType(ctx: Context, node: Expression): boolean {
  return METHOD_TYPES.includes(ctx.qualifiedName(node) ?? "");
}

/** `unbound-methods` has those whose owner is in sight. */
function isBareIsMethod(ctx: Context, call: Call): boolean {
  if (ctx.qualifiedName(call.func) !== "inspect.ismethod" || !takes(call, 1)) return false;
  const owner = ownerOf(ctx, call.args[0]!);
  return !owner || !ctx.typeOf(owner).mayBe("class", "unknown");
}

function ownerOf(ctx: Context, member: Expression): Expression | undefined {
  const read = soleAssignment(ctx, member)?.value ?? member;
  if (read.kind === "Attribute") return read.value;
  return read.kind === "Call" && builtinCalled(ctx, read) === "getattr" ? read.args[0] : undefined;
}

function askForClass(ctx: Context, test: Node, subject: Expression, isNegated: boolean = false): void {
  const owner = ownerOf(ctx, subject);
  const type = owner && ctx.typeOf(owner);
  // Nobody asks an instance for its constructor.
  const isConstructor = subject.kind === "Attribute" && subject.attr === "__init__" && type!.mayBe("unknown", "class");
  const isOfClass = type?.mayBe("class") === true || isConstructor;
  const isOpen = ctx.typeOf(subject).mayBe("unknown", "function") && ctx.once(expectsUnboundMethods);
  if (!isOfClass && !isOpen) return;
  const reason = `the value that is tested at ${ctx.placeOf(test)} is taken to be a method that was read from a class at times`;
  if (owner && isOfClass && isRepeatable(subject) && (isConstructor || type!.is("class"))) {
    const types = ctx.importModule("types");
    const asked = py`isinstance(${subject}, (${types}.FunctionType, ${types}.MethodType))`;
    return ctx.replace(test, isNegated ? py`not ${asked}` : asked, { reason, suitsBoth: true });
  }
  const holder = py`${ctx.helper(CLASS_OF_METHOD)}(${subject})`;
  ctx.replace(test, isNegated ? py`${holder} is None` : py`${holder} is not None`, { reason });
}
