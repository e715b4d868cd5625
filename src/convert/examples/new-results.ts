// Calls that gave None, and so showed nothing at a prompt, and that give something now.
import { wordSet } from "../../analysis/language/word-set.js";
import { type Context, type Expression, py } from "../../engine/api.js";
import { isMethodCall } from "../../fixers/questions/calls.js";
import { echoesOf, type Example, type ExampleSetting } from "./example.js";

const FILE_METHODS = ["write", "seek", "truncate"];
const FUNCTIONS = wordSet("shutil.copy shutil.copy2 shutil.copyfile shutil.copytree shutil.move");

/** Assigns each such result, so that it stays unseen. Gives the calls. */
export function hideNewResults(ctx: Context, example: Example, setting: ExampleSetting): Expression[] {
  const calls = echoesOf(ctx, example).filter((node) => hasNewResult(ctx, node, example.output === ""));
  for (const call of calls) {
    ctx.fix({ message: "Keep the prompt from showing what this call returns now" }, () =>
      ctx.replace(ctx.parent(call)!, py`${setting.spareName("_", "unused")} = ${call}`),
    );
  }
  return calls;
}

/** Where the example shows nothing, it loses nothing by an assignment. */
function hasNewResult(ctx: Context, node: Expression, showsNothing: boolean): boolean {
  if (node.kind !== "Call") return false;
  if (FUNCTIONS.has(ctx.flow.externalName(node.func) ?? "")) return true;
  if (!isMethodCall(node, ...FILE_METHODS)) return false;
  const receiver = ctx.typeOf(node.func.value);
  if (receiver.is("file")) return true;
  if (!showsNothing || receiver.is("module")) return false;
  // The project's own method may hand on what a file returns.
  const { attr } = node.func;
  if (receiver.classes.length > 0 && receiver.classes.every((info) => info.find(attr)?.path))
    return !ctx.typeOf(node).is("none");
  return receiver.mayBe("file") || (node.args.length > 0 && node.keywords.length === 0 && !ctx.typeOf(node).is("none"));
}
