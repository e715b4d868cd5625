import { defineFixer, py } from "../../engine/api.js";
import { builtinCalled, callOf, isString, takes } from "../questions/calls.js";
import { setText } from "../questions/name-tables.js";
import { inheritsFrom, isOwnAttribute } from "../questions/receivers.js";

/** Each old name, its successor, and the first Python that has that. */
export const SUCCESSORS: ReadonlyMap<string, readonly [name: string, since: string]> = new Map(
  `assertEquals>assertEqual failUnlessEqual>assertEqual assertNotEquals>assertNotEqual failIfEqual>assertNotEqual
  assert_>assertTrue failUnless>assertTrue failIf>assertFalse failUnlessRaises>assertRaises
  assertAlmostEquals>assertAlmostEqual failUnlessAlmostEqual>assertAlmostEqual
  assertNotAlmostEquals>assertNotAlmostEqual failIfAlmostEqual>assertNotAlmostEqual
  assertRegexpMatches>assertRegex>3.2 assertNotRegexpMatches>assertNotRegex>3.5
  assertRaisesRegexp>assertRaisesRegex>3.2 assertItemsEqual>assertCountEqual>3.2`
    .split(/\s+/)
    .map((row) => row.split(">"))
    .map(([old, name, since = "2.4"]) => [old!, [name!, since]]),
);

export const unittestNames = defineFixer({
  name: "unittest-names",
  summary: "Use the assert methods that unittest still has",
  explanation: "The aliases went in 3.12. A method of that name that your own class defines is left alone.",
  example: { before: "self.assertEquals(total, 5)\n", after: "self.assertEqual(total, 5)\n" },
  names: [...SUCCESSORS.keys(), "assertDictContainsSubset", "getattr", "hasattr"],
  visit: {
    Call(node, ctx) {
      const [owner, key] = node.args;
      if (ctx.dialect !== 2 || !isString(key) || !["getattr", "hasattr"].includes(builtinCalled(ctx, node) ?? ""))
        return;
      const [name, since] = SUCCESSORS.get(key.value) ?? [];
      if (!name || !ctx.targets(since!) || ctx.flow.classesDefining(key.value).length > 0) return;
      // A lookup that may fail is a test of the version, unless its result is all that is wanted.
      const isProbe = node.args.length > 2 || !["Call", "Assign", "Assert", "Return"].includes(ctx.parent(node)!.kind);
      if (!isProbe && inheritsFrom(ctx, owner!, "unittest.TestCase")) setText(ctx, key, name);
    },
    Attribute(node, ctx) {
      if (node.ctx !== "Load" || ctx.guardedFor(node) === 2) return;
      const [name, since] = SUCCESSORS.get(node.attr) ?? [undefined, "3.0"];
      const definer = ctx.typeOf(node.value).classes[0]?.find(node.attr);
      if (!ctx.targets(since) || (isOwnAttribute(ctx, node) && !definer?.qualifiedName.startsWith("unittest."))) return;
      const call = callOf(ctx, node);
      if (name === undefined && call && takes(call, 2, 3)) {
        ctx.rename(node, "assertLessEqual");
        for (const mapping of call.args.slice(0, 2)) ctx.replace(mapping, py`${mapping}.items()`);
        return;
      }
      if (name === undefined)
        return ctx.report(
          node,
          "this method was removed in Python 3.12. Write `self.assertEqual(whole, whole | part)`",
          { rank: "will-fail" },
        );
      // An override that calls the alias would call itself.
      if (ctx.enclosing(node, "FunctionDef")?.name !== name) ctx.rename(node, name);
      else
        ctx.report(node, `${node.attr} is gone, and ${name} is this very method. Call super().${name}`, {
          rank: "will-fail",
        });
    },
  },
});
