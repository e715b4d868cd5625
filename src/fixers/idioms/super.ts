import {
  type ClassDef,
  type ClassInfo,
  type Context,
  defineFixer,
  type Expression,
  type Node,
  py,
} from "../../engine/api.js";
import { builtinCalled, isMethodCall, takes } from "../questions/calls.js";

export const plainSuper = defineFixer({
  name: "super",
  since: "3.0",
  summary: "Write super() for super(A, self) and Base.method(self)",
  explanation:
    "A call through the base's name changes only where neither the class nor any subclass in the project has several bases, so that the same method is found.",
  example: {
    before: "class Square(Shape):\n    def __init__(self):\n        Shape.__init__(self, 4)\n",
    after: "class Square(Shape):\n    def __init__(self):\n        super().__init__(4)\n",
  },
  visit: {
    Call(node, ctx) {
      const isSuper = builtinCalled(ctx, node) === "super" && takes(node, 2);
      const self = node.args[isSuper ? 1 : 0];
      const owner =
        self?.kind === "Name" && (isSuper || isMethodCall(node)) ? classWithReceiver(ctx, node, self) : undefined;
      if (!owner || ctx.scope(node).lookup("super") || ctx.mayStayPython2()) return;
      if (isSuper) {
        const named = ctx.binding(node.args[0]!);
        if (
          named?.definitions.length === 1 &&
          named.definitions[0]!.node === owner &&
          owner.decorator_list.length === 0
        )
          ctx.replace(node, py`super()`);
      } else if (
        isMethodCall(node) &&
        hasOneBase(ctx.flow.classOf(owner)) &&
        ctx.isSameCode(owner.bases[0]!, node.func.value) &&
        isLinear(ctx.flow.classOf(owner))
      ) {
        if (/slice__$|^__new__$/.test(node.func.attr) || ctx.isEdited(node) || node.func.attr === "has_key") return;
        const reason =
          `neither \`${owner.name}\` at ${ctx.placeOf(owner)} nor any subclass in the project has a second base, ` +
          "though one outside it could";
        ctx.replace(node.func.value, py`super()`, { confidence: "inferred", reason });
        ctx.remove(self!);
      }
    },
  },
});

function isLinear(info: ClassInfo): boolean {
  return info.subclasses.every((sub) => hasOneBase(sub) && isLinear(sub));
}

/** A last `object` changes nothing. */
function hasOneBase({ bases }: ClassInfo): boolean {
  return bases.length === 1 || (bases.length === 2 && bases[1]!.qualifiedName === "builtins.object");
}

/** The class of the plain method in whose own scope the call stands, if `self` is that method's first parameter. */
function classWithReceiver(ctx: Context, call: Node, self: Expression): ClassDef | undefined {
  const { node: method, parent } = ctx.scope(call);
  const [definition, other] = ctx.binding(self)?.definitions ?? [];
  if (
    method.kind !== "FunctionDef" ||
    parent?.node.kind !== "ClassDef" ||
    other ||
    definition?.node !== method.args.args[0]
  )
    return undefined;
  const isPlain =
    method.args.args[0]?.role === "positional" && ctx.typeOf(self).is("instance") && !ctx.enclosing(call, "ListComp");
  return isPlain ? parent.node : undefined;
}
