// Bundles src/ into dist/. A few large files start much faster than hundreds of small ones.
import { copyFileSync, existsSync, readdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import buildStubTables from "./stub-tables/index.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const entryPoints = {
  index: "src/index.ts",
  cli: "src/cli/main.ts",
  "cli-2to3": "src/cli/2to3/main.ts",
  worker: "src/batch/worker.ts",
  testing: "src/testing/index.ts",
};

for (const name of existsSync(`${root}dist`) ? readdirSync(`${root}dist`) : []) {
  if (name !== "types" && name !== "stubs") rmSync(`${root}dist/${name}`, { recursive: true });
}
await build({
  absWorkingDir: root,
  entryPoints,
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  // This writes constants, such as the solver's bits, into the code that uses them. Names and lines stay.
  minifySyntax: true,
  logLevel: "warning",
});
// The review page and the tracer are not run by Node: they are read as text.
await build({
  absWorkingDir: root,
  entryPoints: [
    { in: "src/report/html/client/main.ts", out: "review-page" },
    { in: "src/report/html/client/style.css", out: "review-page" },
  ],
  outdir: "dist",
  bundle: true,
  minify: true,
  logLevel: "warning",
});
copyFileSync(`${root}src/trace/sitecustomize.py`, `${root}dist/sitecustomize.py`);
await buildStubTables();
