import { defineFixer, type Expression, py } from "unwart";

const FIELD = /%(.)/g;

function isPlain(node: Expression): boolean {
  return node.kind === "Name" || (node.kind === "Attribute" && isPlain(node.value));
}

/** `"%s has %r" % (name, pet)` becomes `f"{name} has {pet!r}"`. */
export default defineFixer({
  name: "f-strings",
  summary: "Turn simple % formats into f-strings",
  since: "3.6",
  dialect: 3,
  visit: {
    BinOp(node, ctx) {
      const { left, right } = node;
      if (node.op !== "%" || left.kind !== "Constant" || !/^("[^"{}]*"|'[^'{}]*')$/.test(left.raw)) return;
      // A lone value might be a tuple, which % would spread.
      if (right.kind !== "Tuple" && ctx.typeOf(right).mayBe("tuple", "dict", "unknown")) return;
      const values = right.kind === "Tuple" ? [...right.elts] : [right];
      const letters = [...left.raw.matchAll(FIELD)].map(([, letter]) => letter);
      if (
        letters.length !== values.length ||
        letters.some((letter) => letter !== "s" && letter !== "r") ||
        !values.every(isPlain)
      )
        return;
      const body = left.raw.replace(
        FIELD,
        (_, letter) => `{${ctx.text(values.shift()!)}${letter === "r" ? "!r" : ""}}`,
      );
      ctx.replace(node, py.code(`f${body}`));
    },
  },
});
