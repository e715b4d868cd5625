// Makes dist/stubs from typeshed and from stubs/, unless it was made from the same inputs already.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("../..", import.meta.url));
const pyright = dirname(createRequire(import.meta.url).resolve("pyright/package.json"));
const typeshed = join(pyright, "dist", "typeshed-fallback");
const own = join(root, "stubs");
const output = join(root, "dist", "stubs");

export default async function buildStubTables() {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ["scripts/stub-tables/compile.js"],
    bundle: true,
    format: "esm",
    platform: "node",
    write: false,
    logLevel: "warning",
  });
  const compiler = outputFiles[0].text;
  const hash = createHash("sha256").update(compiler);
  hash.update(readFileSync(join(typeshed, "commit.txt")));
  for (const file of readdirSync(own, { recursive: true }).sort())
    if (file.endsWith(".pyi")) hash.update(file).update(readFileSync(join(own, file)));
  const inputs = hash.digest("hex");
  const stamp = join(output, "inputs.sha256");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === inputs) return;

  rmSync(output, { recursive: true, force: true });
  const source = `${compiler}\n//# sourceURL=stub-compiler.js`;
  const { compile } = await import(`data:text/javascript;base64,${Buffer.from(source).toString("base64")}`);
  compile(typeshed, own, output);
  copyFileSync(join(typeshed, "LICENSE"), join(output, "LICENSE.typeshed"));
  // It comes last, so that a build that was cut short is done again.
  writeFileSync(stamp, inputs);
}
