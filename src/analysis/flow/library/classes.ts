import type { BinaryOperator } from "../../../cst/nodes.js";
import type { Dialect } from "../../../cst/tree-index.js";
import {
  BOOL,
  BYTEARRAY,
  BYTES,
  COMPLEX,
  DICT,
  FILE,
  FLOAT,
  INT,
  ITERATOR,
  LIST,
  NONE,
  SET,
  STR,
  TUPLE,
  UNICODE,
} from "../model/kinds.js";

/** The kinds that a test against each type lets through. */
export const BUILTIN_TYPE_KINDS: ReadonlyMap<string, number> = new Map(
  (
    [
      [BOOL, "builtins.bool types.BooleanType"],
      [INT, "builtins.int builtins.long types.IntType types.LongType numbers.Integral"],
      [FLOAT, "builtins.float types.FloatType"],
      [COMPLEX, "builtins.complex types.ComplexType"],
      [STR, "builtins.str builtins.bytes types.StringType"],
      [UNICODE, "builtins.unicode types.UnicodeType"],
      [STR | UNICODE, "builtins.basestring types.StringTypes"],
      [BYTEARRAY, "builtins.bytearray"],
      [LIST, "builtins.list types.ListType"],
      [TUPLE, "builtins.tuple types.TupleType"],
      [DICT, "builtins.dict types.DictType types.DictionaryType"],
      [SET, "builtins.set builtins.frozenset"],
      [FILE, "builtins.file types.FileType"],
      [NONE, "types.NoneType"],
    ] as const
  ).flatMap(([kinds, names]) => names.split(" ").map((name) => [name, kinds] as const)),
);

/** Python 3 tells the two apart. A `str` of Python 2 may be either. */
const STRING_TYPE_KINDS: ReadonlyMap<string, number> = new Map([
  ..."builtins.str six.text_type six.string_types".split(" ").map((name) => [name, STR | UNICODE] as const),
  ..."builtins.bytes six.binary_type".split(" ").map((name) => [name, STR | BYTES] as const),
]);

/** The kinds that a test against the type lets through, or 0 if it is no builtin one. */
export function kindsOfType(name: string, dialect: Dialect | undefined): number {
  return (dialect === 3 ? STRING_TYPE_KINDS.get(name) : undefined) ?? BUILTIN_TYPE_KINDS.get(name) ?? 0;
}

/** The attributes that code asks for in order to tell one builtin kind from the others. */
export const TELLING_ATTRIBUTES: ReadonlyMap<string, number> = new Map([
  ..."read readline write seek".split(" ").map((name) => [name, FILE] as const),
  ..."keys items iteritems has_key".split(" ").map((name) => [name, DICT] as const),
]);

const OWNERS = [
  [STR | UNICODE | BYTES, "str"],
  [BYTEARRAY, "bytearray"],
  [LIST | TUPLE, "list"],
  [DICT, "dict"],
  [SET, "set"],
  [ITERATOR, "iterator"],
  [FILE, "file"],
  [INT | FLOAT | COMPLEX, "number"],
] as const;

/** Under which name the tables list the methods of each kind. */
export const METHOD_OWNERS = { names: OWNERS, kinds: OWNERS.reduce((all, [kinds]) => all | kinds, 0) } as const;

/** The base classes whose instances behave as a builtin kind does. */
export const BACKING_TYPES: ReadonlyMap<string, string> = new Map([
  ["builtins.dict", "dict"],
  ["builtins.list", "list"],
  ["builtins.set", "set"],
  ["builtins.str", "str"],
  ["builtins.unicode", "unicode"],
  ["collections.OrderedDict", "dict"],
  ["collections.defaultdict", "dict"],
  ["collections.deque", "list"],
  ["UserDict.UserDict", "dict"],
  ["UserDict.IterableUserDict", "dict"],
  ["UserList.UserList", "list"],
  ["builtins.open", "file"],
  ["StringIO.StringIO", "file"],
]);

/** Modules, and names, that do the work of another. The tables use the second. */
export const MODULE_ALIASES: ReadonlyMap<string, string> = new Map(
  `__builtin__=builtins exceptions=builtins cStringIO=StringIO cPickle=pickle _struct=struct posix=os nt=os
  posixpath=os.path genericpath=os.path ntpath=os.path strop=string _socket=socket _collections=collections _functools=functools
  _io=io _csv=csv _heapq=heapq _bisect=bisect simplejson=json sets.Set=builtins.set
  sets.ImmutableSet=builtins.frozenset functools.reduce=builtins.reduce builtins.file=builtins.open
  os.getcwdu=os.getcwd sys.__stdout__=sys.stdout sys.__stderr__=sys.stderr`
    .split(/\s+/)
    .map((pair) => pair.split("=") as [string, string]),
);

/** The classes that the rows know by another name than the stubs do. Their other members are in the stubs. */
export const STUB_CLASSES: ReadonlyMap<string, string> = new Map([
  ["hashlib.Hash", "_hashlib.HASH"],
  ["csv.writer", "_csv.Writer"],
  ["pickle.Pickler", "_pickle.Pickler"],
  ["unittest.TestCase", "unittest.case.TestCase"],
  ["urllib2.OpenerDirector", "urllib.request.OpenerDirector"],
  ["subprocess.TextPopen", "subprocess.Popen"],
]);

/** The decorators of libraries that turn a method into an attribute. */
export const PROPERTY_MAKERS: ReadonlySet<string> = new Set(
  `builtins.property abc.abstractproperty functools.cached_property cached_property.cached_property
  django.utils.functional.cached_property werkzeug.cached_property werkzeug.utils.cached_property pyramid.decorator.reify
  sqlalchemy.ext.hybrid.hybrid_property sqlalchemy.util.memoized_property zope.cachedescriptors.property.Lazy`.split(
    /\s+/,
  ),
);

export const CLASSIC_LIBRARY_CLASS =
  /^(UserDict|StringIO|ConfigParser|HTMLParser|sgmllib|SocketServer|BaseHTTPServer|Queue|cmd|Tkinter|optparse|asyncore)\./;

export function libraryBaseOf(name: string): string | undefined {
  if (name === "builtins.object" || CLASSIC_LIBRARY_CLASS.test(name)) return undefined;
  if (name === "builtins.BaseException") return "builtins.object";
  if (/^builtins\.(Exception|SystemExit|KeyboardInterrupt|GeneratorExit)$/.test(name)) return "builtins.BaseException";
  if (/^builtins\.[IO]\w*Error$|^(socket|os|select)\.error$/.test(name) && !/Import|Ind|Overflow/.test(name))
    return "builtins.EnvironmentError";
  return /(Error|Exception|Warning|\.error|StopIteration)$/.test(name) ? "builtins.Exception" : "builtins.object";
}

export const OPERATOR_METHODS: Readonly<Record<BinaryOperator, string>> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "//": "floordiv",
  "%": "mod",
  "**": "pow",
  "@": "matmul",
  "<<": "lshift",
  ">>": "rshift",
  "&": "and",
  "|": "or",
  "^": "xor",
};
