import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { project, root } from "./support/command.js";

const EXAMPLE = `import { defineFixer, modernize, modernizeFiles, parse, print, py } from "unwart";
import { checkFixer } from "unwart/testing";

const fetchAll = defineFixer({
  name: "fetch-all",
  summary: "Replace db.fetch_all(sql) with db.query.run",
  visit: {
    Call(node, ctx) {
      if (ctx.qualifiedName(node.func) !== "db.fetch_all") return;
      ctx.replace(node, py\`list(\${ctx.importName("db.query", "run")}(\${node.args}))\`);
    },
  },
});
const isEmpty = defineFixer({ name: "is-empty", summary: "Test for truth", pattern: "is_empty($X)", replacement: "not $X" });
const text = "import db\\nis_empty(db.fetch_all(q))\\n";
const { output, changed, fixes, findings } = modernize(text, { fixers: [fetchAll, isEmpty] });
const report = await modernizeFiles(["src"], { write: true });
checkFixer(isEmpty, { before: "is_empty(a)\\n", after: "not a\\n" });
console.log(JSON.stringify([output, changed, fixes.length, findings.length, report.summary.changed, print(parse(text)) === text]));
`;

it("works from its tarball, outside the checkout", () => {
  // A copy is packed, since packing builds, and the other tests are using this build.
  const copy = project();
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  for (const name of [...manifest.files, "README.md", "LICENSE"])
    cpSync(join(root, name), copy.at(name), { recursive: true });
  copy.write("package.json", JSON.stringify({ ...manifest, scripts: {} }));
  const [{ filename, files }] = JSON.parse(
    execFileSync("npm", ["pack", "--json"], { cwd: copy.folder, encoding: "utf8" }),
  );
  expect(files.filter(({ path }: { path: string }) => !/^(bin|dist)\//.test(path)).length).toBe(3);

  const { run, read } = project({
    "package.json": '{"type": "module"}',
    "example.js": EXAMPLE,
    "typed.ts": EXAMPLE,
    "src/a.py": "print 1\n",
    "b.py": "print 2\n",
  });
  expect(
    run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", "--ignore-scripts", copy.at(filename)])
      .status,
  ).toBe(0);
  expect(JSON.parse(run(process.execPath, ["example.js"]).stdout)).toEqual([
    "from db.query import run\nnot list(run(q))\n",
    true,
    2,
    0,
    1,
    true,
  ]);
  const tsc = [
    join(root, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "typed.ts",
  ];
  expect(run(process.execPath, tsc)).toMatchObject({ status: 0, stdout: "" });
  expect(run("node_modules/.bin/unwart-2to3", ["b.py"]).stdout).toContain("+print(2)");
  run("node_modules/.bin/unwart", ["-w", "b.py"]);
  expect(read("b.py")).toBe("print(2)\n");
});
