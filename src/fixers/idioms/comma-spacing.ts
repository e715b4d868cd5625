import { TokenKind } from "../../cst/tokens.js";
import { defineFixer } from "../../engine/api.js";

export const commaSpacing = defineFixer({
  name: "comma-spacing",
  group: "spacing",
  summary: "Put a space after each comma, and none before it",
  explanation: "This is 2to3's `ws_comma`, for the commas of calls, parameters and displays. A formatter does more.",
  example: { before: "point = (1 ,2)\n", after: "point = (1, 2)\n" },
  visit: {
    Module({ index: { tokens, text } }, ctx) {
      for (let token = 1; token < tokens.count; token++) {
        if (tokens.kinds[token] !== TokenKind.Comma) continue;
        const [before, start, after] = [tokens.ends[token - 1]!, tokens.starts[token]!, tokens.starts[token + 1]!];
        const hasGap = /^ +$/.test(text.slice(before, start));
        const lacksGap = after === start + 1 && /[^\s)\]}]/.test(text[after] ?? " ");
        if (hasGap || lacksGap)
          ctx.fix({}, () => ctx.editText({ start: hasGap ? before : start, end: start + 1 }, lacksGap ? ", " : ","));
      }
    },
  },
});
