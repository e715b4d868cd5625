import { wordSet } from "../../analysis/language/word-set.js";
import type { ExceptHandler } from "../../engine/api.js";
import { caughtBy } from "../../fixers/questions/calls.js";
import { defineCheck } from "../check.js";
import { itemsOf, MERGES, shortName, typeNamed } from "./merged-types.js";
import { isSameBlock } from "./same-block.js";

const OS_ERROR = "builtins.OSError";
/** In Python 2, `except OSError` let these pass. */
const OS_ERRORS = wordSet(`
  urllib.error.URLError urllib.error.HTTPError urllib.error.ContentTooShortError socket.timeout socket.gaierror
  socket.herror ssl.SSLError smtplib.SMTPException shutil.Error
`);

export const repeatedHandler = defineCheck({
  name: "repeated-handler",
  summary: "An except clause that an earlier one leaves nothing for",
  explanation:
    "`IOError`, `OSError`, `EnvironmentError`, `socket.error` and `select.error` are one class, of which `URLError` and " +
    "`socket.timeout` are subclasses, and `StandardError` became `Exception`. A later clause for one of them never runs.",
  overlaps: ["changed-errors"],
  visit: {
    Try({ handlers }, ctx) {
      if (handlers.length < 2) return;
      const catchers = new Map<string | undefined, ExceptHandler>();
      let catcherOfOsError: ExceptHandler | undefined;
      for (const clause of handlers) {
        const names = clause.type ? itemsOf(clause.type).map((each) => typeNamed(ctx, each)) : [];
        const earlier = names.map((name) => catchers.get(name) ?? (OS_ERRORS.has(name ?? "") && catcherOfOsError));
        if (clause.type && caughtBy(ctx, clause).includes(OS_ERROR)) catcherOfOsError ??= clause;
        for (const name of names) if (name && !catchers.has(name)) catchers.set(name, clause);
        const [first] = earlier;
        if (!first || !earlier.every(Boolean) || isSameBlock(ctx, first.body, clause.body)) continue;
        const merge = MERGES.get(names[0]!);
        const why = merge ? `${merge.merged} are one now. ${merge.advice}` : "put this clause first, or join the two";
        ctx.report(
          clause,
          `this clause never runs, since that at ${ctx.placeOf(first)} catches ${shortName(names[0]!)} too: ${why}`,
          { rank: "may-fail" },
        );
      }
    },
  },
});
