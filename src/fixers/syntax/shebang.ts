import { defineFixer } from "../../engine/api.js";

export const shebang = defineFixer({
  name: "shebang",
  since: "3.0",
  summary: "Point a python2 shebang at python3",
  explanation:
    "A plain `python` stays, since it names whichever the system has. So does the line of a file that is still Python 2.",
  example: { before: "#!/usr/bin/env python2.7\nmain()\n", after: "#!/usr/bin/env python3\nmain()\n" },
  visit: {
    Module(node, ctx) {
      const match = /^(#![^\r\n]*\bpython)([12](?:\.\d+)*)\b/.exec(
        ctx.text({ start: 0, end: Math.min(node.end, 200) }),
      );
      if (match && ctx.isRunning("print") && ctx.isRunning("except"))
        ctx.editText({ start: match[1]!.length, end: match[0].length }, "3");
    },
  },
});
