// The types that a docstring gives, in the styles of Sphinx, Epydoc, Google and NumPy.

/** A type as it is written, for a parameter or, with no name, for the result. */
export interface DocumentedType {
  readonly name: string | undefined;
  /** As an expression of Python, if the words could be put so. */
  readonly type: string;
  /** Where its line begins in the docstring. */
  readonly offset: number;
}

interface Line {
  readonly text: string;
  readonly indent: number;
  readonly offset: number;
}

/** To spare most docstrings the work. */
const MAY_HAVE_TYPES = /[:@]r?type|:(?:param|arg|key)|Arg(?:ument)?s:|Parameters|Returns(?::|\s+---)/;
const PARAMETER_SECTION = /^(?:(?:Keyword |Other )?(?:Args|Arguments|Parameters))$/;
const LONGEST_TYPE = 100;

/** From words to Python, in this order. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/:(?:py:)?(?:class|obj|func|data):|[`~]|\.$/g, ""],
  [/\b[CLIB]\{([^{}]*)\}/g, "$1"],
  [/,? *\(?\b(?:optional|defaults?)\b(?!\[).*$/, ""],
  [/^an? /i, ""],
  [/\bbyte[ -]?(?:string|str)s?\b/gi, "bytes"],
  [/\bunicode (?:string|str|object)s?\b/gi, "unicode"],
  [/\b(?:ints|integers?)\b/gi, "int"],
  [/\bfloats\b/g, "float"],
  [/\bbooleans?\b/gi, "bool"],
  [/\bNoneType\b/g, "None"],
  [/,? or /g, " | "],
  [/\btuple of (\w+)/gi, "tuple[$1, ...]"],
  [/\btuple[[(](\w+)[\])]/gi, "tuple[$1, ...]"],
  [/\b(list|set|sequence|iterable|iterator) of (\w+)/gi, "$1[$2]"],
  [/\b(list|set|dict|tuple)\(([\w, |]+)\)/g, "$1[$2]"],
];

/**
 * In the type of a parameter, commas outside brackets list alternatives. In that of a result, they list a tuple's
 * items.
 */
function reworded({ name, type, offset }: DocumentedType): DocumentedType {
  const python = REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), type);
  const listsAlternatives = (name !== undefined || python.includes("|")) && !/[[(]/.test(python);
  return { name, type: listsAlternatives ? python.replace(/, */g, " | ") : python, offset };
}

export function documentedTypes(docstring: string): DocumentedType[] {
  if (!MAY_HAVE_TYPES.test(docstring)) return [];
  const lines = [...docstring.matchAll(/^([ \t]*)(\S.*)$/gm)].map(({ 1: indent, 2: text, index }): Line => ({
    text: text!.trimEnd(),
    indent: indent!.length,
    offset: index,
  }));
  return lines
    .flatMap((_, index) => fieldType(lines, index) ?? googleSection(lines, index) ?? numpySection(lines, index) ?? [])
    .filter(({ type }) => type.length <= LONGEST_TYPE)
    .map(reworded);
}

/** Sphinx's `:type n: int`, `:param int n:` and `:rtype: int`, and Epydoc's, which begin with `@`. */
function fieldType(lines: readonly Line[], index: number): DocumentedType[] | undefined {
  const { text, indent, offset } = lines[index]!;
  const field = /^[:@](\w+) ?([^:]*): *(.*)$/.exec(text);
  if (!field) return undefined;
  const [, tag = "", argument = "", start = ""] = field;
  const next = lines[index + 1];
  const goesOn =
    next !== undefined && !/^[:@]/.test(next.text) && (next.indent > indent || next.text.startsWith("or "));
  const rest = goesOn ? `${start} ${next.text}`.trim() : start;
  if (tag === "rtype" || tag === "returntype") return [{ name: undefined, type: rest, offset }];
  if (tag === "type") return [{ name: argument.trim(), type: rest, offset }];
  const split = argument.trim().lastIndexOf(" ");
  if (!/^(param|parameter|arg|argument|key|keyword)$/.test(tag) || split < 0) return [];
  return [{ name: argument.slice(split).trim(), type: argument.slice(0, split), offset }];
}

/** `Args:` with `n (int): ...` under it, and `Returns:` with `int: ...`. */
function googleSection(lines: readonly Line[], index: number): DocumentedType[] | undefined {
  const { text, indent } = lines[index]!;
  const first = lines[index + 1];
  if (!text.endsWith(":") || !first || first.indent <= indent) return undefined;
  if (text === "Returns:") {
    const type = /^(.+?):(?: |$)/.exec(first.text)?.[1];
    return type === undefined ? [] : [{ name: undefined, type, offset: first.offset }];
  }
  if (!PARAMETER_SECTION.test(text.slice(0, -1))) return undefined;
  return entriesFrom(lines, index + 1).flatMap(({ text: entry, offset }) => {
    const [, name, type] = /^(\w+) \((.+?)\):/.exec(entry) ?? [];
    return type === undefined ? [] : { name, type, offset };
  });
}

/** An underlined `Parameters` with `n : int` after it, and `Returns` with `int` or `name : int`. */
function numpySection(lines: readonly Line[], index: number): DocumentedType[] | undefined {
  const { text } = lines[index]!;
  if (!isUnderlined(lines, index) || !(text === "Returns" || PARAMETER_SECTION.test(text))) return undefined;
  const entries = entriesFrom(lines, index + 2).map(({ text: entry, offset }) => {
    const [, names, type = entry] = /^([\w, ]+): (.+)$/.exec(entry) ?? [];
    return { names: names?.split(",").map((name) => name.trim()) ?? [], type, offset };
  });
  if (text !== "Returns") return entries.flatMap(({ names, ...rest }) => names.map((name) => ({ name, ...rest })));
  // Several entries are the items of a tuple.
  const type = entries.flatMap((entry) => entry.names.slice(1).fill(entry.type).concat(entry.type)).join(", ");
  return entries.length === 0 ? [] : [{ name: undefined, type, offset: entries[0]!.offset }];
}

function isUnderlined(lines: readonly Line[], index: number): boolean {
  return /^-{3,}$/.test(lines[index + 1]?.text ?? "");
}

/** The lines that are indented as the one at `start`, up to the end of its section. */
function entriesFrom(lines: readonly Line[], start: number): Line[] {
  const indent = lines[start]?.indent ?? 0;
  const entries: Line[] = [];
  for (
    let index = start;
    index < lines.length && lines[index]!.indent >= indent && !isUnderlined(lines, index);
    index++
  )
    if (lines[index]!.indent === indent) entries.push(lines[index]!);
  return entries;
}
