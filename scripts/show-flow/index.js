// Prints the facts, the solution and the constraints of one Python 2 file, for whoever works on the analysis.
//
//   node scripts/show-flow/index.js FILE
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import buildStubTables from "../stub-tables/index.js";

const [path] = process.argv.slice(2);
if (!path) throw new Error("usage: node scripts/show-flow/index.js FILE");

await buildStubTables();
// It reads src/ as it stands, so that no build is needed after an edit.
const entry = fileURLToPath(new URL("listing.js", import.meta.url));
const { outputFiles } = await build({
  entryPoints: [entry],
  bundle: true,
  format: "esm",
  platform: "node",
  write: false,
  // The tables of the stubs are found from here.
  define: { "import.meta.url": JSON.stringify(import.meta.url) },
});
const { listing } = await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString("base64")}`);
console.log(listing(path, readFileSync(path, "utf8")));
