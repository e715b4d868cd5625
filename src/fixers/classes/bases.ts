import { type ClassDef, type ClassInfo, type Context, defineFixer, type Expression, py } from "../../engine/api.js";
import { prepend } from "../questions/blocks.js";
import { gainsExceptionBase, keepOldOrder } from "./classic-lookups.js";

/** The classes that are one in Python 3, each with the name that is left. */
const MERGED_CLASSES: ReadonlyMap<string, string> = new Map([
  ...["IOError", "EnvironmentError", "WindowsError"].map((name) => [`builtins.${name}`, "builtins.OSError"] as const),
  ...["socket", "select", "os", "mmap"].map((module) => [`${module}.error`, "builtins.OSError"] as const),
  ["builtins.StandardError", "builtins.Exception"],
]);

/** What Python 2 found in `object`, ahead of any base that was named after it. */
const OBJECT_METHODS = "__init__ __repr__ __str__ __hash__ __getattribute__ __setattr__ __delattr__".split(" ");

export const bases = defineFixer({
  name: "bases",
  whenUnsure: "fix",
  summary: "Drop a base that Python 3 refuses in its place",
  explanation:
    "Every class descends from `object` now, and no base may come before its own subclass. So `object` before a mixin goes, " +
    "as does any base that a later one descends from, and one that has become the same as an earlier one, such as `IOError` " +
    "beside `OSError`. The methods of the mixin that `object` hid stay hidden.",
  example: {
    before: "class Named:\n    pass\n\nclass Shelf(object, Named):\n    pass\n",
    after: "class Named:\n    pass\n\nclass Shelf(Named):\n    pass\n",
  },
  visit: {
    ClassDef(node, ctx) {
      if (node.bases.length < 2) return;
      const info = ctx.flow.classOf(node);
      const names = node.bases.map((base) => nameInPython3(ctx, base));
      const isRefused = (place: number): boolean => {
        const [name, base] = [names[place], info.bases[place]];
        if (name !== undefined && names.indexOf(name) < place) return true;
        if (name === "builtins.object") return place < node.bases.length - 1;
        return info.bases.some(
          (later, index) => index > place && names[index] !== name && descendsFrom(later, base, name),
        );
      };
      const refused = node.bases.filter((base, place) => isRefused(place) && !ctx.hasSideEffects(base));
      for (const base of refused) {
        ctx.remove(base);
        if (!ctx.isBuiltin(base, "object")) continue;
        // Python 2 still needs it, to make a new-style class.
        if (!ctx.targets("3.0")) ctx.addArgument(node, py`object`);
        keepHidden(ctx, node, info, node.bases.indexOf(base));
      }
      const kept = info.bases.filter((_, place) => !refused.includes(node.bases[place]!));
      if (info.isClassic && refused.length > 0) keepOldOrder(ctx, node, kept);
    },
  },
});

function nameInPython3(ctx: Context, base: Expression): string | undefined {
  const name = ctx.flow.externalName(base) ?? ctx.qualifiedName(base);
  return (ctx.targets("3.3") && MERGED_CLASSES.get(name ?? "")) || name;
}

/** `name` is what `base` is called in Python 3. */
function descendsFrom(later: ClassInfo, base: ClassInfo | undefined, name: string | undefined): boolean {
  if (base?.path !== undefined) return later.order.includes(base);
  if (name === "builtins.Exception" && later.order.some(gainsExceptionBase)) return true;
  return later.order
    .slice(1)
    .some(({ qualifiedName }) => (MERGED_CLASSES.get(qualifiedName) ?? qualifiedName) === name);
}

function keepHidden(ctx: Context, node: ClassDef, info: ClassInfo, place: number): void {
  const [earlier, later] = [info.bases.slice(0, place), info.bases.slice(place + 1)];
  if (earlier.some(({ hasUnknownBase }) => hasUnknownBase)) return;
  const isHidden = (name: string): boolean =>
    !info.defines(name) &&
    !earlier.some((base) => base.find(name)) &&
    later.some(
      (base) =>
        base.find(name) ??
        (name === "__hash__" &&
          base.inherits("UserDict.DictMixin") &&
          !info.defines("__eq__") &&
          !info.defines("__cmp__")),
    );
  for (const name of OBJECT_METHODS.filter(isHidden))
    prepend(ctx, node.body, py`${name} = ${ctx.builtin("object")}.${name}`);
}
