// A ConfigParser refuses much that it used to read.
import { type Call, type Context, py } from "../../engine/api.js";
import { argumentOf, keywordOf, lastName, type MethodCall } from "../questions/calls.js";
import { inheritsFrom, isOwnAttribute } from "../questions/receivers.js";
import { libraryName } from "./lookup.js";
import { pasted } from "./stand-ins/pasted.js";

const LENIENT_INTERPOLATION = pasted(
  `
class LenientInterpolation(configparser.BasicInterpolation):
    """A % is special only in a value that refers to another."""

    def before_get(self, parser, section, option, value, defaults):
        if "%(" not in value:
            return value
        others = {name: text if not text or "%(" in text else text.replace("%", "%%") for name, text in defaults.items()}
        return super().before_get(parser, section, option, value, others)

    def before_set(self, parser, section, option, value):
        return value`,
  "configparser",
);

/** For the call that makes a parser, or initialises one. */
export function keepLenient(ctx: Context, call: Call): void {
  const statement = ctx.parent(call)!;
  const [target] = statement.kind === "Assign" ? statement.targets : [];
  const variable = target?.kind === "Name" ? ctx.binding(target) : undefined;
  /** A parser that is handed on may have any method called. */
  const mayCall = (methods: RegExp): boolean =>
    variable === undefined ||
    (variable.scope.kind === "module" && ctx.flow.isUsedElsewhere(variable.name)) ||
    variable.references.some(
      (use) => ctx.parent(use)!.kind !== "Attribute" || methods.test(lastName(ctx.parent(use)!)!),
    );
  if (keywordOf(call, "strict") ?? keywordOf(call, "interpolation")) return;
  if (mayCall(/^read/)) {
    ctx.addArgument(call, py`strict=False`);
    ctx.addArgument(call, py`inline_comment_prefixes=${py.string(";")}`);
  }
  const interpolates = /^ConfigParser\.ConfigParser\b/.test(libraryName(ctx, call.func)!);
  if (interpolates && (mayCall(/^(get|items|set)$/) || argumentOf(call, 0, "defaults")))
    ctx.addArgument(call, py`interpolation=${ctx.helper(LENIENT_INTERPOLATION)}()`);
}

export function fixParserCall(ctx: Context, call: MethodCall): void {
  if (call.args.length < 3 || isOwnAttribute(ctx, call.func)) return;
  if (!inheritsFrom(ctx, call.func.value, "ConfigParser.ConfigParser", "ConfigParser.SafeConfigParser")) return;
  const [, , third, fourth] = call.args;
  if (call.func.attr === "get") {
    ctx.replace(third!, py`raw=${third}`);
    if (fourth) ctx.replace(fourth, py`vars=${fourth}`);
  } else if (!ctx.typeOf(third!).is("str", "unicode")) ctx.replace(third!, py`${ctx.builtin("str")}(${third})`);
}
