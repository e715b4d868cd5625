import type { Dialect, DialectMark } from "./tree-index.js";

export type Construct = Omit<DialectMark, "offset">;

function only(dialect: Dialect, construct: string): Construct {
  return { dialect, strength: "only", construct };
}

function likely(dialect: Dialect, construct: string): Construct {
  return { dialect, strength: "likely", construct };
}

/** Everything that the parser marks. */
export const CONSTRUCTS = {
  print: only(2, "a print statement"),
  exec: only(2, "an exec statement"),
  backticks: only(2, "an expression in backticks"),
  lessGreater: only(2, "the <> operator"),
  oldOctal: only(2, "an octal literal without 0o"),
  long: only(2, "an integer with an L suffix"),
  rawUnicode: only(2, "a ur'' string"),
  nonAsciiBytes: only(2, "a non-ASCII character in a b'' string"),
  malformedEscape: only(2, "a malformed \\x, \\u, \\U or \\N escape"),
  mixedStrings: only(2, "a b'' string joined to one without the b"),
  raiseComma: only(2, "a raise statement with a comma"),
  exceptTarget: only(2, "an except clause that unpacks or stores its exception"),
  tupleParameter: only(2, "a parameter in parentheses"),
  splitDoubleStar: only(2, "a ** written with a space"),
  splitEllipsis: only(2, "a ... written with spaces"),
  parenthesizedKeyword: only(2, "a keyword argument's name in parentheses"),
  bareComprehensionTuple: only(2, "a list comprehension over a tuple without parentheses"),
  bareComprehensionLambda: only(2, "a lambda without parentheses in a comprehension's clause"),
  bareGenerator: only(2, "a generator without parentheses that is not a call's only argument"),
  keywordAsName: only(2, "a later keyword used as a name"),
  constantAsName: only(2, "True, False or None used as a name"),
  inconsistentTabs: only(2, "indentation that depends on the width of a tab"),
  controlZ: only(2, "a last Ctrl-Z"),
  lastBackslash: only(2, "a backslash that continues the file's last line"),

  likelyPrint: likely(2, "a print statement"),
  likelyExec: likely(2, "an exec statement"),
  exceptComma: likely(2, "an except clause with a comma before its name"),
  awaitCall: likely(2, "await used as a name"),

  printFunction: only(3, "print used as a function or a name"),
  execFunction: only(3, "exec used as a function or a name"),
  annotation: only(3, "an annotation"),
  keywordOnly: only(3, "a keyword-only parameter"),
  positionalOnly: only(3, "a positional-only parameter"),
  commaAfterStar: only(3, "a trailing comma after * or **"),
  nonlocal: only(3, "a nonlocal statement"),
  fString: only(3, "an f-string"),
  tString: only(3, "a t-string"),
  rawBytes: only(3, "an rb'' string"),
  numberUnderscore: only(3, "an underscore in a number"),
  nonAsciiName: only(3, "a non-ASCII name"),
  starred: only(3, "unpacking with * or ** outside a call"),
  generalUnpacking: only(3, "a further argument after * or **"),
  emptyTarget: only(3, "() as a target"),
  ellipsis: only(3, "... as a value"),
  classKeyword: only(3, "a keyword or * among a class's bases"),
  raiseFrom: only(3, "raise with from"),
  yieldFrom: only(3, "yield from"),
  generatorReturn: only(3, "a return with a value in a generator"),
  matrixMultiply: only(3, "the @ operator"),
  walrus: only(3, "the := operator"),
  async: only(3, "async or await"),
  match: only(3, "a match statement"),
  exceptStar: only(3, "except*"),
  exceptList: only(3, "an except clause that lists classes without parentheses"),
  typeParameters: only(3, "a list of type parameters"),
  typeAlias: only(3, "a type statement"),
  decoratorExpression: only(3, "a decorator that is no dotted name or call of one"),
  parenthesizedWith: only(3, "a with statement's items in parentheses"),

  likelyParenthesizedWith: likely(3, "a with statement's items in parentheses"),
} as const satisfies Record<string, Construct>;

/** Where each construct was first seen. */
export type Sightings = Map<Construct, number>;

export function noteSighting(sightings: Sightings, construct: Construct, offset: number): void {
  if (offset < (sightings.get(construct) ?? Infinity)) sightings.set(construct, offset);
}

/** In source order. */
export function marksOf(sightings: Sightings): DialectMark[] {
  const marks: DialectMark[] = [];
  for (const [{ dialect, strength, construct }, offset] of sightings)
    marks.push({ dialect, strength, construct, offset });
  return marks.sort((a, b) => a.offset - b.offset);
}
