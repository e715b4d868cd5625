// Bundles src/ into dist/. A few large files start much faster than hundreds of small ones.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const entryPoints = {
  index: "src/index.ts",
  cli: "src/cli/main.ts",
  worker: "src/batch/worker.ts",
};

for (const name of existsSync(`${root}dist`) ? readdirSync(`${root}dist`) : []) {
  if (name !== "types") rmSync(`${root}dist/${name}`, { recursive: true });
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
  logLevel: "warning",
});
