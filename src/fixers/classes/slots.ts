import { defineFixer } from "../../engine/api.js";
import { isString } from "../questions/calls.js";

export const slots = defineFixer({
  name: "slots",
  summary: "Take out of __slots__ what the class itself defines",
  explanation: "Python 2 let the class's attribute hide the slot, and Python 3 refuses the class.",
  example: {
    before: 'class Point(object):\n    __slots__ = ["x", "unit"]\n    unit = "cm"\n',
    after: 'class Point(object):\n    __slots__ = ["x"]\n    unit = "cm"\n',
  },
  visit: {
    ClassDef(node, ctx) {
      const names = ctx.scopeInside(node)!.bindings;
      const target = names.get("__slots__")?.definitions[0]!.node;
      const statement = target && ctx.parent(target);
      if (statement?.kind !== "Assign" || (statement.value.kind !== "Tuple" && statement.value.kind !== "List")) return;
      for (const slot of statement.value.elts) if (isString(slot) && names.has(slot.value)) ctx.remove(slot);
    },
  },
});
