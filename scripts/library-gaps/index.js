// Lists each public name of CPython 2.7's library, looks it up on 3.13, and asks what unwart does with each that is
// gone: a rewrite, a finding, or nothing. It prints the last kind. Build first.
//
//   node scripts/library-gaps/index.js
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { modernize } from "../../dist/index.js";
import { pythonOf } from "../pythons.js";

function ask(version, script, input) {
  const options = {
    input: JSON.stringify(input ?? null),
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["pipe", "pipe", "ignore"],
  };
  const output = execFileSync(pythonOf(version), ["-B", fileURLToPath(new URL(script, import.meta.url))], options);
  return JSON.parse(output.trimEnd().split("\n").at(-1));
}

const names = Object.entries(ask("2.7", "list_names.py")).flatMap(([module, members]) => [
  { module, dotted: module, isExported: true },
  ...Object.entries(members).map(([name, { exported }]) => ({
    module,
    dotted: `${module}.${name}`,
    isExported: exported,
  })),
]);
const missing = (dotted) => new Set(ask("3.13", "look_up.py", dotted));
const gone = missing(names.map(({ dotted }) => dotted));
const outcomes = names
  .filter(({ dotted }) => gone.has(dotted))
  .map((name) => {
    const { output, changed, findings } = modernize(`import ${name.module}\nvalue = ${name.dotted}\n`, { from: 2 });
    const spelled = /^value = ([\w.]+)$/m.exec(output)?.[1];
    const isImported =
      spelled !== undefined && new RegExp(`^import .*\\b${spelled.split(".")[0]}\\b`, "m").test(output);
    return { ...name, changed, isReported: findings.length > 0, successor: isImported ? spelled : undefined };
  });

// A rewrite counts only if what it names is there.
const stillGone = missing(outcomes.flatMap(({ successor }) => successor ?? []));
const kindOf = ({ changed, isReported, successor }) =>
  isReported ? "finding" : changed && !stillGone.has(successor) ? "rewrite" : "nothing";
const unhandled = outcomes.filter((outcome) => kindOf(outcome) === "nothing");
for (const { dotted, isExported } of unhandled) console.log(`${dotted}${isExported ? "" : "  (not in __all__)"}`);
const count = (kind) => outcomes.filter((outcome) => kindOf(outcome) === kind).length;
console.log(
  `${names.length} names, ${outcomes.length} gone: ${count("rewrite")} get a rewrite, ${count("finding")} a finding, ` +
    `${unhandled.length} nothing (${unhandled.filter(({ isExported }) => !isExported).length} of those are left out of their module's __all__)`,
);
