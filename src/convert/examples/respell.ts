// Expected output as Python 3 spells it. No value changes here.
import type { ShownValue } from "../../analysis/flow/queries/shown-values.js";
import { BUILTINS } from "../../analysis/language/builtin-names.js";
import { applyEdits, type Range, type TextEdit } from "../../source/positions.js";
import { changeOf, modernObjectRepr } from "./object-reprs.js";
import {
  entryOf,
  type Group,
  type Item,
  type Part,
  type Quoted,
  readOutput,
  solePart,
  type Word,
} from "./repr-tree.js";
import { modernString } from "./string-reprs.js";

/** What is known of how an output came about. */
export interface OutputSource {
  /** Whether each line is a `repr`. Otherwise it is any text, in which only brackets and prefixes tell one. */
  readonly isRepr: boolean;
  /** What each line shows. */
  readonly value?: ShownValue | undefined;
  /** Whether the code itself spells out what looks like an old `repr`, and so still prints it. */
  isSpelledOut(text: string, isRepr: boolean): boolean;
  isExceptionName(name: string): boolean;
  /** Whether the project has a class of this name, whose `repr` is its own affair. */
  isOwnClass(name: string): boolean;
}

export interface Respelled {
  readonly text: string;
  /** What could not be respelled, as clauses. */
  readonly doubts: readonly string[];
}

const SETS: Readonly<Record<string, string>> = {
  set: "set",
  Set: "set",
  frozenset: "frozenset",
  ImmutableSet: "frozenset",
};
const FULL_DIGITS = 17;

export function respell(text: string, source: OutputSource): Respelled {
  const speller = new Speller(text, source);
  for (const line of readOutput(text)) speller.item(line, source.value, source.isRepr && line.parts.length === 1);
  const edits = speller.edits.sort((first, second) => first.start - second.start);
  return { text: applyEdits(text, edits), doubts: [...speller.doubts] };
}

class Speller {
  readonly edits: TextEdit[] = [];
  readonly doubts = new Set<string>();

  constructor(
    private readonly text: string,
    private readonly source: OutputSource,
  ) {}

  item(item: Item, value: ShownValue | undefined, isRepr: boolean): void {
    for (const part of item.parts) this.part(part, item.parts.length === 1 ? value : undefined, isRepr);
  }

  private part(part: Part, value: ShownValue | undefined, isRepr: boolean): void {
    if (part.kind === "word") return isRepr ? this.number(part) : undefined;
    const isKnown = value !== undefined && !value.type.is("unknown", "none");
    if (!isKnown && this.source.isSpelledOut(this.textOf(part), this.source.isRepr)) return;
    if (part.kind === "string") this.string(part, value, isRepr);
    else this.group(part, value);
  }

  private number(word: Word): void {
    const { text } = word;
    if (/^-?\d+L$/.test(text)) return this.write(word, text.slice(0, -1));
    // Before 2.7, `repr` gave every float seventeen digits.
    const isFull = /^-?\d+\.\d+$/.test(text) && Number(text).toPrecision(FULL_DIGITS) === text;
    if (isFull && /^-?\d+\.\d+$/.test(String(Number(text)))) this.write(word, String(Number(text)));
  }

  private string(string: Quoted, value: ShownValue | undefined, isRepr: boolean): void {
    if (!isRepr && string.prefix === "") return;
    const fate = value?.fate;
    const shown = modernString(string, fate);
    if (shown !== undefined) this.write(string, shown);
    if (shown === undefined || (!fate && string.prefix === "" && string.quoted.includes("\\x00")))
      this.doubts.add("nothing shows whether this string is bytes now, which are shown as b'..'");
  }

  private group(group: Group, value: ShownValue | undefined): void {
    const { name, bracket, items } = group;
    const shown = this.textOf(group);
    const change = changeOf(shown);
    if (change) return void this.doubts.add(change);
    // A class named as a builtin is a stand-in for a Python that lacked it.
    const isOwn = name !== "" && !BUILTINS[2].has(name) && this.source.isOwnClass(name);
    const whole = isOwn ? undefined : modernObjectRepr(shown);
    if (whole !== undefined) return this.write(group, whole);

    const list = items.length === 1 ? solePart(items[0]) : undefined;
    if (Object.hasOwn(SETS, name) && !isOwn && list?.kind === "group" && list.bracket === "[") {
      const kind = SETS[name]!;
      if (list.items.length === 0) return this.write(group, `${kind}()`);
      this.write({ start: group.start, end: list.start + 1 }, kind === "set" ? "{" : "frozenset({");
      this.write({ start: list.end - 1, end: group.end }, kind === "set" ? "}" : "})");
      return this.group(list, value);
    }
    if (shown.endsWith(",)") && items.length === 1 && this.source.isExceptionName(name))
      this.write({ start: group.end - 2, end: group.end - 1 }, "");

    const holder = name === "" && bracket !== "<" ? value : undefined;
    items.forEach((item, place) => {
      const [key, entry] = (bracket === "{" && entryOf(item)) || [item];
      this.item(key, holder?.item(place, items.length), true);
      if (entry) this.item(entry, holder?.entry, true);
    });
  }

  private textOf({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  private write({ start, end }: Range, text: string): void {
    this.edits.push({ start, end, text });
  }
}
