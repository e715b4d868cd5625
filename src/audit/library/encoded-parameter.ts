import { soleAssignment } from "../../fixers/questions/blocks.js";
import { isMethodCall } from "../../fixers/questions/calls.js";
import { defineCheck } from "../check.js";
import { importsPackage } from "../questions/imported-packages.js";

export const encodedParameter = defineCheck({
  name: "encoded-parameter",
  summary: "Encoded text as a parameter of an SQLite statement",
  explanation:
    "Python 2 stored an encoded `str` as text. Bytes are stored as a BLOB, which equals no text. It is reported after a " +
    "conversion, or where the file sets `text_factory`, as Python 2 required for such parameters.",
  names: ["execute"],
  visit: {
    Call(node, ctx) {
      const given = node.args[1] && (soleAssignment(ctx, node.args[1])?.value ?? node.args[1]);
      const values =
        given?.kind === "Tuple" || given?.kind === "List" ? given.elts : given?.kind === "Dict" ? given.values : [];
      const encoded = values.find((each) => isMethodCall(soleAssignment(ctx, each)?.value ?? each, "encode"));
      if (!encoded || !ctx.typeOf(encoded).is("bytes", "unknown") || !importsPackage(ctx, "sqlite3")) return;
      if (!ctx.wasPython2 && !ctx.flow.hasAttribute("text_factory", "assigned")) return;
      ctx.report(encoded, "SQLite takes these bytes for a BLOB, which equals no text. Pass the text itself", {
        rank: "may-fail",
        cause: `sqlite ${ctx.path}`,
      });
    },
  },
});
