import { defineFixer } from "../../engine/api.js";

export const doctests = defineFixer({
  name: "doctests",
  summary: "Convert the >>> examples in docstrings",
  explanation:
    "The other selected fixers run on each docstring's examples, which see their module's names and types. Expected " +
    "output is converted where it is a plain `repr`: `u'a'`, `1L`, `set([1])`, `<type 'int'>`.",
  visit: {
    Constant(node, ctx) {
      const examples = node.raw.length > 8 && node.raw.includes(">>>") ? ctx.convertExamples(node) : undefined;
      for (const edit of examples?.edits ?? []) ctx.editText(edit, edit.text);
      for (const { offset, message, ...details } of examples?.findings ?? [])
        ctx.report({ start: offset, end: offset }, message, details);
    },
  },
});
