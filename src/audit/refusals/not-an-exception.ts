import type { Expression, Type } from "../../engine/api.js";
import { type AuditContext, defineCheck } from "../check.js";
import { definitionOf, isWhollyOwn, nameOfClass } from "./questions/classes.js";
import { causeAt, reportWithOrigin } from "./questions/makers.js";

export const notAnException = defineCheck({
  name: "not-an-exception",
  summary: "What is raised or caught does not derive from BaseException",
  explanation:
    "Python 2 raised classic classes and the first item of a tuple, and let an `except` clause name anything: a string, a list " +
    "or a nested tuple. Python 3 raises TypeError instead, in an `except` clause as soon as any exception gets to it.",
  overlaps: ["raise", "except", "classic-classes"],
  visit: {
    Raise({ exc }, ctx) {
      if (exc) checkValue(ctx, exc, ctx.typeOf(exc), "raised");
    },
    ExceptHandler({ type }, ctx) {
      if (!type) return;
      if (type.kind === "Tuple") for (const item of type.elts) checkValue(ctx, item, ctx.typeOf(item), "caught");
      else if (!ctx.typeOf(type).mayBe("tuple")) checkValue(ctx, type, ctx.typeOf(type), "caught");
      else for (const item of ctx.typeOf(type).items ?? []) checkValue(ctx, type, item, "caught");
    },
  },
});

function checkValue(ctx: AuditContext, node: Expression, type: Type, use: "raised" | "caught"): void {
  if (node.kind === "Starred") return;
  const fault = { rank: use === "raised" ? "will-fail" : "may-fail", raises: "TypeError" } as const;
  const kind = (["str", "bytes", "int", "list", "tuple"] as const).find((each) => type.is(each));
  if (kind) {
    const [maker] = type.makersOf(kind);
    if (type.confidence !== "certain" && maker?.by !== "literal") return;
    const isGroup = kind === "list" || kind === "tuple";
    const advice = !isGroup
      ? "Make a subclass of Exception for it"
      : use === "caught"
        ? "Write one flat tuple"
        : "Raise one exception";
    const message = `this ${kind} cannot be ${use}, and gives a TypeError instead. ${advice}`;
    const origin = maker && !isGroup ? ctx.flow.nodeOf(maker) : undefined;
    const atOrigin = `this is ${use} at ${ctx.placeOf(node)}, which only an exception can be. ${advice}`;
    return reportWithOrigin(ctx, node, message, { ...fault, cause: maker && causeAt(maker) }, origin, atOrigin);
  }
  const [info] = type.is("class", "instance") ? type.classes : [];
  // A subclass may bring an exception in as another base.
  if (
    !info ||
    !type.classes.every((each) => isWhollyOwn(each) && !each.isDecorated && each.subclasses.every(isWhollyOwn))
  )
    return;
  const name = nameOfClass(info);
  reportWithOrigin(
    ctx,
    node,
    `${name} is no exception, so it cannot be ${use}, and gives a TypeError instead. Derive it from Exception`,
    { ...fault, cause: `base of ${info.qualifiedName}` },
    definitionOf(ctx, info),
    `${name} is ${use} at ${ctx.placeOf(node)}, which only an exception can be. Derive it from Exception`,
  );
}
