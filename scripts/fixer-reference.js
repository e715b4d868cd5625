// Writes docs/fixers.md from what each fixer says of itself. With --print, it prints the page instead.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format } from "prettier";

const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const fixers = JSON.parse(
  execFileSync(process.execPath, [at("bin/unwart.js"), "fixers", "--format", "json"], { encoding: "utf8" }),
);
const plain = (text) =>
  text.replace(/[\w.]*__\w+__|\*+|<>|>>>/g, (code) => `\`${code}\``).replace(/`([^`]*)``([^`]*)`/g, "`$1$2`");

const CHECKS = "audit";
const ABOUT_CHECKS =
  "These are the checks of [the audit](audit.md). They read code as Python 3 will, and only report. They end a conversion, and run alone as `unwart audit`.";

function section({ name, group, summary, explanation, example, optional, dialect, since }) {
  const facts = [
    optional && "Optional.",
    dialect !== 2 && group !== CHECKS && "Also for Python 3 files.",
    since && since !== "3.0" && `Needs \`--target ${since}\` or later.`,
  ];
  const shown = example && `\`\`\`python\n# before\n${example.before}\n# after\n${example.after}\`\`\``;
  return [
    `### ${name}`,
    [`${summary.includes("`") ? summary : plain(summary)}.`, ...facts.filter(Boolean)].join(" "),
    explanation,
    shown,
  ]
    .filter(Boolean)
    .join("\n\n");
}

const groups = [...new Set(fixers.map(({ group }) => group))].map((group) => ({
  group,
  own: fixers.filter((fixer) => fixer.group === group),
}));
const page = [
  "# Fixers",
  "`npm run docs` makes this page from the fixers and the audit's checks themselves. `--select` and `--ignore` take their names, the names of their groups, `default` and `all`. Each example shows one fixer alone.",
  [
    "| Group | Fixers |",
    "|-|-|",
    ...groups.map(({ group, own }) => `| ${group} | ${own.map(({ name }) => `[${name}](#${name})`).join(", ")} |`),
  ].join("\n"),
  ...groups.flatMap(({ group, own }) => [
    `## Group ${group}`,
    ...(group === CHECKS ? [ABOUT_CHECKS] : []),
    ...own.map(section),
  ]),
].join("\n\n");
const text = await format(page, { parser: "markdown" });
if (process.argv.includes("--print")) process.stdout.write(text);
else writeFileSync(at("docs/fixers.md"), text);
