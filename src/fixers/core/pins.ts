import { type Comment, type Context, defineFixer, type Pin } from "../../engine/api.js";
import { STRING_TYPE_FIXERS } from "../text/index.js";

/** The fixers that carry out each pin. */
const CARRIED_OUT_BY: Readonly<Record<Pin["type"], readonly string[]>> = {
  bytes: STRING_TYPE_FIXERS,
  text: STRING_TYPE_FIXERS,
  int: ["division"],
  float: ["division"],
};

export const pins = defineFixer({
  name: "pins",
  group: "core",
  summary: "Remove the pins that have done their work",
  explanation:
    "A pin, such as `# unwart: bytes`, overrules the analysis whether or not this fixer runs. This fixer takes it out once " +
    "every file that its value reaches is converted. A pin that matches nothing, or that conflicts with another place " +
    "where no conversion can be written, stays and gets a finding.",
  example: {
    before: "def half(n):  # unwart: int[n]\n    return n / 2\n",
    after: "def half(n):\n    return n // 2\n",
  },
  visit: {
    Module(_, ctx) {
      const comments = ctx.commentsWith("unwart:");
      if (comments.length === 0) return;
      for (const comment of comments) reportUnknown(ctx, comment);
      const isMarkedAsPorted = comments.some(({ text }) => /^#\s*unwart: ported/.test(text));
      const byComment = new Map<number, Pin[]>();
      for (const pin of ctx.flow.pins) {
        if (pin.problem) ctx.report(pin, pin.problem, { rank: "check" });
        byComment.set(pin.start, [...(byComment.get(pin.start) ?? []), pin]);
      }
      for (const [start, together] of byComment) {
        const comment = comments.findLast((each) => each.start <= start)!;
        const progress = together.flatMap(({ paths, type }) =>
          paths.map((path) => ctx.progressOf(path, CARRIED_OUT_BY[type])),
        );
        if (together.some(({ problem }) => problem) || progress.includes("left")) continue;
        // Any other pin in Python 3 may be one that an earlier run could not carry out, and must not go in silence.
        if (isMarkedAsPorted || progress.includes("converting")) remove(ctx, together[0]!, comment);
        else
          ctx.report(
            together[0]!,
            "this pin does nothing, since all that it reaches is Python 3. Check the code, and remove it",
            { rank: "check" },
          );
      }
    },
  },
});

function reportUnknown(ctx: Context, comment: Comment): void {
  const word = /#\s*unwart:\s*(\w+)\s*(?:\[[^\]]*\])?\s*(?:$|#)/.exec(comment.text)?.[1];
  if (word !== undefined && !Object.hasOwn(CARRIED_OUT_BY, word) && word !== "skip" && word !== "ported")
    ctx.report(comment, `\`${word}\` is no pin, so this comment does nothing. Write bytes, text, int, float or skip`, {
      rank: "check",
    });
}

/** Whatever else its comment says stays. */
function remove(ctx: Context, pin: Pin, comment: Comment): void {
  const after = comment.text.slice(pin.end - comment.start);
  const blanksBefore = /[ \t]*$/.exec(ctx.text({ start: Math.max(0, pin.start - 200), end: pin.start }))![0].length;
  const gap = /^[\s,;:.-]*/.exec(after)![0].length;
  ctx.fix({ at: pin, message: "The pin has done its work" }, () => {
    if (gap === after.length) ctx.editText({ start: pin.start - blanksBefore, end: comment.end }, "");
    else ctx.editText({ start: pin.start, end: pin.end + gap }, after[gap] === "#" ? "" : "# ");
  });
}
