import { type ClassDef, type Context, python3Order } from "../../engine/api.js";
import { dottedName } from "../../fixers/questions/calls.js";
import { defineCheck } from "../check.js";
import { shortName, typeNamed } from "./merged-types.js";

export const baseOrder = defineCheck({
  name: "base-order",
  summary: "Bases that have no valid order",
  explanation:
    "Every class descends from `object` now, so `class A(object, Mixin)` is refused. So is a base that comes before its " +
    "own subclass, and one that is named twice, as in `(IOError, OSError)`.",
  overlaps: ["classic-classes"],
  visit: {
    ClassDef(node, ctx) {
      const fault = node.bases.length > 1 ? faultOf(ctx, node) : undefined;
      if (fault)
        ctx.report(node.bases[0]!, `defining ${node.name} raises TypeError, since ${fault}`, {
          rank: "will-fail",
          raises: "TypeError",
        });
    },
  },
});

function faultOf(ctx: Context, node: ClassDef): string | undefined {
  // A metaclass may make an order of its own.
  if (node.keywords.length > 0 && ctx.flow.classesDefining("mro").length > 0) return undefined;
  const names = node.bases.map((base) => typeNamed(ctx, base) ?? dottedName(base));
  const repeated = names.find((name, index) => name && names.indexOf(name) < index);
  if (repeated) return `${shortName(repeated)} is among its bases twice. Drop one`;
  const place = names.indexOf("builtins.object");
  if (place >= 0 && node.bases.slice(place + 1).some(({ kind }) => kind !== "Starred"))
    return "object comes before a base that descends from it. Drop object";
  const info = ctx.flow.classOf(node);
  const isKnown = !info.hasUnknownBase && info.bases.every((base) => python3Order(base));
  // The ancestors of the library's classes are only roughly known.
  if (!isKnown || python3Order(info) || info.bases.every(({ path }) => !path)) return undefined;
  return "its bases have no consistent order. Put each before the classes that it descends from, or drop those";
}
