import { BUILTINS } from "../../analysis/language/builtin-names.js";
import { bareExceptionIn, printsOutput, startsAsRepr, STRING_OR_LONG } from "../../analysis/language/doctest-format.js";
import type { Flow } from "../../analysis/flow/model/types.js";
import type { Module } from "../../cst/nodes.js";
import type { Shown } from "./embedded.js";

const TYPE_NAMES: Readonly<Record<string, string>> = { "'long'": "'int'", "'unicode'": "'str'" };

/** The arguments of a `timedelta`, as its `repr` names them now. */
function namedSpans(numbers: string): string {
  const named = numbers.split(", ").map((count, place) => `${["days", "seconds", "microseconds"][place]}=${count}`);
  return named.filter((each) => !each.endsWith("=0")).join(", ") || "0";
}

/** The option with which doctest forgives what cannot be written in the expected output. */
export function directiveFor(output: string, example: Module): string | undefined {
  // An exception is shown with its module's name now, unless that module is the one being run.
  const raised = bareExceptionIn(output);
  if (raised !== undefined && !BUILTINS[2].has(raised)) return "IGNORE_EXCEPTION_DETAIL";
  // `end=" "` leaves a space at the end of the line, where Python 2 left none.
  return example.index.nodes.some((node) => node.kind === "Print" && !node.nl) ? "NORMALIZE_WHITESPACE" : undefined;
}

/** The examples whose values show otherwise for more than their spelling, by offset. */
export function shownBy(examples: Module, flow: Flow): Map<number, Shown> {
  const shown = new Map<number, Shown>();
  for (const statement of examples.body) {
    if (statement.kind !== "Expr") continue;
    const { value } = statement;
    const writes = value.kind === "Call" && value.func.kind === "Attribute" && /^(write|seek)$/.test(value.func.attr);
    if (writes && flow.typeOf(value.func.value).is("file")) shown.set(statement.start, "count");
    else if (flow.strings.isBytes(value) || flow.strings.holdsBytes(value)) shown.set(statement.start, "bytes");
  }
  return shown;
}

/** What an example prints in Python 3, where its old output is plainly a `repr`. */
export function modernOutput(output: string, example: Module, isBytes: boolean): string {
  if (output.includes("Traceback (most recent call last)")) return output;
  const isPrinted = printsOutput(example);
  return output.replace(/^([ \t]*)(.+)$/gm, (line, indent: string, shown: string) => {
    if (isPrinted && !startsAsRepr(shown)) return line;
    const plain = shown.replace(STRING_OR_LONG, (whole, text?: string, digits?: string, type?: string) => {
      if (isBytes && text === whole) return `b${text}`;
      return text ?? digits ?? `<class ${TYPE_NAMES[type!] ?? type}>`;
    });
    if (isPrinted || /^['"]/.test(plain)) return indent + plain;
    return (
      indent +
      plain
        .replace(/(?<=\bdatetime\.timedelta\()[-\d, ]+(?=\))/g, namedSpans)
        .replace(/\b(frozen)?set\(\[([^[\]]*)\]\)/g, (_, frozen: string | undefined, items: string) => {
          return frozen ? `frozenset(${items && `{${items}}`})` : items ? `{${items}}` : "set()";
        })
    );
  });
}
