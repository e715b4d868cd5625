// Checks the parser against a Python: every file that it compiles must print back as it was, give the tree that its
// `ast` module gives, and hold nothing that we take for proof of the other dialect. Build first.
//
//   node scripts/compare-ast/index.js PYTHON [FOLDER_OR_FILE]      (by default, that Python's library)
import { execFileSync, spawn } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { parse, print } from "../../dist/index.js";
import { firstDifference, toPythonAst } from "./to-python-ast.js";

const [python, named] = process.argv.slice(2);
if (!python || python.startsWith("-")) {
  console.error("usage: node scripts/compare-ast/index.js PYTHON [FOLDER_OR_FILE]");
  process.exit(2);
}
const ask = (code) => execFileSync(python, ["-c", `import os, sys; print(${code})`], { encoding: "utf8" }).trim();
const dialect = Number(ask("sys.version_info[0]"));
const root = named ?? ask("os.path.dirname(os.__file__)");
const paths = statSync(root).isFile()
  ? [root]
  : readdirSync(root, { recursive: true })
      .filter((path) => path.endsWith(".py") && !path.startsWith("site-packages"))
      .map((path) => join(root, path));

const counts = { files: paths.length, compiled: 0, printedBack: 0, sameTree: 0 };

function check({ path, text, tree: theirs }) {
  const tree = parse(text, { path, dialect });
  if (print(tree) === text && print(parse(text, { path })) === text) counts.printedBack++;
  else console.log(`${path}: does not print back`);
  const difference = firstDifference(toPythonAst(tree, text, dialect), theirs);
  if (difference) console.log(`${path}:${text.slice(0, difference.offset).split("\n").length}: ${difference.message}`);
  else counts.sameTree++;
}

const dumper = spawn(python, [fileURLToPath(new URL("dump-ast.py", import.meta.url))], {
  stdio: ["pipe", "pipe", "inherit"],
});
dumper.stdin.end(paths.join("\n"));
let answers = 0;
for await (const line of createInterface({ input: dumper.stdout })) {
  const file = JSON.parse(line);
  answers++;
  if (!file.tree) continue;
  counts.compiled++;
  try {
    check(file);
  } catch (error) {
    console.log(error.name === "PythonSyntaxError" ? error.message : `${file.path}: ${error.stack}`);
  }
}
console.log(
  `${counts.files} files, ${counts.compiled} that Python compiles: ` +
    `${counts.printedBack} print back, ${counts.sameTree} have Python's tree`,
);
const isWhole = answers === counts.files && Math.min(counts.printedBack, counts.sameTree) === counts.compiled;
process.exitCode = isWhole ? 0 : 1;
