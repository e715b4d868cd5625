import { TokenKind } from "../../cst/tokens.js";
import { CONSTRUCTS } from "../../cst/constructs.js";
import { defineFixer } from "../../engine/api.js";

const TAB_WIDTH = 8;

export const indentation = defineFixer({
  name: "indentation",
  summary: "Expand tabs where they are mixed with spaces, and drop a last Ctrl-Z",
  explanation:
    "Python 2 took a tab to the next multiple of eight columns, and Python 3 refuses a file whose blocks depend on that. " +
    "Only such a file is touched, and never the inside of a string.",
  example: { before: "if ready:\n        start()\n\tlog()\n", after: "if ready:\n        start()\n        log()\n" },
  visit: {
    Module({ index: { text, tokens, marks } }, ctx) {
      const offsetOf = ({ construct }: { construct: string }): number | undefined =>
        marks.find((mark) => mark.construct === construct)?.offset;
      const [controlZ, backslash] = [offsetOf(CONSTRUCTS.controlZ), offsetOf(CONSTRUCTS.lastBackslash)];
      if (controlZ !== undefined)
        ctx.editText({ start: controlZ, end: controlZ + /^[^\n\r -~]*/.exec(text.slice(controlZ))![0].length }, "");
      if (backslash !== undefined) ctx.editText({ start: backslash, end: backslash + 1 }, "");
      if (offsetOf(CONSTRUCTS.inconsistentTabs) === undefined) return;
      let token = 0;
      for (const { 0: blanks, index: start } of text.matchAll(/^[ \t]*\t[ \t]*(?=\S)/gm)) {
        while (tokens.ends[token]! <= start) token++;
        if (tokens.kinds[token] === TokenKind.String && tokens.starts[token]! < start) continue;
        const width = [...blanks].reduce(
          (column, blank) => (blank === "\t" ? column + TAB_WIDTH - (column % TAB_WIDTH) : column + 1),
          0,
        );
        ctx.editText({ start, end: start + blanks.length }, " ".repeat(width));
      }
    },
  },
});
