import { type Assign, type ClassDef, type Context, defineFixer, type Expression, py } from "../../engine/api.js";
import { isDocstring } from "../questions/blocks.js";
import { dropFromTable, nameTableOf } from "../questions/name-tables.js";
import { isReceiver } from "../questions/receivers.js";

export const slots = defineFixer({
  name: "slots",
  summary: "Keep __slots__ from refusing what Python 2 allowed",
  explanation:
    "Python 2 let the class's attribute hide the slot, and Python 3 refuses the class, so the slot goes. So do the slots " +
    "of a subclass of `int`, which can have none now, and those of a classic class that sets other attributes, since it " +
    "ignored them. If the project reads `__slots__`, those two get a finding.",
  example: {
    before: 'class Point(object):\n    __slots__ = ["x", "unit"]\n    unit = "cm"\n',
    after: 'class Point(object):\n    __slots__ = ["x"]\n    unit = "cm"\n',
  },
  visit: {
    ClassDef(node, ctx) {
      const { bindings } = ctx.scopeInside(node)!;
      const variable = bindings.get("__slots__");
      const statement = variable && ctx.parent(variable.definitions[0]!.node);
      if (statement?.kind !== "Assign") return;
      const tables = termsOf(statement.value).map(nameTableOf);
      const isTaken = (name: string): boolean =>
        name === "__doc__" && isDocstring(node.body[0]) ? true : name !== "__slots__" && bindings.has(name);
      const fault =
        tables.every((table) => table !== undefined) &&
        faultOf(
          ctx,
          node,
          tables.flatMap(({ names }) => names),
        );
      if (fault) removeSlots(ctx, statement, fault);
      else for (const table of tables) if (table) dropFromTable(ctx, table, isTaken);
    },
  },
});

function termsOf(sum: Expression): Expression[] {
  return sum.kind === "BinOp" && sum.op === "+" ? [...termsOf(sum.left), ...termsOf(sum.right)] : [sum];
}

/** Why the class cannot keep these slots at all. */
function faultOf(ctx: Context, node: ClassDef, names: readonly string[]): string | undefined {
  const info = ctx.flow.classOf(node);
  if (names.length > 0 && info.inherits("builtins.int")) return "a subclass of int can have no slots now";
  if (!info.isClassic || names.includes("__dict__") || !info.order.every((each) => each.defines("__slots__")))
    return undefined;
  const stray = ctx.findAll(node, "Attribute").find(({ attr, value, ctx: use }) => {
    return (attr === "__dict__" || (use === "Store" && !names.includes(attr))) && isReceiver(ctx, value);
  });
  const hasDefault = names.some((name) => ctx.scopeInside(node)!.bindings.has(name));
  if (!stray && !hasDefault) return undefined;
  return `a classic class ignored its slots, and they now leave no room for ${stray?.attr ?? "one that has a default"}`;
}

function removeSlots(ctx: Context, statement: Assign, fault: string): void {
  const isRead =
    ctx.flow.hasAttribute("__slots__", "read") || ctx.binding(statement.targets[0]!)!.references.length > 0;
  if (isRead) return ctx.report(statement, `${fault}. Keep these names in another attribute`, { rank: "may-fail" });
  if (ctx.blockOf(statement).length === 1) ctx.replace(statement, py`pass`);
  else ctx.remove(statement);
}
