import { TokenKind } from "../../cst/tokens.js";
import { defineFixer } from "../../engine/api.js";

export const commaSpacing = defineFixer({
  name: "comma-spacing",
  group: "spacing",
  summary: "Put a space after each comma, and none before it",
  explanation: "This is 2to3's `ws_comma`, for the commas of calls, parameters and displays. A formatter does more.",
  example: { before: "point = (1 ,2)\n", after: "point = (1, 2)\n" },
  visit: {
    Module(node, ctx) {
      const { tokens, text } = node.index;
      const handlers = ctx.findAll(node, "ExceptHandler").filter(({ usesComma }) => usesComma);
      const oldHandlers = new Set(
        handlers.map(({ name }) => text.slice(0, text.lastIndexOf(",", name!.start - 1)).trimEnd().length),
      );
      for (let token = 1; token < tokens.count; token++) {
        if (tokens.kinds[token] !== TokenKind.Comma) continue;
        const [before, start, after] = [tokens.ends[token - 1]!, tokens.starts[token]!, tokens.starts[token + 1]!];
        // That comma becomes `as`.
        if (oldHandlers.has(before)) continue;
        const hasGap = /^ +$/.test(text.slice(before, start));
        const lacksGap = after === start + 1 && /[^\s)\]}]/.test(text[after] ?? " ");
        if (hasGap || lacksGap)
          ctx.fix({}, () => ctx.editText({ start: hasGap ? before : start, end: start + 1 }, lacksGap ? ", " : ","));
      }
    },
  },
});
