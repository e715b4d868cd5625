import type { Move } from "./moved-modules.js";

type Versions = Omit<Move, "to">;

/** Names, or `old>new` pairs, that went from one module to another; to the builtins if `to` is empty. */
function moved(from: string, to: string, names: string, versions: Versions = {}): [string, Move][] {
  return names.split(/\s+/).map((pair) => {
    const [name, newName = name] = pair.split(">");
    return [`${from}.${name}`, { to: `${to}:${newName}`, ...versions }];
  });
}

const ABSTRACT_CLASSES = `AsyncGenerator AsyncIterable AsyncIterator Awaitable Callable Collection Container Coroutine
  Generator Hashable ItemsView Iterable Iterator KeysView Mapping MappingView MutableMapping MutableSequence MutableSet
  Reversible Sequence Set Sized ValuesView`;

const URL_PARSING = `quote quote_plus unquote unquote_plus unwrap splitattr splithost splitpasswd splitport splittag
  splittype splituser splitvalue`;

const EXCEPTIONS = `ArithmeticError AssertionError AttributeError BaseException BufferError BytesWarning
  DeprecationWarning EOFError EnvironmentError Exception FloatingPointError FutureWarning GeneratorExit IOError
  ImportError ImportWarning IndentationError IndexError KeyError KeyboardInterrupt LookupError MemoryError NameError
  NotImplementedError OSError OverflowError PendingDeprecationWarning ReferenceError RuntimeError RuntimeWarning
  StopIteration SyntaxError SyntaxWarning SystemError SystemExit TabError TypeError UnboundLocalError UnicodeDecodeError
  UnicodeEncodeError UnicodeError UnicodeTranslateError UnicodeWarning UserWarning ValueError Warning ZeroDivisionError`;

const SSL_ERRORS = `SSL_ERROR_EOF SSL_ERROR_INVALID_ERROR_CODE SSL_ERROR_SSL SSL_ERROR_SYSCALL SSL_ERROR_WANT_CONNECT
  SSL_ERROR_WANT_READ SSL_ERROR_WANT_WRITE SSL_ERROR_WANT_X509_LOOKUP SSL_ERROR_ZERO_RETURN`;

const TEST_HELPERS = {
  import_helper: "CleanImport DirsOnSysPath forget import_fresh_module import_module unload",
  os_helper:
    "change_cwd EnvironmentVarGuard make_bad_fd rmtree SAVEDCWD temp_cwd temp_dir TESTFN TESTFN_UNICODE unlink",
  socket_helper: "bind_port find_unused_port HOST transient_internet",
  threading_helper: "reap_threads start_threads threading_cleanup threading_setup",
  warnings_helper: "check_warnings",
};

const TURTLE_MATH = `acos asin atan atan2 ceil cos cosh e exp fabs floor fmod frexp hypot ldexp log log10 modf pi pow
  sin sinh sqrt tan tanh`;

