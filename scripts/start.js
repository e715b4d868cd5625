// `npm start`: sets up, then runs unwart on the given paths, or on the examples.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const run = (args, cwd) => spawnSync(process.execPath, args, { cwd, stdio: "inherit" }).status ?? 1;
const given = process.argv.slice(2);

process.exitCode =
  run([beside("setup.js"), "--no-types"]) ||
  (given.length > 0
    ? run([beside("../bin/unwart.js"), ...given], process.env.INIT_CWD)
    : run([beside("../bin/unwart.js"), "examples"], beside("..")));
