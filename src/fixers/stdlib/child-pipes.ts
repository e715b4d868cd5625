// The pipes of a Popen had no buffer.
import { type Attribute, type Call, type Context, type Node, py, type Statement } from "../../engine/api.js";
import {
  again,
  argumentOf,
  callOf,
  hasStars,
  isMethodCall,
  isRepeatable,
  keywordOf,
  lastName,
} from "../questions/calls.js";
import { libraryName } from "./lookup.js";

export function flushWrites(ctx: Context, call: Call): void {
  const input = keywordOf(call, "stdin")?.value;
  if (!input || libraryName(ctx, input) !== "subprocess.PIPE" || hasStars(call) || argumentOf(call, 1, "bufsize"))
    return;
  const statement = ctx.parent(call)!;
  const child = statement.kind === "Assign" ? statement.targets[0]! : undefined;
  const home = child && (ctx.enclosing(call, child.kind === "Name" ? "FunctionDef" : "ClassDef") ?? ctx.tree);
  if (!home) return;
  const uses = ctx.findAll(home, "Attribute").filter(({ value }) => ctx.isSameCode(value, child));
  const pipes = uses.filter(({ attr }) => attr === "stdin");
  const writes = pipes.filter((pipe) => isWritten(ctx, pipe) && !isSentInTime(ctx, pipe, uses));
  const statements = writes.map((write) => statementWriting(ctx, write));
  const isHandedOn = (pipe: Attribute): boolean => ["Assign", "Tuple", "Return"].includes(ctx.parent(pipe)!.kind);
  const isUnseen = pipes.some(isHandedOn) && !ctx.flow.hasAttribute("flush", "read") && keywordOf(call, "stdout");
  if (isUnseen || statements.includes(undefined) || (writes.length > 0 && !isRepeatable(child)))
    return dropBuffer(ctx, call);
  statements.forEach((each, index) => {
    const block = ctx.blockOf(each!);
    if (block[block.indexOf(each!) + 1] === statements[index + 1] && statements[index + 1]) return;
    if (ctx.once(flushed).has(each!)) return;
    ctx.once(flushed).add(each!);
    ctx.insertAfter(each!, py`${again(ctx, writes[index]!)}.flush()`);
  });
}

function flushed(): Set<Statement> {
  return new Set();
}

function isWritten(ctx: Context, pipe: Attribute): boolean {
  const parent = ctx.parent(pipe)!;
  return parent.kind === "Print" || ["write", "writelines"].includes(lastName(parent) ?? "");
}

/** Whether its function flushes or closes the pipe before it waits for an answer. */
function isSentInTime(ctx: Context, write: Attribute, uses: readonly Attribute[]): boolean {
  const functionOf = (node: Node): Node | undefined => ctx.enclosing(node, "FunctionDef");
  const asks = (use: Attribute, method: string): boolean =>
    use.attr === "stdin" && lastName(ctx.parent(use)!) === method;
  if (uses.some((use) => asks(use, "flush"))) return true;
  const own = uses.filter((use) => functionOf(use) === functionOf(write));
  const end = own.findIndex((use) => use.start > write.start && (asks(use, "close") || use.attr === "communicate"));
  return end >= 0 && !own.slice(0, end).some(({ attr }) => attr === "stdout" || attr === "stderr");
}

/** The statement that does nothing but this write. */
function statementWriting(ctx: Context, pipe: Attribute): Statement | undefined {
  const parent = ctx.parent(pipe)!;
  const call = callOf(ctx, parent);
  return parent.kind === "Print" || (call && ctx.isDiscarded(call)) ? ctx.statementOf(pipe) : undefined;
}

/** Without a buffer, `read(size)` no longer waits for all that it asks for. */
function dropBuffer(ctx: Context, call: Call): void {
  if (!ctx.findAll(ctx.tree, "Call").some((each) => isMethodCall(each, "read") && each.args.length > 0))
    return ctx.addArgument(call, py`bufsize=0`);
  ctx.report(
    call,
    "what is written to this child waits in a buffer now, so waiting for its answer hangs. Flush after each write",
    { rank: "may-fail" },
  );
}
