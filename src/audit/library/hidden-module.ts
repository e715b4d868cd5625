import { wordSet } from "../../analysis/language/word-set.js";
import type { Expression } from "../../engine/api.js";
import { isString } from "../../fixers/questions/calls.js";
import { defineCheck } from "../check.js";

/** Modules that the library imports for its own use, or that a port turns to, and that Python 2's did not. */
const NEWLY_NEEDED = wordSet(`
  argparse ast concurrent configparser contextvars copyreg dataclasses enum html http ipaddress lzma pathlib queue reprlib
  selectors socketserver textwrap tkinter token tokenize typing xmlrpc
`);

export const hiddenModule = defineCheck({
  name: "hidden-module",
  summary: "A module of the project that hides one that the library now needs",
  explanation:
    "An `enum.py` beside a script breaks even `import re`, and a `queue.py` is found where `Queue` was meant. " +
    "After a conversion, each such module or package is reported, unless it lies within a package and is no script.",
  visit: {
    Module({ body }, ctx) {
      const [first, name] = [body[0], ctx.moduleName.split(".").at(-1)!];
      if (!first || !ctx.wasPython2 || !NEWLY_NEEDED.has(name)) return;
      // Running a script puts its folder first, even if that is a package.
      if (name !== ctx.moduleName && !body.some((each) => each.kind === "If" && asksForMain(each.test))) return;
      ctx.report(
        first,
        `where this folder is searched first, this is imported in the place of the library's \`${name}\`, which Python 3 itself needs. Rename it`,
        { rank: "may-fail", ignoresGuards: true },
      );
    },
  },
});

function asksForMain(test: Expression): boolean {
  const sides = test.kind === "Compare" ? [test.left, ...test.comparators] : [];
  return sides.some((side) => isString(side) && side.value === "__main__");
}
