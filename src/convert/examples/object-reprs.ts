// The objects of Python and its library that are shown otherwise now.

/** By Python 2's name. */
const TYPE_NAMES: Readonly<Record<string, string>> = {
  long: "int",
  unicode: "str",
  basestring: "str",
  xrange: "range",
  classobj: "type",
  dictproxy: "mappingproxy",
  listiterator: "list_iterator",
  listreverseiterator: "list_reverseiterator",
  tupleiterator: "tuple_iterator",
  rangeiterator: "range_iterator",
  setiterator: "set_iterator",
  "callable-iterator": "callable_iterator",
  "dictionary-keyiterator": "dict_keyiterator",
  "dictionary-valueiterator": "dict_valueiterator",
  "dictionary-itemiterator": "dict_itemiterator",
  "itertools.imap": "map",
  "itertools.ifilter": "filter",
  "itertools.izip": "zip",
  "itertools.ifilterfalse": "itertools.filterfalse",
  "itertools.izip_longest": "itertools.zip_longest",
  "_sre.SRE_Pattern": "re.Pattern",
  "_sre.SRE_Match": "re.Match",
  "exceptions.IOError": "OSError",
  "exceptions.EnvironmentError": "OSError",
  "exceptions.StandardError": "Exception",
  "socket.error": "OSError",
  "sets.Set": "set",
};

export function modernTypeName(name: string): string {
  return Object.hasOwn(TYPE_NAMES, name) ? TYPE_NAMES[name]! : name.replace(/^(exceptions|__builtin__)\./, "");
}

type Respelling = readonly [RegExp, (...groups: string[]) => string];

/** For a whole `<...>` or `name(...)`. An address can only have been expected with ELLIPSIS, so more dots may stand for it. */
const RESPELLINGS: readonly Respelling[] = [
  [/^<(?:type|class) '([\w.-]+)'>$/, (name) => `<class '${modernTypeName(name)}'>`],
  [/^<class (\w[\w.]*) at [^>]*\.\.\.>$/, (name) => `<class '${modernTypeName(name)}'>`],
  [/^<_sre\.SRE_Match object[^>]*\.\.\.>$/, () => "<re.Match object...>"],
  [/^<_sre\.SRE_Pattern object[^>]*\.\.\.>$/, () => "re.compile(...)"],
  [/^<([\w.-]+) (?:instance|object)( at [^>]*| ?\.\.\.)>$/, (name, rest) => `<${modernTypeName(name)} object${rest}>`],
  [/^xrange\((-?\d+)\)$/, (stop) => `range(0, ${stop})`],
  [/^xrange(\([-\d, ]+\))$/, (bounds) => `range${bounds}`],
  [/^Decimal\("([^"]*)"\)$/, (digits) => `Decimal('${digits}')`],
  [/^datetime\.timedelta\(([-\d, ]+)\)$/, (numbers) => `datetime.timedelta(${namedSpans(numbers)})`],
];

/** Undefined if it is none of these. */
export function modernObjectRepr(shown: string): string | undefined {
  for (const [pattern, respell] of RESPELLINGS) {
    const match = pattern.exec(shown);
    if (match) return respell(...match.slice(1));
  }
  return undefined;
}

function namedSpans(numbers: string): string {
  const named = numbers.split(", ").map((count, place) => `${["days", "seconds", "microseconds"][place]}=${count}`);
  return named.filter((each) => !each.endsWith("=0")).join(", ") || "0";
}

const LOST: readonly (readonly [RegExp, string])[] = [
  [/^<(open|closed) file /, "a file is shown as `<_io.TextIOWrapper name=...>` or `<_io.BufferedReader name=...>`"],
  [/^<unbound method /, "an unbound method is shown as `<function Class.name at 0x...>`"],
  [/^<type 'instance'>/, "the type of an instance is its class"],
  [/^<type 'file'>/, "the type of a file is a class of `io`"],
  [/^<type 'instancemethod'>/, "the type of a method is `method`, or `function` if it is read from the class"],
  [/^<(c?StringIO\.String[IO]+|read-only buffer) /, "this object is of another class"],
];

/** For one that has no sure spelling now: what is different, as a clause. */
export function changeOf(shown: string): string | undefined {
  return LOST.find(([pattern]) => pattern.test(shown))?.[1];
}
