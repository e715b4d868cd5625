import { FIND_TEST_CASES, MAKE_SUITE } from "../stand-ins/test-loaders.js";
import {
  ESCAPE_HTML,
  FORMAT_ARGSPEC,
  INSTANCE_METHOD,
  NEW_INSTANCE,
  PARSE_HEADER,
  popen,
} from "../stand-ins/functions.js";
import { FIND_MODULE, LOAD_MODULE } from "../stand-ins/importing.js";
import { PORT_REWRITES } from "./port-rewrites.js";
import { type Rewrite, standIn } from "./rewrite.js";

/** The functions of `string` that became methods of their first argument. */
function stringMethods(names: string, most: number): [string, Rewrite][] {
  return names.split(" ").map((pair) => {
    const [name, method = name] = pair.split(">");
    const calls = Array.from({ length: most }, (_, extra) => [
      extra + 1,
      `$0.${method}(${["$1", "$2", "$3"].slice(0, extra).join(", ")})`,
    ]);
    return [`string.${name}`, { ...Object.fromEntries(calls), value: `str.${method}`, since: "2.2" }];
  });
}

/** The form of a call, and the same as a function for where the name is passed on. */
function called(parameters: string, form: string): Rewrite {
  const names = parameters.split(", ");
  const body = form.replace(/\$(\d)/g, (_, place: string) => names[Number(place)]!);
  return { [names.length]: form, value: `lambda ${parameters}: ${body}` };
}

const JOIN: Rewrite = {
  1: '" ".join($0)',
  2: "$1.join($0)",
  value: 'lambda words, sep=" ": sep.join(words)',
  since: "2.2",
};
const LOAD_SOURCE = "@importlib.machinery.SourceFileLoader($0, $1).load_module()";
const TO_INT: Rewrite = { value: "int", since: "2.2" };

