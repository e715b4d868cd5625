// What is known of the values on one line, what was decided there, and why.
import type { Proof } from "../analysis/dialect/proof.js";
import type { Step } from "../analysis/flow/model/types.js";
import { quoteOf } from "../analysis/flow/queries/explain.js";
import type { Node } from "../cst/nodes.js";
import { offsetMap } from "../cst/printer/print-changes.js";
import type { FileContext } from "../engine/file-context.js";
import { type Finding, type Fix, plainFinding, plainFix } from "../engine/results.js";
import { decideDivision } from "../fixers/core/division.js";
import { LineMap } from "../source/positions.js";
import type { Conversion, FilePlan } from "./stages.js";

/** One statement, and the places that lead to it. */
export interface Account {
  readonly text: string;
  readonly chain: readonly Step[];
}

export interface LineExplanation {
  readonly path: string;
  readonly line: number;
  /** What the file is read as, and why. */
  readonly reading: string;
  readonly before: string;
  /** Undefined if the line stays as it is. */
  readonly after: string | undefined;
  /** The type of each value. */
  readonly values: readonly Account[];
  /** Which strings are bytes and which text, where they are converted, what each `/` does, and the pins. */
  readonly decisions: readonly Account[];
  readonly fixes: readonly Fix[];
  readonly findings: readonly Finding[];
  /** Why nothing changes, if nothing does. */
  readonly leftAlone: string | undefined;
}

/** All that the converter knows of one file. */
export interface ExplainedFile {
  readonly path: string;
  readonly text: string;
  readonly plan: FilePlan;
  readonly proof: Proof | undefined;
  readonly isMarked: boolean | undefined;
  readonly conversion: Conversion;
  /** What all the default fixers would do, had none been left out. */
  readonly dueFixes: readonly Fix[];
  /** That of its own code, and then those of its docstrings' examples. */
  readonly contexts: readonly FileContext[];
}

export function explainLine(file: ExplainedFile, line: number): LineExplanation {
  const { path, text, conversion } = file;
  const place = `${path}:${line}`;
  const onLine = file.contexts.map((ctx) => {
    return { ctx, nodes: ctx.tree.index.nodes.slice(1).filter((node) => ctx.placeOf(node) === place) };
  });
  const values = onLine.flatMap(({ ctx, nodes }) =>
    nodes.filter((node) => isValue(ctx, node)).map((node) => ({ ctx, node })),
  );
  const lines = new LineMap(text);
  const [before, after] = [lines.textOf(line), lineAfter(conversion, lines, line)];
  const fixes = conversion.fixes.filter(
    (fix) => fix.line === line || (after !== before && fix.lines[0] <= line && line <= fix.lines[1]),
  );
  const findings = conversion.findings.filter((finding) => finding.line === line);
  const innermost = onLine.findLast(({ nodes }) => nodes.length > 0);
  return {
    path,
    line,
    reading: readingOf(file),
    before,
    after: after === before ? undefined : after,
    values: distinct(values.map(({ ctx, node }) => ({ text: ctx.flow.explain(node), chain: ctx.flow.chainOf(node) }))),
    decisions: distinct([
      ...onLine.flatMap(({ ctx }) => pinsAt(ctx, place)),
      ...values.flatMap(({ ctx, node }) => stringDecision(ctx, node)),
      ...onLine.flatMap(({ ctx, nodes }) => [
        ...conversionsAt(ctx, place),
        ...nodes.flatMap((node) => divisionDecision(ctx, node)),
      ]),
    ]),
    fixes: fixes.map(plainFix),
    findings: findings.map(plainFinding),
    leftAlone:
      after !== before || fixes.length > 0 ? undefined : whyLeftAlone(file, line, findings.length > 0, innermost),
  };
}

/** The lines that have come of this one. Empty if it is gone. */
function lineAfter({ edits, output }: Conversion, lines: LineMap, line: number): string {
  const [start, end] = [lines.startOf(line), lines.endOf(line)];
  if (
    !edits.some((edit) => edit.start <= end && edit.end > start) &&
    !edits.some((edit) => edit.start === start && !/[\r\n]$/.test(edit.text))
  )
    return lines.textOf(line);
  const forward = offsetMap(edits);
  const newLines = new LineMap(output);
  const next = Math.max(
    forward(lines.startOf(line + 1)),
    ...edits
      .filter((edit) => edit.start <= end && edit.end > end)
      .map((edit) => forward(edit.start) + edit.text.length),
  );
  return output.slice(newLines.startOf(newLines.lineOf(forward(start))), next).replace(/(\r\n?|\n)$/, "");
}

const VALUE_KINDS: ReadonlySet<Node["kind"]> = new Set([
  "Name",
  "arg",
  "Attribute",
  "Subscript",
  "Call",
  "BinOp",
  "Constant",
]);

