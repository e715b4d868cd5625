// An example that expects an exception. Doctest compares only the traceback's end: the name, and the message.
import { BUILTINS } from "../../analysis/language/builtin-names.js";
import { type Context, py } from "../../engine/api.js";
import {
  CALL_REWORDINGS,
  ERRORS_BY_NUMBER,
  LIBRARY_ERRORS,
  MERGED_ERRORS,
  reworded,
  REWORDINGS,
  withModernTypes,
} from "./error-messages.js";
import { codeBehind, type Example, type ExampleSetting, type Revision } from "./example.js";

/** As doctest reads one. */
const TRACEBACK = /^(\s*Traceback \((?:most recent call last|innermost last)\):[ \t]*\n(?:(?!\w).*\n)*)([\w.]+)([^]*)$/;

/** A shorter literal may begin a message by chance. */
const SHORTEST_TELLING_START = 12;

export function isTraceback(output: string): boolean {
  return TRACEBACK.test(output);
}

/** `respell` gives a message with the `repr`s in it as they are now. */
export function reviseTraceback(
  ctx: Context,
  example: Example,
  setting: ExampleSetting,
  respell: (message: string, isRepr: boolean) => string,
): Revision {
  const [, head, name, rest] = TRACEBACK.exec(example.output) as unknown as [string, string, string, string];
  const own = setting.classesNamed(name);
  const isSyntaxError = name === "SyntaxError" || own.some((info) => info.inherits("builtins.SyntaxError"));
  const message = rest.startsWith(": ") ? `: ${respell(rest.slice(2), name === "KeyError")}` : rest;
  const shown = message === "" && isSyntaxError ? ": <no detail available>" : message;
  if (name.includes(".")) return { output: head + name + message, options: [] };
  if ((BUILTINS[2].has(name) || BUILTINS[3].has(name)) && own.length === 0) {
    const merged = mergedName(name, message);
    const line = isOwnMessage(ctx, example, setting, message)
      ? merged + message
      : builtinLine(setting, merged + (unpackingMessage(example, message) ?? shown));
    const dots = (text: string): number => text.split("...").length;
    return { output: head + line, options: dots(line) > dots(message) ? ["ELLIPSIS"] : [] };
  }

  const fromLibrary = LIBRARY_ERRORS.filter(
    ([modules, , names]) => names.split(" ").includes(name) && modules.split(" ").some((each) => setting.imports(each)),
  );
  const names = new Set(
    own.length > 0
      ? own.map((info) => setting.tracebackName(info))
      : fromLibrary.map(([, module]) => `${module}.${name}`),
  );
  const [qualified] = names;
  // The messages of `decimal` went with its Python code. It lists the conditions now.
  if (qualified?.startsWith("decimal.") && own.length === 0)
    return { output: `${head}${qualified}: [<class 'decimal...'>]`, options: ["ELLIPSIS"] };
  if (qualified !== undefined && names.size === 1) return { output: head + qualified + shown, options: [] };
  if (!setting.isRun || example.hasOption("IGNORE_EXCEPTION_DETAIL") || example.hasOption("SKIP"))
    return { output: head + name + message, options: [] };
  return catching(ctx, example, setting, name + message) ?? { output: head + name + message, options: [] };
}

/** An assignment that unpacks says more now of what it expected, and its targets tell that. */
function unpackingMessage({ statements: [statement] }: Example, message: string): string | undefined {
  const target = statement?.kind === "Assign" && statement.value.kind !== "Call" ? statement.targets[0] : undefined;
  if (target?.kind !== "Tuple" || target.elts.some(({ kind }) => kind === "Tuple")) return undefined;
  const expected = `expected ${target.elts.length}`;
  return message
    .replace(/^: '(\w+)' object is not iterable$/, ": cannot unpack non-iterable $1 object")
    .replace(/^: need more than (\d+) values? to unpack$/, `: not enough values to unpack (${expected}, got $1)`)
    .replace(/^: too many values to unpack$/, `$& (${expected}...)`);
}

/** Whether the project's code has the message in a literal, whole or up to a field, and so raises it as before. */
function isOwnMessage(ctx: Context, example: Example, setting: ExampleSetting, message: string): boolean {
  const starts = codeBehind(ctx, example, setting).flatMap(({ strings }) =>
    strings.map((string) => string.split(/[%{]/, 1)[0]!),
  );
  return starts.some((start) => start.length >= SHORTEST_TELLING_START && message.startsWith(`: ${start}`));
}

function mergedName(name: string, message: string): string {
  const merged = MERGED_ERRORS[name] ?? name;
  const number = merged === "OSError" ? /^: \[Errno (\d+)\]/.exec(message)?.[1] : undefined;
  return ERRORS_BY_NUMBER[number ?? ""] ?? merged;
}

function builtinLine(setting: ExampleSetting, old: string): string {
  const line = withModernTypes(old);
  const callee = /^TypeError: ([\w<>]+)\(\)/.exec(line)?.[1];
  const kind = callee && setting.functionNamed(callee);
  if (!kind) return reworded(line, REWORDINGS);
  // Since 3.10 the message has the function's qualified name.
  const call = reworded(line, CALL_REWORDINGS);
  const isInterpreters = CALL_REWORDINGS.some(([pattern]) => pattern.test(line));
  return isInterpreters && kind === "nested" ? call.replace(": ", ": ...") : call;
}

/** The form that is right whatever module the exception is in, and still checks its name and its message. */
function catching(ctx: Context, { statements }: Example, setting: ExampleSetting, line: string): Revision | undefined {
  const [statement, other] = statements;
  if (other) return undefined;
  const error = setting.spareName("error", "raised");
  const make = (): void => {
    const name = py`${ctx.builtin("type")}(${error}).__name__`;
    const print = line.includes(":")
      ? py`print(${name}, ${error}, sep=${py.string(": ")})`
      : py`print(${name}, *${error}.args)`;
    ctx.replace(
      statement!,
      py`
        try:
            ${statement}
        except Exception as ${error}:
            ${print}`,
    );
  };
  const message = "Catch the exception, since a traceback now names its module, and that is not the same in every run";
  return { output: line, options: [], edit: { message, make } };
}
