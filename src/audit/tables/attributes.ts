// The attributes and methods that Python 3's own classes lack.
import { SUCCESSORS as FUNCTION_ATTRIBUTES } from "../../fixers/builtins/old-attributes.js";
import { SUCCESSORS as SPECIAL_METHODS } from "../../fixers/classes/special-methods.js";
import { METHODS } from "../../fixers/stdlib/removed-methods.js";
import { ATTRIBUTES as REQUEST_ATTRIBUTES } from "../../fixers/stdlib/request-methods.js";
import { SUCCESSORS as ASSERTIONS } from "../../fixers/stdlib/unittest-names.js";

export interface OldAttribute {
  readonly advice: string;
  readonly removedIn: string;
  /** What code for both Pythons would use beside it. */
  readonly successors: readonly string[];
  /**
   * What the name alone shows, on a receiver of unknown type. `sure`: hardly another library has it. `likely`: some
   * do, so it must be called as the old method was. `nothing`: the receiver must be known for one of the `owners`.
   */
  readonly shows: "sure" | "likely" | "nothing";
  /** The classes that had it, by the start of their qualified names. Without it, any class of the library. */
  readonly owners?: RegExp | undefined;
  /** How many arguments it took. With more or fewer it is another's, as in `six.iteritems(mapping)`. */
  readonly takes?: number;
}

type Row = [string, OldAttribute];

function old(names: string, advice: string, details: Partial<OldAttribute> = {}): Row[] {
  return names
    .split(" ")
    .map((name) => [name, { advice, removedIn: "3.0", successors: [], shows: "sure", ...details }]);
}

function renamed(name: string, successor: string, details: Partial<OldAttribute> = {}): Row[] {
  return old(name, `use ${successor}`, { successors: [successor.split(".", 1)[0]!], ...details });
}

/** A row of `removed-methods`, with what that fixer need not know. */
function method(names: string, details: Partial<OldAttribute>): Row[] {
  return names.split(" ").flatMap((name) => {
    const { name: successor, owners } = METHODS.get(name)!;
    return renamed(name, successor, { owners, ...details });
  });
}

function ofClass(owners: RegExp, names: string, advice: string, removedIn?: string): Row[] {
  return old(names, advice, { owners, shows: "nothing", removedIn: removedIn ?? "3.0" });
}

const MESSAGES = /^(email\.message\.|http\.client\.HTTPMessage)/;
const UUID_FIELDS = "bytes bytes_le clock_seq fields hex node time urn variant version";

