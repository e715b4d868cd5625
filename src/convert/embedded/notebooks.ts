import { parse } from "../../cst/parse.js";
import { PythonSyntaxError } from "../../cst/syntax-error.js";
import type { Range, TextEdit } from "../../source/positions.js";
import { embed, type Embedded, type HostEdits, leastEdit, type Piece } from "./embedded.js";

/** A JSON value with its place in the text. */
interface Located extends Range {
  readonly members: Map<string | number, Located>;
}

const JSON_TOKEN = /"(?:[^"\\]+|\\.)*"|[[\]{}]|[^\s"[\]{},:]+/g;
/** A line for IPython or the shell. It is read as a statement that no fixer touches, and put back afterwards. */
const MAGIC = /^([ \t]*)((?:[\w, ]+= *)?[%!][\w./~$].*|\?.*|[\w.]+\?\??)$/gm;
const KERNEL = {
  "kernelspec.name": "python3",
  "kernelspec.display_name": "Python 3",
  "language_info.pygments_lexer": "ipython3",
};

function locate(text: string): Located {
  const top: Located = { start: 0, end: 0, members: new Map() };
  const open = [{ value: top, isObject: false, key: undefined as string | undefined }];
  for (const { 0: token, index } of text.matchAll(JSON_TOKEN)) {
    const parent = open.at(-1)!;
    if (token === "]" || token === "}") {
      Object.assign(open.pop()!.value, { end: index + 1 });
    } else if (parent.isObject && parent.key === undefined) {
      parent.key = JSON.parse(token) as string;
    } else {
      const value: Located = { start: index, end: index + token.length, members: new Map() };
      parent.value.members.set(parent.key ?? parent.value.members.size, value);
      parent.key = undefined;
      if (token === "[" || token === "{") open.push({ value, isObject: token === "{", key: undefined });
    }
  }
  return top.members.get(0)!;
}

/** The code cells of a Jupyter notebook. Throws PythonSyntaxError if it is not JSON. */
export function notebookCells(path: string, text: string): Embedded {
  try {
    JSON.parse(text);
  } catch (error) {
    const offset = Number(/position (\d+)/.exec(String(error))?.[1] ?? 0);
    throw new PythonSyntaxError("expected a notebook, but this is not valid JSON", text, offset, path);
  }
  const root = locate(text);
  const at = (from: Located, keys: string): Located | undefined =>
    keys.split(".").reduce<Located | undefined>((value, key) => value?.members.get(key), from);
  const read = (value: Located | undefined): unknown => value && JSON.parse(text.slice(value.start, value.end));
  const language = String(read(at(root, "metadata.kernelspec.language")) ?? "python");
  const sheets = [root, ...(at(root, "worksheets")?.members.values() ?? [])];
  const cells = /python/i.test(language)
    ? sheets.flatMap((sheet) => [...(at(sheet, "cells")?.members.values() ?? [])])
    : [];
  const embedded = embed(
    "",
    cells.flatMap((cell) => {
      const source = at(cell, "source") ?? at(cell, "input");
      return source && read(at(cell, "cell_type")) === "code" ? pieceOf(text, source) : [];
    }),
  );

  const kernel = read(at(root, "metadata.kernelspec.name"));
  const kernelEdits = Object.entries(KERNEL).flatMap(([keys, name]): TextEdit[] => {
    const value = at(root, `metadata.${keys}`);
    return value && /^i?python ?2$/i.test(String(read(value)))
      ? [{ start: value.start, end: value.end, text: `"${name}"` }]
      : [];
  });
  return {
    ...embedded,
    declared: kernel === "python2" ? 2 : kernel === "python3" ? 3 : undefined,
    hostEdits(edits, extras): HostEdits {
      const own = embedded.hostEdits(edits, extras);
      return { ...own, edits: [...own.edits, ...kernelEdits].sort((first, second) => first.start - second.start) };
    },
  };
}

function pieceOf(text: string, source: Located): Piece[] {
  const spelled = text.slice(source.start, source.end);
  const written = [JSON.parse(spelled) as string | string[]].flat().join("");
  if (written.trim() === "" || written.startsWith("%%")) return [];
  const magics: string[] = [];
  const ending = written.endsWith("\n") ? "" : "\n";
  const code =
    written.replace(MAGIC, (_, indent: string, magic: string) => `${indent}__magic${magics.push(magic) - 1}__`) +
    ending;
  try {
    parse(code);
  } catch (error) {
    // A cell may well be a scrap, or use a magic without its mark.
    if (error instanceof PythonSyntaxError) return [];
    throw error;
  }
  const items = [...source.members.values()];
  const rewrite = (converted: string): TextEdit[] => {
    if (converted === code) return [];
    const restored = converted
      .replace(/__magic(\d+)__/g, (_, index: string) => magics[Number(index)]!)
      .replace(ending ? /\n+$/ : /^$/, "");
    const quote = (line: string): string =>
      /[^\0-\x7f]/.test(text)
        ? JSON.stringify(line)
        : JSON.stringify(line).replace(
            /[^\0-\x7f]/g,
            (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
          );
    if (items.length === 0) return leastEdit(source.start, spelled, quote(restored));
    const { start } = items[0]!;
    const before = text.slice(start, items.at(-1)!.end);
    const separator = `,${text.slice(source.start + 1, start) || " "}`;
    return leastEdit(start, before, (restored.match(/[^\n]*\n|[^\n]+/g) ?? []).map(quote).join(separator));
  };
  return [{ code, lineOffsets: (items.length > 0 ? items : [source]).map(({ start }) => start + 1), rewrite }];
}
