import { type Context, defineFixer, type Expression, type Helper, py } from "../../engine/api.js";
import { builtinCalled, takes } from "../questions/calls.js";

const OCTAL: Helper = {
  name: "octal",
  source: (name, spell) => `
def ${name}(number):
    return ${spell.builtin("oct")}(number).replace("0o", "0") if number else "0"`,
};

export const numberSpellings = defineFixer({
  name: "number-spellings",
  since: "3.0",
  summary: "Follow hex, oct and repr, which spell integers differently",
  explanation:
    "A slice that cut the `L` off a long would now cut a digit, so it stops doing that. `oct` wrote `0755`, and a " +
    "helper still does, unless only the last digits are taken.",
  example: { before: "digits = hex(key)[2:-1]\n", after: "digits = hex(key)[2:]\n" },
  names: ["oct"],
  visit: {
    Subscript({ value, slice }, ctx) {
      if (slice.kind !== "Slice" || !slice.upper || slice.step || ctx.text(slice.upper) !== "-1") return;
      if (!spellsLong(ctx, value)) return;
      ctx.replace(ctx.parent(slice)!, slice.lower ? py`${value}[${slice.lower}:]` : py`${value}`, {
        confidence: "inferred",
        message: "There is no L to cut off",
      });
    },
    Call(node, ctx) {
      if (builtinCalled(ctx, node) !== "oct" || !takes(node, 1) || ctx.typeOf(node.args[0]!).mayBe("instance")) return;
      const parent = ctx.parent(node)!;
      const takesEnd = parent.kind === "Subscript" && /^-\d+:$/.test(ctx.text(parent.slice));
      if (!takesEnd && ctx.dialectBasis !== "unsure") ctx.replace(node.func, py`${ctx.helper(OCTAL)}`);
    },
  },
});

function spellsLong(ctx: Context, node: Expression): boolean {
  const name = builtinCalled(ctx, node);
  if (name === "hex" || name === "oct") return true;
  const shown = node.kind === "Repr" ? node.value : node.kind === "Call" && name === "repr" ? node.args[0] : undefined;
  return shown !== undefined && ctx.typeOf(shown).is("int");
}
