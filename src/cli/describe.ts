// The commands that only tell: `fixers`, `tree` and `completion`.
import { readFileSync } from "node:fs";
import { AUDIT } from "../audit/check.js";
import { CHECKS } from "../audit/index.js";
import { reasonOf } from "../batch/file-errors.js";
import type { RunOptions } from "../batch/options.js";
import { loadPlugins } from "../batch/plugins.js";
import { availableFixers } from "../convert/selection.js";
import type { Module, Node } from "../cst/nodes.js";
import { parse } from "../cst/parse.js";
import type { FixerDescription } from "../engine/fixer.js";
import { UsageError } from "../engine/results.js";
import { didYouMean } from "../engine/suggestion.js";
import { safeText } from "../report/safe-text.js";
import { decodeSource } from "../source/decode.js";
import { LineMap } from "../source/positions.js";
import { type Arguments, COMMANDS, FORMATS, OPTIONS } from "./arguments.js";
import { readStandardInput } from "./terminal.js";

const ABOUT_CHECKS = `The group ${AUDIT} holds checks, which only report. They end a conversion, and run alone as \`unwart audit\`.`;

/** The fixers, a user's among them, and then the audit's checks. */
export async function describedFixers({ plugins = [], rule }: RunOptions): Promise<FixerDescription[]> {
  return [...availableFixers(await loadPlugins(plugins, rule)), ...CHECKS];
}

export async function describeFixers({ operands, options, format }: Arguments): Promise<string> {
  const all = await describedFixers(options);
  const asked = operands.flatMap((name) => {
    const found = all.filter((fixer) => fixer.name === name || fixer.group === name);
    if (found.length === 0)
      throw new UsageError(
        `no fixer is named "${name}".${didYouMean(
          name,
          all.map((fixer) => fixer.name),
        )}`,
      );
    return found;
  });
  if (format === "json")
    return JSON.stringify(
      operands.length > 0 ? asked : all,
      (key, value: unknown) => (key === "visit" || key === "texts" ? undefined : value),
      2,
    );
  if (operands.length > 0) return asked.map(explain).join("\n\n");
  const width = Math.max(...all.map(({ name }) => name.length));
  const groups = [...new Set(all.map(({ group }) => group))].map((group) => {
    const rows = all
      .filter((fixer) => fixer.group === group)
      .map(({ name, summary, optional }) => `  ${name.padEnd(width)}  ${summary}${optional ? " (optional)" : ""}`);
    return `${group ?? "yours"}\n${rows.join("\n")}`;
  });
  return `${groups.join("\n\n")}\n\n\`unwart fixers NAME\` explains one. --select and --ignore take names of fixers and of groups.\n${ABOUT_CHECKS}`;
}

function explain({ name, group, summary, explanation, example }: FixerDescription): string {
  const indented = (code: string): string => code.trimEnd().replace(/^(?=.)/gm, "    ");
  const shown = example && `Before:\n\n${indented(example.before)}\n\nAfter:\n\n${indented(example.after)}`;
  const usage =
    group === AUDIT &&
    `This is a check of the audit: it reports, and changes nothing. \`--ignore ${name}\` turns it off, and\n\`# unwart: skip[${name}]\` spares a line.`;
  return [`${name}: ${summary}`, explanation, shown, usage].filter(Boolean).join("\n\n");
}

export async function describeTree({ operands }: Arguments): Promise<string> {
  const [path, other] = operands;
  if (path === undefined || other !== undefined)
    throw new UsageError("`unwart tree` takes one file, or - for standard input");
  try {
    return outline(parse(decodeSource(path === "-" ? await readStandardInput() : readFileSync(path)).text, { path }));
  } catch (error) {
    throw new UsageError(
      error instanceof Error && error.name === "PythonSyntaxError" ? error.message : `${path}: ${reasonOf(error)}`,
    );
  }
}

const UNSHOWN_FIELDS = new Set(["kind", "start", "end", "serial", "parens"]);
const MAX_INDENT = 100;

function outline(tree: Module): string {
  const { nodes, text } = tree.index;
  const lines = new LineMap(text);
  const isNode = (value: unknown): value is Node => typeof value === "object" && value !== null && "serial" in value;
  const places = new Map<Node, { label: string; depth: number }>([[tree, { label: "", depth: 0 }]]);
  const rows = nodes.map((node) => {
    const { label, depth } = places.get(node)!;
    let details = "";
    for (const [field, value] of Object.entries(node) as [string, unknown][]) {
      const items: unknown[] = [value].flat();
      items.forEach(
        (item, index) =>
          isNode(item) &&
          places.set(item, { label: `${field}${item === value ? "" : `[${index}]`}: `, depth: depth + 1 }),
      );
      const isPlain = !UNSHOWN_FIELDS.has(field) && value !== "Load" && items.some((item) => item && !isNode(item));
      if (isPlain) details += ` ${field}=${JSON.stringify(value)}`;
    }
    const { line, column } = lines.positionOf(node.start);
    return safeText(`${"  ".repeat(Math.min(depth, MAX_INDENT))}${label}${node.kind}${details}  @${line}:${column}`);
  });
  return rows.join("\n");
}

export function completionScript(): string {
  const fixers = [
    ...new Set([
      "all",
      "default",
      ...[...availableFixers(), ...CHECKS].flatMap(({ name, group }) => [name, group ?? name]),
    ]),
  ];
  return `# Add to ~/.bashrc or ~/.zshrc: eval "$(unwart completion)"
[ -n "$ZSH_VERSION" ] && autoload -U +X bashcompinit && bashcompinit
_unwart() {
  local word="\${COMP_WORDS[COMP_CWORD]}" head="" choices=""
  case "\${COMP_WORDS[COMP_CWORD-1]}" in
    --select | --ignore | fixers) choices="${fixers.join(" ")}"; head="\${word%"\${word##*,}"}" ;;
    --format) choices="${FORMATS.join(" ")}" ;;
    --from) choices="auto 2 3" ;;
    --color) choices="auto always never" ;;
    *) case "$word" in
         -*) choices="${Object.keys(OPTIONS)
           .map((name) => `--${name}`)
           .join(" ")}" ;;
         ?*) [ "$COMP_CWORD" = 1 ] && choices="${COMMANDS.join(" ")}" ;;
       esac ;;
  esac
  COMPREPLY=($(compgen -P "$head" -W "$choices" -- "\${word##*,}"))
}
complete -o default -F _unwart unwart`;
}
