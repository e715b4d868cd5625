// Signs of Python 2 in code that is held as text.
import { PYTHON2_ONLY_BUILTINS } from "../../analysis/language/builtin-names.js";
import { bindScopes } from "../../analysis/scopes/bind.js";
import { CONSTRUCTS } from "../../cst/constructs.js";
import { parentOf } from "../../cst/walk.js";
import type { Module, Node } from "../../engine/api.js";
import { SUCCESSORS } from "../../fixers/classes/special-methods.js";
import { MOVED_MODULES } from "../../fixers/stdlib/tables/moved-modules.js";

const OLD_METHODS = ["has_key", "iteritems", "iterkeys", "itervalues", "viewitems", "viewkeys", "viewvalues"];
/** Python 3 reads these too, and means something else by them. */
const MISREAD: readonly string[] = [CONSTRUCTS.likelyPrint.construct, CONSTRUCTS.exceptComma.construct];
/** These belong to the text around the code. */
const OF_LAYOUT: readonly string[] = [CONSTRUCTS.controlZ, CONSTRUCTS.lastBackslash, CONSTRUCTS.inconsistentTabs].map(
  ({ construct }) => construct,
);

/** The builtins whose names mean little else. */
const TELLING_CALL = /(?<![\w.$])(?<!def )(unicode|unichr|xrange|raw_input|execfile|long)\(|(?<![\w.$])(basestring)\b/;
const OLD_METHOD = new RegExp(`(?<!\\bsix)\\.(${OLD_METHODS.join("|")})\\b`);
const STATEMENTS: readonly (readonly [RegExp, string])[] = [
  [/^[ \t]*print +(?:>>|["'\w%$])/m, CONSTRUCTS.print.construct],
  [/^[ \t]*except +(?:[\w.]+|\([\w., ]+\)) *, *\w+ *:/m, CONSTRUCTS.exceptComma.construct],
  [/^[ \t]*raise +[\w.]+ *, *\S/m, CONSTRUCTS.raiseComma.construct],
];
const STRING_OR_COMMENT = /"""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|#.*/g;

export interface OldSign {
  readonly offset: number;
  /** To put in a sentence: "a print statement". */
  readonly construct: string;
  readonly raises: "SyntaxError" | "NameError" | "AttributeError" | "ImportError" | undefined;
}

/** Whether the code around the text gives the name a meaning of its own. */
export type IsProvided = (name: string) => boolean;

export function oldSignInTree(tree: Module, isProvided: IsProvided): OldSign | undefined {
  const mark = tree.index.marks.find(
    ({ dialect, strength, construct }) =>
      dialect === 2 && (strength === "only" || MISREAD.includes(construct)) && !OF_LAYOUT.includes(construct),
  );
  if (mark) return { offset: mark.offset, construct: mark.construct, raises: "SyntaxError" };
  // Code that probes for what it needs is written for both.
  if (tree.index.nodes.some((node) => node.kind === "Try")) return undefined;
  for (const node of tree.index.nodes) {
    const sign = oldSignAt(tree, node, isProvided);
    if (sign) return { offset: node.start, ...sign };
  }
  return undefined;
}

function oldSignAt(tree: Module, node: Node, isProvided: IsProvided): Omit<OldSign, "offset"> | undefined {
  if (node.kind === "Name" && PYTHON2_ONLY_BUILTINS.has(node.id) && !isProvided(node.id)) {
    const call = parentOf(tree, node)!;
    // Others, such as `file`, are often the reader's own variables.
    const isUsedAsBuiltin = (call.kind === "Call" && call.func === node) || TELLING_CALL.test(`${node.id}(`);
    if (isUsedAsBuiltin && bindScopes(tree, 3).unbound.has(node.id))
      return { construct: `the builtin ${node.id}`, raises: "NameError" };
  }
  if (node.kind === "Attribute" && OLD_METHODS.includes(node.attr) && !isProvided(node.attr)) {
    const call = parentOf(tree, node)!;
    if (call.kind === "Call" && call.args.length === Number(node.attr === "has_key"))
      return { construct: `the method ${node.attr}`, raises: "AttributeError" };
  }
  if (node.kind === "FunctionDef" && Object.hasOwn(SUCCESSORS, node.name)) {
    const successor = SUCCESSORS[node.name]!;
    if (!tree.index.nodes.some((each) => ("name" in each ? each.name : "id" in each && each.id) === successor))
      return { construct: `${node.name}, for which Python 3 calls ${successor}`, raises: undefined };
  }
  const modules = node.kind === "Import" ? node.names.map(({ name }) => name) : [];
  if (node.kind === "ImportFrom" && node.level === 0) modules.push(node.module!);
  const moved = modules.find((name) => Object.hasOwn(MOVED_MODULES, name) && !MOVED_MODULES[name]!.removedIn);
  return moved && !isProvided(moved) ? { construct: `the module ${moved}`, raises: "ImportError" } : undefined;
}

/** For code that does not parse, since it has holes or is a fragment. */
export function oldSignInFragment(
  fragment: string,
  isProvided: IsProvided,
  hasStatements: boolean,
): OldSign | undefined {
  const code = fragment.replace(STRING_OR_COMMENT, (text) =>
    text.startsWith("#") ? " ".repeat(text.length) : `"${" ".repeat(text.length - 2)}"`,
  );
  for (const [pattern, construct] of hasStatements ? STATEMENTS : []) {
    const match = pattern.exec(code);
    if (match) return { offset: match.index, construct, raises: "SyntaxError" };
  }
  const [method, call] = [OLD_METHOD.exec(code), TELLING_CALL.exec(code)];
  if (method && !isProvided(method[1]!))
    return { offset: method.index, construct: `the method ${method[1]}`, raises: "AttributeError" };
  const builtin = call?.[1] ?? call?.[2];
  if (!builtin || isProvided(builtin)) return undefined;
  return { offset: call!.index, construct: `the builtin ${builtin}`, raises: "NameError" };
}
