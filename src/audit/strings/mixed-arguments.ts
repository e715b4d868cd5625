import { signatureOf } from "../../analysis/flow/library/signatures.js";
import type { StringClash } from "../../analysis/flow/queries/written-strings.js";
import { type AuditContext, defineCheck } from "../check.js";
import { misfitOf, mismatchOf } from "../questions/string-types.js";

/** What takes bytes for text: the name of a file or a command, or any object at all. */
const TAKES_BOTH =
  /^(os|fcntl|glob|tempfile|linecache|subprocess|gzip|tarfile|socket|urllib2?|httplib|http|encodings)\.|^builtins\.open$|^codecs\.open$/;
/** `shown-bytes` and `string-methods` report these. */
const REPORTED_ELSEWHERE =
  /^builtins\.(str|unicode|print|format|input|bytes|bytearray)$|^sys\.exit$|^str\.(format|encode|decode)$|(Error|error|Exception|Warning)$/;
const WRITING = new Set(["file.write", "file.writelines"]);
/** Where the two types raise nothing, but are unequal. */
const COMPARING = /^(dict|list|unittest\.TestCase)\./;

export const mixedArguments = defineCheck({
  name: "mixed-arguments",
  summary: "Bytes where a call, a file, a pattern or a dict's keys need text, or the reverse",
  explanation:
    "What the library takes is known from the same tables that the fixers use. A method of a string, a pattern and a " +
    "file take only their own type; a key of the other type is never found.",
  overlaps: ["encode-decode", "files"],
  visit: {
    Module(_, ctx) {
      for (const clash of ctx.strings.clashes) {
        const [callee, ...others] = clash.callees;
        if (clash.node.kind === "Subscript") reportKey(ctx, clash);
        else if (callee && others.every((other) => isAlike(callee, other)) && !REPORTED_ELSEWHERE.test(callee))
          reportArgument(ctx, clash, callee);
      }
    },
  },
});

/** A variable may hold either of two functions that take the same, such as `hashlib.md5` and `hashlib.sha1`. */
function isAlike(callee: string, other: string): boolean {
  return signatureOf(callee) === signatureOf(other);
}

function reportKey(ctx: AuditContext, { node, value, other }: StringClash): void {
  const [wrong, right] = (typeof other === "object" && mismatchOf(ctx, value, other)) || [];
  if (!wrong) return;
  const message = `a key that is ${wrong.words} never matches one that is ${right!.words}. Give all the keys one type`;
  ctx.report(node, message, { ...wrong, raises: "KeyError" });
}

function reportArgument(ctx: AuditContext, { node, value, other }: StringClash, callee: string): void {
  const name = `\`${callee.replace(/^builtins\./, "").replace(/^(str|list|dict|file|any|\w+\.[A-Za-z]\w*(?=\.\w+$))\./, ".")}()\``;
  if (typeof other === "string") {
    const wrong =
      (other === "text" || callee.startsWith("fcntl.")) && TAKES_BOTH.test(callee)
        ? undefined
        : misfitOf(ctx, value, other === "text" ? "bytes" : "text");
    const advice = other === "text" ? "Decode it" : "Encode it, or keep it as bytes from the start";
    if (!wrong) return;
    // Whatever else comes here, the call that passes this literal fails.
    const { isLiteral, isGuessed, length } = wrong.source;
    const isDoubtful = wrong.isDoubtful && !(isLiteral && !isGuessed && length === 1);
    const message = `${name} needs ${other}, and raises TypeError for ${wrong.words}. ${advice}`;
    return ctx.report(node, message, { ...wrong, isDoubtful, raises: "TypeError" });
  }
  const [wrong, right] = mismatchOf(ctx, value, other) ?? [];
  if (!wrong) return;
  if (WRITING.has(callee)) {
    const [data, file] = other.sourcesOf(right!.type).includes(right!.source) ? [wrong, right!] : [right!, wrong];
    const advice =
      data.type === "bytes" ? "Open it in binary mode, or use its .buffer" : "Encode the text, or open it in text mode";
    const message = `${data.words} is written to a file that takes ${file.words}, which raises TypeError. ${advice}`;
    return ctx.report(node, message, { ...wrong, raises: "TypeError" });
  }
  const outcome = COMPARING.test(callee) ? "they are never equal" : "it raises TypeError";
  const message = `${wrong.words} meets ${right!.words} in ${name}, so ${outcome}. Encode or decode one of them where it is made`;
  ctx.report(node, message, { ...wrong, raises: "TypeError" });
}
