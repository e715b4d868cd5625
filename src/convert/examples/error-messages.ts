// The exceptions of Python and its library whose last line in a traceback has changed.
import { modernTypeName } from "./object-reprs.js";

/** Those that became another, by Python 2's name. */
export const MERGED_ERRORS: Readonly<Record<string, string>> = {
  IOError: "OSError",
  EnvironmentError: "OSError",
  WindowsError: "OSError",
  StandardError: "Exception",
};

/** The subclass that an OSError is for each number. These are the same on every system. */
export const ERRORS_BY_NUMBER: Readonly<Record<string, string>> = {
  1: "PermissionError",
  2: "FileNotFoundError",
  3: "ProcessLookupError",
  4: "InterruptedError",
  10: "ChildProcessError",
  13: "PermissionError",
  17: "FileExistsError",
  20: "NotADirectoryError",
  21: "IsADirectoryError",
  32: "BrokenPipeError",
};

/** The module that a traceback names before each exception of the library, by the modules of Python 2 that raise it. */
export const LIBRARY_ERRORS: readonly (readonly [oldModules: string, module: string, names: string])[] = [
  ["ConfigParser", "configparser", "NoSectionError NoOptionError DuplicateSectionError MissingSectionHeaderError"],
  ["Queue", "_queue", "Empty"],
  ["Queue", "queue", "Full"],
  ["argparse", "argparse", "ArgumentError ArgumentTypeError"],
  ["binascii base64", "binascii", "Error"],
  ["calendar", "calendar", "IllegalMonthError IllegalWeekdayError"],
  ["csv", "_csv", "Error"],
  ["decimal", "decimal", "InvalidOperation DivisionByZero Inexact Rounded Overflow"],
  ["getopt", "getopt", "GetoptError"],
  ["httplib", "http.client", "InvalidURL BadStatusLine HTTPException"],
  ["io", "io", "UnsupportedOperation"],
  ["optparse", "optparse", "OptionError OptionValueError OptionConflictError"],
  ["pickle cPickle", "_pickle", "PicklingError UnpicklingError"],
  ["sqlite3", "sqlite3", "OperationalError IntegrityError ProgrammingError InterfaceError DatabaseError"],
  ["struct", "struct", "error"],
  ["subprocess", "subprocess", "CalledProcessError"],
  ["tarfile", "tarfile", "ReadError"],
  ["urllib2", "urllib.error", "URLError HTTPError"],
  ["xml", "xml.parsers.expat", "ExpatError"],
  ["xml", "xml.etree.ElementTree", "ParseError"],
  ["xmlrpclib", "xmlrpc.client", "Fault ProtocolError"],
  ["zlib", "zlib", "error"],
];

/** Three dots stand for what Python 3 adds, or for words that differ among its versions. */
type Rewording = readonly [RegExp, string | ((...groups: string[]) => string)];

const plural = (count: number | string): string => (Number(count) === 1 ? "" : "s");

function wrongCount(name: string, bound: string, wanted: string, given: string): string {
  const [count, missing] = [wanted === "no" ? 0 : Number(wanted), Number(wanted) - Number(given)];
  if (missing > 0) return `TypeError: ${name}() missing ${missing} required positional argument${plural(missing)}: ...`;
  const takes =
    bound === "at most " ? `from ... to ${count} positional arguments` : `${count} positional argument${plural(count)}`;
  return `TypeError: ${name}() takes ${takes} but ${given} ${given === "1" ? "was" : "were"} given`;
}

/** For a call of one of the project's functions. The first group is its name. */
export const CALL_REWORDINGS: readonly Rewording[] = [
  [
    /^TypeError: ([\w<>]+)\(\) takes (exactly |at least |at most |)(\d+|no) (?:non-keyword )?arguments? \((\d+) given\)$/,
    wrongCount,
  ],
  [
    /^TypeError: ([\w<>]+)\(\) got multiple values for keyword (argument .*)/,
    "TypeError: $1() got multiple values for $2",
  ],
  [/^TypeError: ([\w<>]+)\(\) (got an unexpected keyword argument .*)/, "TypeError: $1() $2"],
];

