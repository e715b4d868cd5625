import type { Module } from "../../cst/nodes.js";

const STRING_OR_LONG = /(?<![\w'"])u?('(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*")|(?<![\w.])(\d+)L\b|<type ('[\w.]+')>/g;
const TYPE_NAMES: Readonly<Record<string, string>> = { "'long'": "'int'", "'unicode'": "'str'" };

/** What an example prints in Python 3, where its old output is plainly a `repr`. */
export function modernOutput(output: string, example: Module): string {
  if (output.includes("Traceback (most recent call last)")) return output;
  const isPrinted = example.index.nodes.some(
    (node) => node.kind === "Print" || (node.kind === "Name" && /print|pretty|^pp/.test(node.id)),
  );
  return output.replace(/^([ \t]*)(.+)$/gm, (line, indent: string, shown: string) => {
    if (isPrinted && !/^[[({<]|^u['"]/.test(shown)) return line;
    const plain = shown.replace(STRING_OR_LONG, (_, text?: string, digits?: string, type?: string) => {
      return text ?? digits ?? `<class ${TYPE_NAMES[type!] ?? type}>`;
    });
    if (isPrinted || /^['"]/.test(plain)) return indent + plain;
    return (
      indent +
      plain.replace(/\b(frozen)?set\(\[([^[\]]*)\]\)/g, (_, frozen: string | undefined, items: string) => {
        return frozen ? `frozenset(${items && `{${items}}`})` : items ? `{${items}}` : "set()";
      })
    );
  });
}
