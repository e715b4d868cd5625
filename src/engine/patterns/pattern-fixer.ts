import { isStandardModule } from "../../analysis/language/standard-modules.js";
import { isExpression, isStatement } from "../../cst/kinds.js";
import type { Expression, Node } from "../../cst/nodes.js";
import { PythonSyntaxError } from "../../cst/syntax-error.js";
import { type Hole as TemplateHole, py } from "../../cst/template.js";
import { findAll, parentOf } from "../../cst/walk.js";
import type { Context } from "../context.js";
import type { Captures, PatternFixer, Visitors } from "../fixer.js";
import { type Capture, dottedName, Matcher } from "./match.js";
import { holeOf, type ParsedPattern, parsePattern, withHoles } from "./parse-pattern.js";

type Refuse = (problem: string) => never;

function parsePart(source: string, what: string, refuse: Refuse): ParsedPattern {
  try {
    return parsePattern(source);
  } catch (error) {
    if (!(error instanceof PythonSyntaxError)) throw error;
    return refuse(`has a ${what} that is not Python: ${error.reason}, in \`${source.trim()}\``);
  }
}

export function patternVisitors(
  source: string,
  replacementSource: string,
  where: PatternFixer["where"],
  refuse: Refuse,
): Visitors {
  const pattern = parsePart(source, "pattern", refuse);
  const replacement = parsePart(replacementSource, "replacement", refuse);
  const [first] = pattern.roots;
  if (!first || holeOf(first))
    return refuse("has a pattern that begins with a hole or is empty, and so would match everything");
  for (const { name, isList } of replacement.holes) {
    const spelled = (isList ? "$$$" : "$") + name;
    if (!pattern.holes.some((hole) => hole.name === name && hole.isList === isList)) {
      refuse(`has ${spelled} in its replacement, but not in its pattern`);
    }
  }
  const modules = modulesNamed(replacement, pattern);
  const names = [...new Set(pattern.holes.map(({ name }) => name))];
  const template = withHoles(replacementSource, ({ name }) => `$${names.indexOf(name)}`).replace(
    /(?<![\w.$'"])([A-Za-z_]\w*)(?=\.)/g,
    (word) => (modules.includes(word) ? `$${names.length + modules.indexOf(word)}` : word),
  );
  const needsStatement = !replacement.roots[0] || isStatement(replacement.roots[0]);

  const visitor = (node: Node, ctx: Context): void => {
    const matched = match(pattern, node, needsStatement, ctx);
    if (!matched || (where && !where(capturesOf(matched.captures, ctx), ctx))) return;
    const hazard = hazardOf(pattern, replacement, matched.captures, ctx);
    if (hazard) return ctx.report(node, `${hazard}. Make this change by hand`);
    const [replaced, ...removed] = matched.nodes;
    if (replacement.roots.length === 0) ctx.remove(replaced!);
    else {
      const holes: TemplateHole[] = names.map((name) => matched.captures.get(name));
      ctx.replace(replaced!, py.code(template, ...holes, ...modules.map((module) => spellModule(module, node, ctx))));
    }
    const kept = new Set([...matched.captures.values()].flat());
    for (const statement of removed) {
      if (kept.has(statement)) return ctx.report(node, "a pattern's outermost statements cannot be holes");
      ctx.remove(statement);
    }
  };
  return dottedName(first) === undefined ? { [first.kind]: visitor } : { Name: visitor, Attribute: visitor };
}

function match(
  pattern: ParsedPattern,
  node: Node,
  needsStatement: boolean,
  ctx: Context,
): { nodes: readonly Node[]; captures: Map<string, Capture> } | undefined {
  const matcher = new Matcher(ctx);
  if (ctx.isEdited(node)) return undefined;
  if (isStatement(node)) {
    const block = pattern.roots.length === 1 ? [node] : ctx.blockOf(node);
    const from = block.indexOf(node);
    const end = matcher.list(pattern.roots, block, true, 0, from);
    return end === undefined ? undefined : { nodes: block.slice(from, end), captures: matcher.captures };
  }
  const parent = ctx.parent(node)!;
  if (("ctx" in node && node.ctx !== "Load") || (needsStatement && parent.kind !== "Expr")) return undefined;
  return matcher.node(pattern.roots[0]!, node)
    ? { nodes: [needsStatement ? parent : node], captures: matcher.captures }
    : undefined;
}

/** The first words of the replacement's dotted names that are modules: the library's, or the pattern's own. */
function modulesNamed(replacement: ParsedPattern, pattern: ParsedPattern): string[] {
  const owners = ({ tree }: ParsedPattern): string[] =>
    findAll(tree, "Name").flatMap((name) =>
      parentOf(tree, name)!.kind === "Attribute" && !holeOf(name) ? name.id : [],
    );
  return [...new Set(owners(replacement))].filter((name) => isStandardModule(name) || owners(pattern).includes(name));
}

function spellModule(name: string, at: Node, ctx: Context): string {
  // A variable of the file that the pattern named too, such as `self`, is no module.
  const isSpelledInMatch = ctx.findAll(at, "Name").some(({ id }) => id === name);
  return isSpelledInMatch ? name : ctx.importModule(name);
}

function hazardOf(
  pattern: ParsedPattern,
  replacement: ParsedPattern,
  captures: Map<string, Capture>,
  ctx: Context,
): string | undefined {
  const acts = (part: Node | string): boolean => {
    if (typeof part === "string" || isStatement(part)) return false;
    return part.kind === "keyword" ? ctx.hasSideEffects(part.value) : isExpression(part) && ctx.hasSideEffects(part);
  };
  const [before, after] = [pattern, replacement].map(({ holes }) => {
    return holes.map(({ name }) => name).filter((name) => [captures.get(name)!].flat().some(acts));
  }) as [string[], string[]];
  for (const name of before) {
    const [was, willBe] = [before, after].map((names) => names.filter((each) => each === name).length) as [
      number,
      number,
    ];
    if (was === willBe) continue;
    const code = capturesOf(captures, ctx).text(name);
    return `the replacement would ${willBe < was ? "drop" : "repeat"} \`${code}\`, which may have side effects`;
  }
  return before.join() === after.join() ? undefined : "the replacement would reorder code that may have side effects";
}

function capturesOf(captures: ReadonlyMap<string, Capture>, ctx: Context): Captures {
  const parts = (name: string): (Node | string)[] => {
    const capture = captures.get(name);
    if (capture === undefined) throw new TypeError(`the pattern has no hole named ${name}`);
    return [capture].flat();
  };
  return {
    node(name): Expression {
      const capture = captures.get(name);
      const [node] = parts(name);
      if (Array.isArray(capture) || typeof node !== "object" || !isExpression(node))
        throw new TypeError(`$${name} is not one expression`);
      return node;
    },
    list: (name) => parts(name).filter((part) => typeof part !== "string"),
    text: (name) =>
      parts(name)
        .map((part) => (typeof part === "string" ? part : ctx.text(part)))
        .join(", "),
  };
}