export const REWORDINGS: readonly Rewording[] = [
  [
    /^ValueError: need more than (\d+) values? to unpack$/,
    "ValueError: not enough values to unpack (expected ..., got $1)",
  ],
  [/^ValueError: too many values to unpack$/, "$& (expected ...)"],
  [/^ValueError: invalid literal for long\(\)/, "ValueError: invalid literal for int()"],
  [
    /^ValueError: (?:could not convert string to float|invalid literal for float\(\)): ?([^'\\]*)$/,
    "ValueError: could not convert string to float: '$1'",
  ],
  [/^ValueError: (min|max)\(\) arg is an empty sequence$/, "ValueError: $1() ...arg... empty..."],
  [/^ValueError: No JSON object could be decoded$/, "json.decoder.JSONDecodeError: Expecting value: ..."],
  [/^ValueError: I\/O operation on closed file$/, "$&..."],
  [/^(Unicode(?:De|En)codeError): 'utf8'/, "$1: 'utf-8'"],
  [/^ZeroDivisionError: long (division or modulo by zero)$/, "ZeroDivisionError: integer $1"],
  [/^ZeroDivisionError: float division$/, "$& by zero"],
  [/^NameError: global (name .*)/, "NameError: $1"],
  [/^UnboundLocalError: (local variable '\w+') referenced before assignment$/, "UnboundLocalError: ...$1 ..."],
  [/^ImportError: No module named (\w+)$/, "ModuleNotFoundError: No module named '$1'"],
  [/^ImportError: cannot import name (\w+)$/, "ImportError: cannot import name '$1' from ..."],
  [/^RuntimeError: (maximum recursion depth exceeded).*/, "RecursionError: $1..."],
  [/^AttributeError: (\w+) instance (has no attribute .*)/, "AttributeError: '$1' object $2"],
  [/^AttributeError: class (\w+) (has no attribute .*)/, "AttributeError: type object '$1' $2"],
  [/^AttributeError: 'module' object (has no attribute .*)/, "AttributeError: module '...' $1"],
  [/^AttributeError: can't (set|delete) attribute$/, "AttributeError: ...$1..."],
  [
    /^TypeError: cannot concatenate 'str' and '(\w+)' objects$/,
    'TypeError: can only concatenate str (not "$1") to str',
  ],
  [
    /^TypeError: ('\w+' object) (?:has no attribute '__getitem__'|is unsubscriptable|does not support indexing)$/,
    "TypeError: $1 is not subscriptable",
  ],
  [/^TypeError: ((?:list|tuple) indices must be integers)(, not \w+)$/, "TypeError: $1 or slices$2"],
  [
    /^TypeError: (int|float)\(\) argument must be a string or a number(.*)/,
    "TypeError: $1() argument must be a string...number$2...",
  ],
  [
    /^TypeError: (Can't instantiate abstract class \w+) with abstract methods (.*)/,
    (head, names) => `TypeError: ${head} with... abstract method...${names.replaceAll(", ", "...")}...`,
  ],
  [
    /^TypeError: exceptions must be old-style classes or derived from BaseException.*/,
    "TypeError: exceptions must derive from BaseException",
  ],
  [/^TypeError: (expected string or) buffer$/, "TypeError: $1 bytes-like object..."],
  [/^TypeError: (unhashable) instance$/, "TypeError: $1 type: '...'"],
  [/^TypeError: '(\w+)' object doesn't support (item deletion)$/, "TypeError: '$1' object does... support $2"],
];

/** Where the interpreter names the type of an operand. */
const TYPE_IN_MESSAGE = /(?<=^(?:TypeError|AttributeError): .*)'(long|unicode|xrange)'(?= object| and |$)/g;

/** The line as it was, if no row is for it. */
export function reworded(line: string, rewordings: readonly Rewording[]): string {
  const [pattern, wording] = rewordings.find(([each]) => each.test(line)) ?? [];
  if (!pattern) return line;
  return typeof wording === "string" ? line.replace(pattern, wording) : wording!(...pattern.exec(line)!.slice(1));
}

export function withModernTypes(line: string): string {
  return line.replace(TYPE_IN_MESSAGE, (_, name: string) => `'${modernTypeName(name)}'`);
}
