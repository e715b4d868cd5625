import { defineFixer, py } from "../../engine/api.js";

export const numberLiterals = defineFixer({
  name: "number-literals",
  since: "2.6",
  summary: "Drop the L of long integers, and write 0o for octal",
  explanation: "A leading zero that only lines up a small number, as in `date(2004, 03, 07)`, is dropped instead.",
  example: { before: "mode, day, big = 0755, 07, 10L\n", after: "mode, day, big = 0o755, 7, 10\n" },
  visit: {
    Constant(node, ctx) {
      const isNumber = node.type === "int" || node.type === "float" || node.type === "complex";
      // `1or 0` draws a warning now.
      if (isNumber && /[a-z]/i.test(ctx.text({ start: node.end, end: node.end + 1 })) && !/^0\d|l$/i.test(node.raw))
        ctx.editText({ start: node.end, end: node.end }, " ");
      if (node.type !== "int" || !/^0\d|l$/i.test(node.raw) || /^0+$/.test(node.raw)) return;
      const digits = node.raw.replace(/l$/i, "");
      const octal = /^0+(\d+)$/.exec(digits)?.[1];
      ctx.replace(node, py.code(octal === undefined ? digits : octal.length === 1 ? octal : `0o${digits.slice(1)}`));
    },
  },
});
