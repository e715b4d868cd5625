// What keeps `>>>` examples from passing on Python 3.
import { BUILTINS } from "../../analysis/language/builtin-names.js";
import {
  bareExceptionIn,
  type Example,
  parseSnippet,
  printsOutput,
  startsAsRepr,
} from "../../analysis/language/doctest-format.js";
import { findAll } from "../../cst/walk.js";
import type { Module } from "../../engine/api.js";
import { isMethodCall, lastName } from "../../fixers/questions/calls.js";
import { type IsProvided, oldSignInTree } from "./old-code.js";
import { oldReprIn } from "./old-reprs.js";

const FILE_MAKERS = ["open", "StringIO", "BytesIO", "TemporaryFile", "NamedTemporaryFile"];
const KEY = /'[^'\n]*'|"[^"\n]*"/.source;
/** Only the order of strings is likely to have been other than that of their making. */
const SEVERAL_KEYS = new RegExp(`\\{u?(?:${KEY})(?::[^{}]*, u?(?:${KEY}):|, u?['"])`);

export type ExampleFaultKind = "code" | "repr" | "count" | "exception" | "order";

export interface ExampleFault {
  readonly kind: ExampleFaultKind;
  readonly offset: number;
  readonly message: string;
}

/** The examples are those of one docstring or file, which share their variables. */
export function faultsOfExamples(examples: readonly Example[], isProvided: IsProvided): ExampleFault[] {
  const bound = new Set<string>();
  const files = new Set<string>();
  let hasStarImport = false;
  return examples.flatMap((example): ExampleFault[] => {
    const tree = /doctest:.*\+SKIP/.test(example.code) ? undefined : parseSnippet(example.code);
    if (!tree) return [];
    const prompt = example.start + example.indent.length;
    // A module that is imported whole may well have its own `reduce` or `cmp`, but hardly its own `xrange`.
    const sign = oldSignInTree(
      tree,
      (name) => bound.has(name) || isProvided(name) || (hasStarImport && /^(reduce|cmp|apply)$/.test(name)),
    );
    for (const node of tree.index.nodes) {
      if (node.kind === "Name" && node.ctx === "Store") bound.add(node.id);
      else if (node.kind === "FunctionDef" || node.kind === "ClassDef") bound.add(node.name);
      else if (node.kind === "alias" && node.name === "*") hasStarImport = true;
      else if (node.kind === "alias" && !sign) bound.add(node.asname ?? node.name);
    }
    for (const { targets, value } of findAll(tree, "Assign")) {
      const name = targets[0]!.kind === "Name" ? targets[0]!.id : "";
      if (value.kind === "Call" && FILE_MAKERS.includes(lastName(value.func) ?? "")) files.add(name);
      else files.delete(name);
    }
    // An example may be there to show the error.
    if (sign && !(sign.raises && example.output.includes(sign.raises))) {
      const message = `this example has ${sign.construct}, and fails on Python 3`;
      return [{ kind: "code", offset: prompt, message }];
    }
    const fault = faultOfOutput(example, tree, files, bound);
    return fault ? [{ offset: prompt, ...fault }] : [];
  });
}

function faultOfOutput(
  { start, written, code, output }: Example,
  tree: Module,
  files: ReadonlySet<string>,
  bound: ReadonlySet<string>,
): (Omit<ExampleFault, "offset"> & { offset?: number }) | undefined {
  const [statement] = tree.body;
  const call = statement?.kind === "Expr" ? statement.value : undefined;
  if (output === "" && isMethodCall(call, "write", "seek") && call.func.value.kind === "Name") {
    const message = `${call.func.attr} returns a number now, which this example shows. Assign it to _`;
    return files.has(call.func.value.id) ? { kind: "count", message } : undefined;
  }
  if (output.includes("Traceback (most recent call last)")) {
    const raised = bareExceptionIn(output);
    const isBuiltin = raised !== undefined && (BUILTINS[2].has(raised) || BUILTINS[3].has(raised));
    if (!raised || isBuiltin || code.includes("IGNORE_EXCEPTION_DETAIL")) return undefined;
    const message = `Python 3 shows ${raised} with its module's name. Write that, or use IGNORE_EXCEPTION_DETAIL`;
    return bound.has(raised) ? undefined : { kind: "exception", message };
  }
  const isPrinted = printsOutput(tree);
  for (const { 1: line, index } of output.matchAll(/^[ \t]*(\S.*)/gm)) {
    const old = !isPrinted || startsAsRepr(line!) ? oldReprIn(line!) : undefined;
    const offset = start + written.length + index;
    if (old) return { kind: "repr", offset, message: `this example expects ${old.difference}` };
  }
  const isSorted = tree.index.nodes.some((node) => /^(pprint|pformat|dumps)$/.test(lastName(node) ?? ""));
  if (isSorted || !SEVERAL_KEYS.test(output) || !/^\s*[[({]/.test(output)) return undefined;
  return {
    kind: "order",
    message:
      "this example expects keys in Python 2's order, which was that of their hashes. Compare with ==, or sort them",
  };
}
