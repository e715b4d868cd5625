// A `__str__` that packs its object gives bytes, which only `__bytes__` may.
import { type Attribute, type ClassDef, type Context, type Node, py } from "../../engine/api.js";

function becausePacked(ctx: Context, node: Node): { message: string; reason: string } {
  return {
    message: "This `__str__` gives bytes",
    reason: `what the \`__str__\` at ${ctx.placeOf(node)} returns is needed as bytes`,
  };
}

/** Renames the method. The topmost class that has one keeps a `__str__`, for printing and for callers that are not seen. */
export function fixBytesMethod(ctx: Context, owner: ClassDef): void {
  const binding = ctx.scopeInside(owner)?.bindings.get("__str__");
  const definitions = binding?.definitions.map(({ node }) => node) ?? [];
  if (!binding || !definitions.some((node) => ctx.flow.strings.returnsBytes(node))) return;
  ctx.fix({ at: definitions[0]!, ...becausePacked(ctx, definitions[0]!) }, () => {
    for (const node of [...definitions, ...binding.references])
      if (node.kind === "Name" || node.kind === "FunctionDef") ctx.rename(node, "__bytes__");
    const isInherited = ctx.flow.classOf(owner).bases.some((base) => base.find("__str__"));
    if (isInherited) return;
    const method = py`
def __str__(self):
    return ${ctx.builtin("bytes")}(self).decode(${py.string("latin-1")})`;
    ctx.insertAfter(ctx.statementOf(definitions.at(-1)!), method);
  });
}

/** `Base.__str__(self)`, and `packet.__str__()`. */
export function fixBytesMethodUse(ctx: Context, node: Attribute): void {
  if (node.attr === "__str__" && ctx.flow.strings.returnsBytes(node))
    ctx.fix({ at: node, ...becausePacked(ctx, node) }, () => ctx.rename(node, "__bytes__"));
}
