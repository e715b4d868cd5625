// Expected output, read as far as it has the shape of a `repr`. Any text has a reading.
import type { Range } from "../../source/positions.js";

export interface Quoted extends Range {
  readonly kind: "string";
  readonly prefix: string;
  /** With its quotes. */
  readonly quoted: string;
}

export interface Word extends Range {
  readonly kind: "word";
  readonly text: string;
}

/** `[1, 2]`, `Point(1, 2)` or `<Point 1, 2>`. */
export interface Group extends Range {
  readonly kind: "group";
  /** What stands right before a parenthesis. */
  readonly name: string;
  readonly bracket: string;
  readonly items: readonly Item[];
}

export type Part = Quoted | Word | Group;

/** What lies between two commas, or a whole line outside any bracket. It is never empty. */
export interface Item extends Range {
  readonly parts: readonly Part[];
}

const STRING = /(?<![\w'"])([ub]?)('(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*")/.source;
const OPENING = /((?:[A-Za-z_][\w.]*)?\(|[[{]|<(?=[A-Za-z_]))/.source;
const WORD = /-?\d[\d.]*e[-+]\d+|-?[\w.]+|\S|\n/.source;
const TOKEN = new RegExp(`${STRING}|${OPENING}|${WORD}`, "g");
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };
const MAX_DEPTH = 100;
const SCALAR = /^(None|True|False|-?\d+(\.\d+)?(e[-+]\d+)?)$/;

interface Frame {
  readonly opening: Word | undefined;
  /** With the commas and line ends that part its items. */
  readonly parts: Part[];
}

/** The lines of the output. One goes on for as long as a bracket is open. */
export function readOutput(text: string): Item[] {
  const frames: Frame[] = [{ opening: undefined, parts: [] }];
  const closerOf = (frame: Frame | undefined): string | undefined => CLOSERS[frame?.opening?.text.at(-1) ?? ""];
  const giveUp = (): void => {
    const { opening, parts } = frames.pop()!;
    for (const part of [opening!, ...parts]) frames.at(-1)!.parts.push(part);
  };
  for (const { 0: token, 1: prefix, 2: quoted, 3: opening, index: start } of text.matchAll(TOKEN)) {
    const word: Word = { kind: "word", text: token, start, end: start + token.length };
    // A `<` may be an operator.
    if (/^[)\]}]$/.test(token)) while (closerOf(frames.at(-1)) === ">") giveUp();
    const frame = frames.at(-1)!;
    if (quoted) frame.parts.push({ kind: "string", prefix: prefix!, quoted, start, end: word.end });
    else if (opening && frames.length < MAX_DEPTH) frames.push({ opening: word, parts: [] });
    else if (token !== closerOf(frame)) frame.parts.push(word);
    else {
      const { text: head, start: from } = frames.pop()!.opening!;
      const items = itemsOf(frame.parts, ",");
      const [name, bracket] = [head.slice(0, -1), head.at(-1)!];
      frames.at(-1)!.parts.push({ kind: "group", name, bracket, items, start: from, end: word.end });
    }
  }
  while (frames.length > 1) giveUp();
  return itemsOf(frames[0]!.parts, "\n");
}

function itemsOf(parts: readonly Part[], separator: string): Item[] {
  const runs: Part[][] = [[]];
  for (const part of parts) {
    if (isWord(part, separator)) runs.push([]);
    else if (!isWord(part, "\n")) runs.at(-1)!.push(part);
  }
  return runs.filter((run) => run.length > 0).map(itemOf);
}

function itemOf(parts: readonly Part[]): Item {
  return { parts, start: parts[0]!.start, end: parts.at(-1)!.end };
}

export function isWord(part: Part | undefined, text: string): boolean {
  return part?.kind === "word" && part.text === text;
}

export function solePart(item: Item | undefined): Part | undefined {
  return item?.parts.length === 1 ? item.parts[0] : undefined;
}

/** The key and value of an item of a dict. */
export function entryOf({ parts }: Item): [key: Item, value: Item] | undefined {
  const colon = parts.findIndex((part) => isWord(part, ":"));
  return colon > 0 && colon < parts.length - 1
    ? [itemOf(parts.slice(0, colon)), itemOf(parts.slice(colon + 1))]
    : undefined;
}

/** The groups of an item, outermost first. */
export function groupsIn({ parts }: Item): Group[] {
  return parts.flatMap((part) => (part.kind === "group" ? [part, ...part.items.flatMap(groupsIn)] : []));
}

/** Whether the text is code for the value that it shows, and needs no name but a builtin's. */
export function isLiteral(item: Item): boolean {
  const part = solePart(item);
  if (part?.kind !== "group") return part !== undefined && (part.kind === "string" || SCALAR.test(part.text));
  if (part.bracket === "<" || !["", "set", "frozenset"].includes(part.name)) return false;
  return part.items.every((each) => ((part.bracket === "{" && entryOf(each)) || [each]).every(isLiteral));
}
