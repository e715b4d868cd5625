import type { Call, Expression, FunctionDef, Node } from "../../engine/api.js";
import { soleAssignment, soleResult } from "../../fixers/questions/blocks.js";
import { argumentOf, builtinCalled, isMethodCall, isString } from "../../fixers/questions/calls.js";
import type { AuditContext } from "../check.js";

/** A call that encodes or decodes, itself or through a small function of the file. */
export interface CodecCall {
  readonly call: Call;
  readonly source: Expression;
  /** Undefined if it is no literal. */
  readonly codec: string | undefined;
  /** Whether it raises for data that does not fit the codec. */
  readonly isStrict: boolean;
  /** Whether the conversion wrote it. */
  readonly isNew: boolean;
  /** The call within that function which does the work. */
  readonly inner: Call | undefined;
}

export function codecCallOf(
  ctx: AuditContext,
  call: Node | undefined,
  method: "encode" | "decode",
): CodecCall | undefined {
  if (call?.kind !== "Call") return undefined;
  const isMethod = isMethodCall(call, method);
  const inner = isMethod ? undefined : innerCall(ctx, call, method);
  const isConstructor = builtinCalled(ctx, call) === (method === "decode" ? "str" : "bytes");
  const source = isMethod ? call.func.value : call.args[0];
  const given = argumentOf(call, isMethod ? 0 : 1, "encoding") ?? inner?.defaultCodec;
  if (!source || !(isMethod || inner || (isConstructor && given))) return undefined;
  const name = given && (soleAssignment(ctx, given)?.value ?? given);
  return {
    call,
    source,
    codec: !name ? "utf-8" : isString(name) ? name.value : undefined,
    isStrict: argumentOf(call, isMethod ? 1 : 2, "errors") === undefined,
    // `str` may only be the new name of `unicode`.
    isNew: !isConstructor && ctx.isWrittenByFix(call.func.end - 2),
    inner: inner?.call,
  };
}

/** For `f(value, codec)`, where all that `f` does is to return the value, converted if it has to be. */
function innerCall(
  ctx: AuditContext,
  { func }: Call,
  method: string,
): { call: Call; defaultCodec: Expression } | undefined {
  const [only, other] = func.kind === "Name" ? (ctx.binding(func)?.definitions ?? []) : [];
  const definition: FunctionDef | undefined = only?.node.kind === "FunctionDef" && !other ? only.node : undefined;
  const result = definition && soleResult(definition);
  const call = result?.kind === "IfExp" ? result.body : result;
  const [value, codec] = definition?.args.args ?? [];
  if (!isMethodCall(call, method) || call.args.length !== 1 || !codec?.default) return undefined;
  const passesBoth =
    ctx.binding(call.func.value) === ctx.binding(value!) && ctx.binding(call.args[0]!) === ctx.binding(codec);
  return passesBoth ? { call, defaultCodec: codec.default } : undefined;
}