/** What is only called or imported, and a literal that is no string, need no words. */
function isValue(ctx: FileContext, node: Node): boolean {
  const parent = ctx.parent(node)!;
  if (!VALUE_KINDS.has(node.kind) || (parent.kind === "Call" && parent.func === node)) return false;
  if (node.kind === "Constant") return node.type === "str" && parent.kind !== "Expr";
  const isExternal = "parens" in node && parent.kind === "Attribute" && ctx.flow.externalName(node) !== undefined;
  return !isExternal && !ctx.typeOf(node).is("module");
}

function stringDecision(ctx: FileContext, node: Node): Account[] {
  const type = ctx.typeOf(node);
  const { strings } = ctx.flow;
  const isString = type.mayBe("str") || strings.isBytes(node);
  const holdsStrings = type.elements.mayBe("str") || type.values.mayBe("str");
  if (ctx.dialect === 3 || !(isString || holdsStrings)) return [];
  const verb = isString ? "is" : type.mayBe("file") ? "carries" : "holds";
  return [{ text: `${quoteOf(ctx.tree, node)} ${verb} ${strings.explain(node)}`, chain: strings.chainOf(node) }];
}

function conversionsAt(ctx: FileContext, place: string): Account[] {
  return ctx.flow.strings.conversions
    .filter(({ node }) => ctx.dialect === 2 && ctx.placeOf(node) === place)
    .map(({ node, to, encoding, reason, chains }) => ({
      text: `${quoteOf(ctx.tree, node)} is ${to === "bytes" ? "encoded" : "decoded"} here, as ${encoding}: it is ${reason}`,
      chain: [...chains.before.toReversed(), ...chains.after],
    }));
}

function divisionDecision(ctx: FileContext, node: Node): Account[] {
  if ((node.kind !== "BinOp" && node.kind !== "AugAssign") || node.op !== "/" || ctx.dialect === 3) return [];
  if (ctx.hasFuture("division"))
    return [{ text: "`/` stays: the file imports `division` from `__future__`", chain: [] }];
  const verdict = decideDivision(ctx, node);
  const outcome = {
    floor: "divided integers",
    true: "stays, since it did not divide two integers",
    open: "cannot be settled",
  };
  return [{ text: `\`/\` in ${quoteOf(ctx.tree, node)} ${outcome[verdict.is]}: ${verdict.reason()}`, chain: [] }];
}

function pinsAt(ctx: FileContext, place: string): Account[] {
  return ctx.flow.pins
    .filter((pin) => !pin.problem && ctx.placeOf(pin) === place)
    .map(({ type, name, paths }) => ({
      text: `${name === undefined ? "The value" : `\`${name}\``} is pinned as ${type}. The pin reaches ${paths.join(", ")}`,
      chain: [],
    }));
}

function distinct(accounts: readonly Account[]): Account[] {
  return [...new Map(accounts.map((account) => [account.text, account])).values()];
}

function readingOf({ plan, proof, isMarked, contexts: [ctx] }: ExplainedFile): string {
  const { dialect, basis } = plan;
  if (plan.isForBoth) return "code for both Pythons, which already runs on 3";
  if (basis === "given") return `Python ${dialect}, as --from says`;
  if (basis === "unsure") return "Python 2, though it could be either: --from says which";
  if (plan.isUnproved) return "Python 3, since nothing in the project says which it is: --from does";
  if (isMarked && dialect === 3) return "Python 3, since it is marked as ported";
  if (basis === "assumed" || proof?.dialect !== dialect) return `Python ${dialect}, like the files around it`;
  return `Python ${dialect}, since it has ${proof.construct} at ${ctx!.placeOf({ start: proof.offset, end: proof.offset })}`;
}

function whyLeftAlone(
  { plan, contexts, dueFixes }: ExplainedFile,
  line: number,
  hasFinding: boolean,
  code: { readonly ctx: FileContext; readonly nodes: readonly Node[] } | undefined,
): string {
  if (contexts[0]!.ledger.directives.skipsFile) return "the file has a `# unwart: skip-file` comment";
  if (!code) return "no code begins on it";
  if (hasFinding) return "it cannot be settled, so it has a finding";
  const { ctx, nodes } = code;
  const { fixers } = ctx.job.settings;
  const spared = fixers.filter((fixer) => ctx.ledger.directives.spares(fixer, nodes[0]!.start)).map(({ name }) => name);
  if (spared.length > 0)
    return `a \`# unwart: skip\` comment keeps ${spared.length === fixers.length ? "every fixer" : spared.join(", ")} from it`;
  const leftOut = new Set(dueFixes.filter((fix) => fix.line === line).map(({ fixer }) => fixer));
  if (leftOut.size > 0) return `this run leaves out what would change it: ${[...leftOut].join(", ")}`;
  if (plan.dialect === 3)
    return "the file is not read as Python 2, and the line uses nothing that a later Python 3 removed";
  const only = ctx.guardedFor(nodes.at(-1)!);
  if (only !== undefined) return `only Python ${only} runs it`;
  const hasUnknown = nodes.some((node) => isValue(ctx, node) && ctx.typeOf(node).mayBe("unknown"));
  const caveat = hasUnknown ? ". An unknown value is taken to work as before: a pin says otherwise" : "";
  return `no fixer finds anything in it that Python 3 does differently${caveat}`;
}