/** Names that live on elsewhere, or under another name, and can be used as before. */
export const MOVED_NAMES: ReadonlyMap<string, Move> = new Map([
  ...moved("__builtin__", "builtins", "basestring>str long>int raw_input>input unichr>chr unicode>str xrange>range"),
  ...moved("__builtin__", "builtins", "file>open StandardError>Exception"),
  ...moved("__builtin__", "functools", "reduce"),
  ...moved("__builtin__", "importlib", "reload", { since: "3.4" }),
  ...moved("__builtin__", "sys", "intern"),
  ...moved("re", "re", "_pattern_type>Pattern", { since: "3.7", removedIn: "3.7" }),
  ...moved("asyncio", "asyncio", "async>ensure_future", { since: "3.5", removedIn: "3.7" }),
  ...moved("base64", "base64", "decodestring>decodebytes encodestring>encodebytes", { since: "3.1", removedIn: "3.9" }),
  ...moved("cgi", "urllib.parse", "parse_qs parse_qsl", { removedIn: "3.8" }),
  ...moved("collections", "collections.abc", ABSTRACT_CLASSES, { since: "3.3", removedIn: "3.10" }),
  ...moved("compiler.consts", "inspect", "CO_GENERATOR CO_NESTED CO_NEWLOCALS CO_OPTIMIZED CO_VARARGS CO_VARKEYWORDS"),
  ...moved("commands", "subprocess", "getoutput getstatusoutput"),
  ...moved("ConfigParser", "configparser", "SafeConfigParser>ConfigParser", { since: "3.2" }),
  ...moved("configparser", "configparser", "SafeConfigParser>ConfigParser", { since: "3.2", removedIn: "3.12" }),
  ...moved("cPickle", "pickle", "BadPickleGet>UnpicklingError UnpickleableError>PicklingError"),
  ...moved("cStringIO", "io", "InputType>StringIO OutputType>StringIO"),
  ...moved("curses.wrapper", "curses", "wrapper", { since: "2.2" }),
  ...moved("distutils.core", "setuptools", "Command Distribution Extension setup", { since: "3.0", removedIn: "3.12" }),
  ...moved("distutils.extension", "setuptools", "Extension", { since: "3.0", removedIn: "3.12" }),
  ...moved("distutils.spawn", "shutil", "find_executable>which", { since: "3.3", removedIn: "3.12" }),
  ...moved("email.base64mime", "email.base64mime", "encode>body_encode encodestring>body_encode"),
  ...moved("email.quoprimime", "email.quoprimime", "encode>body_encode encodestring>body_encode"),
  ...moved("exceptions", "", EXCEPTIONS, { since: "2.2" }),
  ...moved("exceptions", "", "StandardError>Exception"),
  ...moved("fractions", "math", "gcd", { since: "3.5", removedIn: "3.9" }),
  ...moved("future_builtins", "", "ascii filter hex map oct zip"),
  ...moved("hashlib", "hashlib", "algorithms>algorithms_guaranteed", { since: "3.2" }),
  ...moved("imp", "importlib", "reload", { since: "3.4", removedIn: "3.12" }),
  ...moved("imp", "importlib.util", "cache_from_source source_from_cache", { since: "3.4", removedIn: "3.12" }),
  ...moved("imp", "types", "new_module>ModuleType", { since: "2.2", removedIn: "3.12" }),
  ...moved("imp", "_imp", "acquire_lock is_builtin is_frozen lock_held release_lock", {
    since: "3.3",
    removedIn: "3.12",
  }),
  ...moved("importlib.abc", "importlib.resources.abc", "ResourceReader Traversable TraversableResources", {
    since: "3.11",
    removedIn: "3.14",
  }),
  ...moved("io", "", "OpenWrapper>open", { removedIn: "3.12" }),
  ...moved("itertools", "", "ifilter>filter imap>map izip>zip"),
  ...moved("itertools", "itertools", "ifilterfalse>filterfalse izip_longest>zip_longest"),
  ...moved("locale", "locale", "format>format_string", { since: "2.5", removedIn: "3.12" }),
  ...moved("md5", "hashlib", "md5 new>md5", { since: "2.5" }),
  ...moved("mimetools", "shutil", "copybinary>copyfileobj copyliteral>copyfileobj", { since: "2.2" }),
  ...moved("multiprocessing.process", "multiprocessing", "Process", { since: "2.6" }),
  ...moved("new", "", "classobj>type"),
  ...moved("new", "types", "function>FunctionType module>ModuleType", { since: "2.3" }),
  ...moved("operator", "", "isCallable>callable", { since: "2.2" }),
  ...moved("operator", "operator", "irepeat>imul repeat>mul sequenceIncludes>contains", { since: "2.5" }),
  ...moved("operator", "operator", "__irepeat__>imul __repeat__>mul", { since: "2.5" }),
  ...moved("os", "os", "getcwdu>getcwd"),
  ...moved("os", "tempfile", "tmpfile>TemporaryFile tmpnam>mktemp", { since: "2.3" }),
  ...moved("pipes", "shlex", "quote", { since: "3.3", removedIn: "3.13" }),
  ...moved("platform", "os", "popen", { removedIn: "3.8" }),
  ...moved("plistlib", "", "Dict>dict", { since: "2.4", removedIn: "3.7" }),
  ...moved("plistlib", "plistlib", "readPlistFromString>loads writePlistToString>dumps", { since: "3.4" }),
  ...moved("plistlib", "plistlib", "readPlistFromBytes>loads writePlistToBytes>dumps", {
    since: "3.4",
    removedIn: "3.9",
  }),
  ...moved("posix", "os", "fdopen getcwdu>getcwd popen"),
  ...moved("pwd", "pwd", "struct_pwent>struct_passwd", { since: "2.3" }),
  ...moved("rfc822", "email.utils", "mktime_tz parseaddr parsedate parsedate_tz quote unquote", { since: "2.5" }),
  ...moved("rfc822", "email.utils", "dump_address_pair>formataddr", { since: "2.5" }),
  ...moved("rfc822", "email._parseaddr", "AddressList AddrlistClass", { since: "2.5" }),
  ...moved("sets", "", "ImmutableSet>frozenset Set>set", { since: "2.4" }),
  ...moved("sha", "hashlib", "new>sha1 sha>sha1", { since: "2.5" }),
  ...moved("socket", "ssl", `RAND_add RAND_status sslerror>SSLError ${SSL_ERRORS}`, { since: "2.6" }),
  ...moved("sqlite3", "", "OptimizedUnicode>str", { since: "3.3", removedIn: "3.12" }),
  ...moved("string", "", "atof_error>ValueError atoi_error>ValueError atol_error>ValueError index_error>ValueError", {
    since: "2.2",
  }),
  ...moved("string", "string", "letters>ascii_letters lowercase>ascii_lowercase uppercase>ascii_uppercase", {
    since: "2.2",
  }),
  ...moved("sys", "sys", "long_info>int_info maxint>maxsize"),
  ...moved("tarfile", "stat", "filemode", { since: "3.3", removedIn: "3.8" }),
  ...Object.entries(TEST_HELPERS).flatMap(([helper, names]) => [
    ...moved("test.test_support", `test.support.${helper}`, names, { since: "3.10" }),
    ...moved("test.support", `test.support.${helper}`, names, { since: "3.10", removedIn: "3.10" }),
  ]),
  ...moved("thread", "_thread", "allocate>allocate_lock exit_thread>exit start_new>start_new_thread"),
  ...moved("time", "time", "clock>perf_counter", { since: "3.3", removedIn: "3.8" }),
  ...moved("turtle", "math", TURTLE_MATH, { since: "2.2" }),
  ...moved("types", "", "BooleanType>bool", { since: "2.3" }),
  ...moved("types", "", "ComplexType>complex DictType>dict DictionaryType>dict FloatType>float", { since: "2.2" }),
  ...moved("types", "", "IntType>int ListType>list ObjectType>object StringType>str TupleType>tuple", { since: "2.2" }),
  ...moved("types", "", "TypeType>type", { since: "2.2" }),
  ...moved("types", "", "BufferType>memoryview ClassType>type LongType>int SliceType>slice UnicodeType>str"),
  ...moved("types", "", "XRangeType>range"),
  ...moved("types", "io", "FileType>IOBase"),
  ...moved("types", "types", "DictProxyType>MappingProxyType", { since: "3.3" }),
  ...moved("types", "types", "UnboundMethodType>MethodType", { since: "2.2" }),
  ...moved(
    "threading",
    "threading",
    "_BoundedSemaphore>BoundedSemaphore _Condition>Condition _Event>Event _get_ident>get_ident _Semaphore>Semaphore _Timer>Timer",
    {
      since: "3.3",
    },
  ),
  ...moved("threading", "time", "_sleep>sleep", { since: "2.2" }),
  ...moved("unittest", "unittest", "_TextTestResult>TextTestResult", { since: "2.7", removedIn: "3.12" }),
  ...moved("urllib", "urllib.error", "ContentTooShortError"),
  ...moved("urllib", "urllib.parse", `${URL_PARSING} basejoin>urljoin splitnport splitquery urlencode`),
  ...moved("urllib", "urllib.request", "ftperrors ftpwrapper getproxies getproxies_environment localhost noheaders"),
  ...moved("urllib", "urllib.request", "pathname2url proxy_bypass proxy_bypass_environment thishost url2pathname"),
  ...moved("urllib", "urllib.request", "FancyURLopener URLopener urlcleanup urlopen urlretrieve"),
  ...moved("urllib", "urllib.response", "addbase addclosehook addinfo addinfourl"),
  ...moved("urllib2", "os", "randombytes>urandom"),
  ...moved("urllib2", "urllib.error", "HTTPError URLError"),
  ...moved("urllib2", "urllib.parse", URL_PARSING),
  ...moved("urllib2", "urllib.response", "addinfourl"),
  ...moved("UserDict", "collections", "IterableUserDict>UserDict"),
  ...moved("UserDict", "collections.abc", "DictMixin>MutableMapping", { since: "3.3" }),
  ...moved("wave", "wave", "openfp>open", { since: "2.2", removedIn: "3.9" }),
  ...moved("weakref", "", "ReferenceError", { since: "2.2" }),
  ...moved("xml.etree.ElementTree", "xml.etree.ElementTree", "XMLTreeBuilder>XMLParser", { since: "2.7" }),
  ...moved("xml.etree.ElementTree", "xml.etree.ElementTree", "_Element>Element _ElementInterface>Element", {
    since: "2.7",
    removedIn: "3.4",
  }),
  ...moved("xmlrpclib", "", "Boolean>bool boolean>bool"),
]);