export const REWRITES: ReadonlyMap<string, Rewrite> = new Map<string, Rewrite>([
  ...PORT_REWRITES,
  ...stringMethods("capitalize lower swapcase upper", 1),
  ...stringMethods("expandtabs lstrip rstrip strip", 2),
  ...stringMethods("center ljust rjust rsplit split splitfields>split", 3),
  ...stringMethods("count find index replace rfind rindex", 4),
  ["string.join", JOIN],
  ["string.joinfields", JOIN],
  ["string.atoi", TO_INT],
  ["string.atol", TO_INT],
  ["string.atof", { value: "float", since: "2.2" }],
  ["string.zfill", { ...called("text, width", "str($0).zfill($1)"), since: "2.2" }],
  ["string.translate", { 2: "$0.translate($1)" }],
  ["string.maketrans", { value: "str.maketrans" }],

  ["types.NoneType", { value: "type(None)", since: "2.2" }],
  ["types.NotImplementedType", { value: "type(NotImplemented)", since: "2.2" }],
  ["types.EllipsisType", { value: "type(Ellipsis)", since: "2.2" }],
  ["types.StringTypes", { value: "(str,)" }],
  ["tokenize.tokenprog", { value: "@re.compile(@tokenize.Token)", since: "2.2" }],
  ["tokenize.pseudoprog", { value: "@re.compile(@tokenize.PseudoToken)", since: "2.2" }],
  ["sets.BaseSet", { value: "(set, frozenset)", since: "2.4" }],

  ["operator.getslice", { ...called("items, start, stop", "$0[$1:$2]"), since: "2.2" }],
  [
    "operator.setslice",
    { ...called("items, start, stop, values", "@operator.setitem($0, slice($1, $2), $3)"), since: "2.3" },
  ],
  ["operator.delslice", { ...called("items, start, stop", "@operator.delitem($0, slice($1, $2))"), since: "2.3" }],
  ["operator.isMappingType", { ...called("value", "isinstance($0, @collections.abc.Mapping)"), since: "3.3" }],
  ["operator.isSequenceType", { ...called("value", "isinstance($0, @collections.abc.Sequence)"), since: "3.3" }],
  ["operator.isNumberType", { ...called("value", "isinstance($0, @numbers.Number)"), since: "2.6" }],

  ["sys.exc_type", { value: "@sys.exc_info()[0]", since: "2.2" }],
  ["sys.exc_value", { value: "@sys.exc_info()[1]", since: "2.2" }],
  ["sys.exc_traceback", { value: "@sys.exc_info()[2]", since: "2.2" }],
  ["sys.py3kwarning", { value: "False" }],

  ["md5.digest_size", { value: "@hashlib.md5().digest_size", since: "2.5" }],
  ["sha.digest_size", { value: "@hashlib.sha1().digest_size", since: "2.5" }],
  ["sha.digestsize", { value: "@hashlib.sha1().digest_size", since: "2.5" }],
  ["new.instancemethod", { 2: "@types.MethodType($0, $1)", value: "@@", helper: INSTANCE_METHOD }],
  ["new.instance", { 1: "object.__new__($0)", value: "@@", helper: NEW_INSTANCE }],
  ["md5.blocksize", { value: "1", since: "2.2" }],
  ["sha.blocksize", { value: "1", since: "2.2" }],
  [
    "cgi.escape",
    {
      1: "@html.escape($0, quote=False)",
      value: "@@",
      helper: ESCAPE_HTML,
      since: "3.2",
      removedIn: "3.8",
    },
  ],
  ["cgi.parse_header", standIn(PARSE_HEADER, "3.13")],
  ["imp.find_module", standIn(FIND_MODULE, "3.12")],
  ["imp.load_module", standIn(LOAD_MODULE, "3.12")],
  ["inspect.formatargspec", standIn(FORMAT_ARGSPEC)],
  ["os.popen2", standIn(popen("popen2", ["stdin", "stdout"]))],
  ["os.popen3", standIn(popen("popen3", ["stdin", "stdout", "stderr"]))],
  ["os.popen4", standIn(popen("popen4", ["stdin", "stdout"], true))],
  ["popen2.popen2", standIn(popen("popen2", ["stdout", "stdin"]))],
  ["popen2.popen3", standIn(popen("popen3", ["stdout", "stdin", "stderr"]))],
  ["popen2.popen4", standIn(popen("popen4", ["stdout", "stdin"], true))],
  // What html.parser raises for the little that it still refuses.
  ["HTMLParser.HTMLParseError", { value: "AssertionError" }],
  [
    "logging._levelNames",
    { value: "{**@logging._levelToName, **@logging._nameToLevel}", since: "3.5", removedIn: "3.4" },
  ],
  ["commands.mkarg", { ...called("text", '" " + @shlex.quote($0)'), since: "3.3" }],
  ["dircache.listdir", { ...called("path", "sorted(@os.listdir($0))"), since: "2.4" }],
  ["fpformat.fix", { ...called("number, digits", '"%.*f" % ($1, float($0))'), since: "2.2" }],
  ["imp.get_magic", { 0: "@importlib.util.MAGIC_NUMBER", since: "3.4", removedIn: "3.12" }],
  ["imp.load_source", { ...called("name, path", LOAD_SOURCE), 3: LOAD_SOURCE, since: "3.3", removedIn: "3.12" }],
  ["mimetools.choose_boundary", { 0: "@uuid.uuid4().hex", since: "2.5" }],
  [
    "rfc822.formatdate",
    { 0: "@email.utils.formatdate(usegmt=True)", 1: "@email.utils.formatdate($0, usegmt=True)", since: "2.5" },
  ],
  [
    "os.tempnam",
    { 0: "@tempfile.mktemp()", 1: "@tempfile.mktemp(dir=$0)", 2: "@tempfile.mktemp(dir=$0, prefix=$1)", since: "2.3" },
  ],
  ["urllib.always_safe", { value: '@string.ascii_letters + @string.digits + "_.-"', since: "2.2" }],
  ["os.errno", { value: "@errno", since: "2.2", removedIn: "3.7" }],
  [
    "unittest.makeSuite",
    {
      1: "@unittest.defaultTestLoader.loadTestsFromTestCase($0)",
      2: "@unittest.TestSuite($0(name) for name in dir($0) if name.startswith($1))",
      value: "@unittest.defaultTestLoader.loadTestsFromTestCase",
      forOtherCalls: MAKE_SUITE,
      since: "2.2",
      removedIn: "3.13",
    },
  ],
  [
    "unittest.findTestCases",
    {
      1: "@unittest.defaultTestLoader.loadTestsFromModule($0)",
      value: "@unittest.defaultTestLoader.loadTestsFromModule",
      forOtherCalls: FIND_TEST_CASES,
      since: "2.2",
      removedIn: "3.13",
    },
  ],
  [
    "unittest.getTestCaseNames",
    { 2: "[name for name in dir($0) if name.startswith($1)]", since: "2.2", removedIn: "3.13" },
  ],
]);

/** Names that a fixer of their own deals with, or reports. */
export const OTHERWISE_HANDLED: ReadonlySet<string> = new Set(
  `contextlib.nested inspect.getargspec operator.div operator.idiv operator.__div__ operator.__idiv__ os.path.walk
  sys.exc_clear sys.exitfunc sys.setdefaultencoding types.InstanceType`.split(/\s+/),
);
