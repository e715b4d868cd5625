// Kills `unwart --write` at random moments of its writing. Each file must then be old or new, and a second run must
// end as one whole run does. Build first.
//
//   node scripts/kill-writes.js [COUNT]
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, watch, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FILES = 400;
const command = [fileURLToPath(new URL("../bin/unwart.js", import.meta.url)), "--write", "--quiet"];
const folder = join(mkdtempSync(join(tmpdir(), "unwart-kill-")), "project");
// Every other file has no proof of its own, and none may be converted twice.
const sourceOf = (index) =>
  index % 2 ? `half = ${index} / 2\nrows = range(3)[:2]\n` : `print raw_input(), ${index}L\n`;
const contents = () => new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

function layOut() {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (let index = 0; index < FILES; index++) writeFileSync(join(folder, `m${index}.py`), sourceOf(index));
}

/** Kills the run once the folder has seen this many events. */
async function interrupt(events) {
  const child = spawn(process.execPath, command, { cwd: folder, stdio: "ignore" });
  let seen = 0;
  const watcher = watch(folder, () => ++seen >= events && child.kill("SIGKILL"));
  await once(child, "exit");
  watcher.close();
  return seen;
}

layOut();
const before = contents();
const eventCount = await interrupt(Infinity);
const after = contents();
const counts = { kills: 0, halfway: 0, torn: 0, wrong: 0 };
for (; counts.kills < Number(process.argv[2] ?? 100); counts.kills++) {
  layOut();
  await interrupt(Math.random() * eventCount);
  const left = contents();
  const written = [...after].filter(([name, text]) => left.get(name) === text).length;
  if (written > 0 && written < FILES) counts.halfway++;
  if ([...before].some(([name, text]) => ![text, after.get(name)].includes(left.get(name)))) counts.torn++;
  execFileSync(process.execPath, command, { cwd: folder, stdio: "ignore" });
  if (JSON.stringify([...contents()]) !== JSON.stringify([...after])) counts.wrong++;
}
rmSync(join(folder, ".."), { recursive: true });
console.log(
  `${counts.kills} kills, ${counts.halfway} with part of the files written: ${counts.torn} left a torn file, ${counts.wrong} ended wrongly`,
);
process.exitCode = counts.torn + counts.wrong > 0 ? 1 : 0;
