import { wordSet } from "../../analysis/language/word-set.js";
import { defineCheck } from "../check.js";

/** Modules that the library imports for its own use, or that a port turns to, and that Python 2's did not. */
const NEWLY_NEEDED = wordSet(`
  ast concurrent configparser contextvars copyreg dataclasses enum html http ipaddress lzma pathlib queue reprlib
  selectors socketserver tkinter typing xmlrpc
`);

export const hiddenModule = defineCheck({
  name: "hidden-module",
  summary: "A module of the project that hides one that the library now needs",
  explanation:
    "An `enum.py` beside a script breaks even `import re`, and a `queue.py` is found where `Queue` was meant. " +
    "After a conversion, each such module or package is reported, unless it lies within a package.",
  visit: {
    Module({ body: [first] }, ctx) {
      if (!first || !ctx.wasPython2 || !NEWLY_NEEDED.has(ctx.moduleName)) return;
      ctx.report(
        first,
        `where this folder is searched first, this is imported in the place of the library's \`${ctx.moduleName}\`, which Python 3 itself needs. Rename it`,
        { rank: "may-fail", ignoresGuards: true },
      );
    },
  },
});
