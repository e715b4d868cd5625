import { generatedPieces } from "../../fixers/questions/generated-code.js";
import { defineCheck } from "../check.js";
import { isUnreached } from "../questions/reach.js";
import { oldSignInFragment } from "../unconverted/old-code.js";

export const oldGeneratedCode = defineCheck({
  name: "old-generated-code",
  summary: "Python 2 in the code that a generator writes",
  explanation:
    "A function that is given several kinds of line such as `def f():` and `try:`, one at a time, is taken to write " +
    "Python. Its literals are searched for Python 2's statements, builtins and dict methods.",
  visit: {
    Module(_, ctx) {
      const isProvided = (name: string): boolean => ctx.flow.classesDefining(name).length > 0;
      for (const literal of ctx.once(generatedPieces)) {
        const sign = oldSignInFragment(literal.value, isProvided, true);
        if (sign && !isUnreached(ctx, literal))
          ctx.report(literal, `the code that is written here has ${sign.construct}. Convert it, if Python 3 runs it`, {
            rank: "may-fail",
          });
      }
    },
  },
});
