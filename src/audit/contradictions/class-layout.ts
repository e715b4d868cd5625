import { wordSet } from "../../analysis/language/word-set.js";
import type { ClassInfo } from "../../engine/api.js";
import { defineCheck } from "../check.js";
import { shortName } from "./merged-types.js";

/** Each lays its instances out in a way of its own. */
const LAYOUTS = wordSet(`
  builtins.list builtins.dict builtins.set builtins.frozenset builtins.tuple builtins.str builtins.bytes builtins.int
  builtins.float builtins.BaseException
`);

export const classLayout = defineCheck({
  name: "class-layout",
  summary: "An assignment to __class__ between classes of different layouts",
  explanation:
    "An instance of a classic class could take any other. Now both must have the same builtin base, which an exception " +
    "has gained. Classes with a base that the project does not define, other than those builtins, are passed over.",
  names: ["__class__"],
  visit: {
    Attribute(node, ctx) {
      const statement = ctx.parent(node)!;
      if (node.attr !== "__class__" || node.ctx !== "Store" || statement.kind !== "Assign") return;
      const [instance, given] = [ctx.typeOf(node.value), ctx.typeOf(statement.value)];
      const layouts = instance.is("instance") && given.mayBe("class") ? instance.classes.map(layoutOf) : [];
      if (layouts.length === 0 || layouts.includes(undefined)) return;
      const isRefused = (info: ClassInfo): boolean => layoutOf(info) !== undefined && !layouts.includes(layoutOf(info));
      // Where only some are, a test on the way has likely kept those out.
      if (given.classes.length === 0 || !given.classes.every(isRefused)) return;
      ctx.report(
        node,
        `this raises TypeError for ${shortName(given.classes[0]!.qualifiedName)}, whose instances have another layout. Make the instance with cls.__new__(cls)`,
        {
          rank: given.is("class") ? "will-fail" : "may-fail",
          raises: "TypeError",
        },
      );
    },
  },
});

function layoutOf({ order, path: own }: ClassInfo): string | undefined {
  const builtin = order.find(({ qualifiedName }) => LAYOUTS.has(qualifiedName))?.qualifiedName;
  const isPlain = order.every(({ path, qualifiedName }) => path !== undefined || qualifiedName === "builtins.object");
  return own === undefined ? undefined : (builtin ?? (isPlain ? "builtins.object" : undefined));
}
