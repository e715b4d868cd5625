// Feeds the parser small random inputs. Each must give a well-formed tree that prints back, or a located syntax error.
// With a Python, it also lists the inputs that only one of the two accepts as that dialect. Build first.
//
//   node scripts/fuzz-parser/index.js [--seed N] [--count N] [--python PYTHON]
import { execFileSync } from "node:child_process";
import { parseArgs } from "node:util";
import { parse, print, PythonSyntaxError } from "../../dist/index.js";
import { treeFault } from "../../tests/support/tree-fault.js";
import { inputsFrom } from "./inputs.js";

/** For each input: null if it compiles, else why it does not parse, or "" if only the compiler refuses it. */
const VERDICTS = `
import ast, json, sys, warnings
warnings.simplefilter("ignore")
def refusal(text, flags):
    try:
        compile(text.encode("utf-8"), "", "exec", flags, True)
    except Exception as error:
        return getattr(error, "msg", "") or type(error).__name__
def verdict(text):
    return refusal(text, ast.PyCF_ONLY_AST) or (refusal(text, 0) and "")
print(json.dumps([sys.version_info[0], [verdict(text) for text in json.load(sys.stdin)]]))
`;

const { values } = parseArgs({
  options: { seed: { type: "string" }, count: { type: "string" }, python: { type: "string" } },
});
const inputs = Array.from({ length: Number(values.count ?? 100_000) }, inputsFrom(Number(values.seed ?? 1)));
const faults = new Map();
// Most inputs are errors, and recording their stacks would take most of the time.
Error.stackTraceLimit = 0;

function note(fault, text) {
  faults.set(fault, [...(faults.get(fault) ?? []), text]);
}

/** Why we refuse it, or null. */
function refusal(text, dialect) {
  try {
    const tree = parse(text, { dialect });
    const fault = print(tree) === text ? treeFault(tree) : "does not print back";
    if (fault) note(fault, text);
    return null;
  } catch (error) {
    const isLocated = error instanceof PythonSyntaxError && error.offset >= 0 && error.offset <= text.length;
    if (!isLocated) note(String(error), text);
    return error.reason;
  }
}

let accepted = 0;
for (const text of inputs) {
  const [asAny, as2, as3] = [undefined, 2, 3].map((dialect) => refusal(text, dialect));
  if (asAny === null) accepted++;
  else if (as2 === null || as3 === null) note("is accepted only when its dialect is given", text);
}
process.exitCode = faults.size > 0 ? 1 : 0;
console.log(`${inputs.length} inputs, ${accepted} accepted, ${faults.size} kinds of fault`);

if (values.python) {
  const options = { input: JSON.stringify(inputs), encoding: "utf8", maxBuffer: Infinity };
  const [dialect, verdicts] = JSON.parse(execFileSync(values.python, ["-c", VERDICTS], options));
  inputs.forEach((text, index) => {
    const ours = refusal(text, dialect);
    if (ours && verdicts[index] === null) note(`only Python accepts: ${ours}`, text);
    if (!ours && verdicts[index]) note(`only unwart accepts: ${verdicts[index]}`, text);
  });
}
for (const [fault, texts] of faults) {
  console.log(`${texts.length} x ${fault}`);
  for (const text of [...new Set(texts)].sort((a, b) => a.length - b.length).slice(0, 8))
    console.log(`    ${JSON.stringify(text)}`);
}