export const OLD_ATTRIBUTES: ReadonlyMap<string, OldAttribute> = new Map([
  ...old("has_key", "write `key in mapping`", { takes: 1, successors: ["__contains__", "keys", "__getitem__"] }),
  ...["items", "keys", "values"].flatMap((name) => [
    ...renamed(`iter${name}`, name, { takes: 0 }),
    ...renamed(`view${name}`, name, { takes: 0 }),
  ]),
  ...old("next", "write next(iterator), or __next__", { shows: "likely", takes: 0, successors: ["__next__"] }),
  ...old("xreadlines", "loop over the file itself", { takes: 0, successors: ["__iter__", "readlines"] }),
  ...Object.entries(FUNCTION_ATTRIBUTES).flatMap(([name, successor]) => renamed(name, successor)),
  ...old("f_exc_type f_exc_value f_exc_traceback", "use sys.exc_info()"),
  ...old("f_restricted", "remove it: no frame is restricted"),

  ...Object.entries(SPECIAL_METHODS).flatMap(([name, successor]) => renamed(name, successor)),
  ...old("__cmp__", "compare with < and ==", { successors: ["__lt__", "__eq__"] }),
  ...old("__unicode__", "use str()", { successors: ["__str__", "str"] }),
  ...old("__coerce__", "convert the other operand yourself"),
  ...["hex", "oct"].flatMap((name) => old(`__${name}__`, `use ${name}()`, { successors: ["__index__"] })),
  ...["get", "set", "del"].flatMap((verb) =>
    old(`__${verb}slice__`, `give a slice to __${verb}item__`, { successors: [`__${verb}item__`] }),
  ),

  ...[...ASSERTIONS].flatMap(([name, [successor]]) =>
    renamed(name, successor, { removedIn: name === "assertItemsEqual" ? "3.0" : "3.12" }),
  ),
  ...old("assertDictContainsSubset", "write assertEqual(whole, whole | part)", { removedIn: "3.12" }),

  ...method("tostring", { removedIn: "3.9", shows: "likely", takes: 0 }),
  ...method("fromstring", { removedIn: "3.9", shows: "nothing" }),
  ...method("isAlive", { removedIn: "3.9", takes: 0 }),
  ...method("getiterator", { removedIn: "3.9", shows: "likely" }),
  ...method("getchildren", { removedIn: "3.9", shows: "likely", takes: 0, advice: "write list(element)" }),
  ...method("readfp", { removedIn: "3.12" }),
  ...method("ugettext ungettext", {}),
  ...method("union_update", { owners: undefined, shows: "likely", takes: 1 }),
  ...method("getmaintype getsubtype", { owners: MESSAGES, takes: 0 }),
  ...method("gettype", { owners: MESSAGES, shows: "likely", takes: 0 }),
  ...method("getparam", { owners: MESSAGES, shows: "likely", takes: 1 }),
  ...method("getheader getheaders", { owners: MESSAGES, shows: "nothing" }),
  ...old("lgettext lngettext", "use the method without the l", { removedIn: "3.11" }),
  ...old("set_output_charset", "remove the call: translations are text", { removedIn: "3.11", shows: "likely" }),
  ...old("returns_unicode", "remove it: the parser always gives text"),

  ...Object.entries(REQUEST_ATTRIBUTES).flatMap(([name, attribute]) =>
    ofClass(/^(urllib2|urllib\.request)\.Request$/, name, `use the attribute ${attribute}`, "3.4"),
  ),
  ...UUID_FIELDS.split(" ").flatMap((name) => ofClass(/^uuid\.UUID$/, `get_${name}`, `use the attribute ${name}`)),
  ...ofClass(/^html\.parser\./, "unescape", "use html.unescape", "3.9"),
  ...ofClass(/^array\./, "read write", "use fromfile or tofile"),
  ...ofClass(/^gzip\.GzipFile$/, "filename", "use name", "3.12"),
  ...ofClass(/^random\./, "jumpahead", "seed a random.Random of its own for each stream"),
  ...ofClass(/^pathlib\./, "link_to", "use hardlink_to, with the two paths swapped", "3.12"),
]);

/** The classes of the library that still have an attribute of one of those names. */
export const KEEPERS: ReadonlyMap<string, RegExp> = new Map([
  ["next", /^(tarfile\.|nntplib\.|shelve\.Bsd|dbm\.|tkinter\.)/],
]);

export interface IgnoredMethod {
  /** A class with any of these has been ported. */
  readonly successors: readonly string[];
  /** What happens without them, and what to write. */
  readonly consequence: string;
}

function ignored(name: string, successors: string, consequence: string): [string, IgnoredMethod] {
  return [name, { successors: successors.split(" "), consequence }];
}

const WITHOUT_SUCCESSOR: Readonly<Record<string, string>> = {
  __nonzero__: "an instance counts as true, or goes by its length",
  __long__: "int() refuses an instance",
  __idiv__: "/= makes a new object, or raises TypeError",
};

/** The special methods that Python 3 never calls. */
export const IGNORED_METHODS: ReadonlyMap<string, IgnoredMethod> = new Map([
  ...Object.entries(SPECIAL_METHODS).map(([name, successor]) =>
    ignored(name, successor, `${WITHOUT_SUCCESSOR[name] ?? "/ raises TypeError"}: define ${successor}`),
  ),
  ignored("__cmp__", "__lt__ __gt__ __le__ __ge__", "instances cannot be ordered: define __eq__, __lt__ and __hash__"),
  ignored("__unicode__", "__str__", "str() does not give this text: define __str__"),
  ignored("__hex__", "__index__", "hex() does not use it: define __index__"),
  ignored("__oct__", "__index__", "oct() does not use it: define __index__"),
  ignored("__coerce__", "__radd__ __rsub__ __rmul__", "operands are not converted: do that in each arithmetic method"),
  ignored(
    "__getinitargs__",
    "__reduce__ __reduce_ex__ __getnewargs__ __getnewargs_ex__ __setstate__",
    "pickle and copy do not call __init__: define __reduce__",
  ),
  ...["get", "set", "del"].map((verb) =>
    ignored(`__${verb}slice__`, `__${verb}item__`, `a slice does not come here: handle it in __${verb}item__`),
  ),
  ignored("next", "__next__", "a loop over an instance raises TypeError: define __next__"),
]);
