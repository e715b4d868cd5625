// The rewrites that only a port gets: they paste whole classes, or leave a package that can still be installed.
import {
  asksVersion,
  both,
  calledForEffect,
  calledWith,
  declaresOwnNamespace,
  feedsTokens,
  lacking,
  mayHaveNegativeDivisor,
  needsOnlyMetadata,
  reachesIntoParser,
  reachesIntoPickler,
  readsTimeSpent,
} from "../fitting.js";
import {
  ENSURE_VALUE,
  FEED_TOKENS,
  FLATTEN,
  GCD,
  IMAGE_TYPE,
  NEWER,
  PYSTONES,
  RUN_DOCTEST,
  RUN_UNITTEST,
  SHOW_TRACEBACKS,
  STRTOBOOL,
  WRAP_SOCKET,
} from "../stand-ins/functions.js";
import { GET_DISTRIBUTION, GET_SUFFIXES, RESOURCE_FILENAME, RESOURCE_STRING } from "../stand-ins/importing.js";
import { SGML_PARSER } from "../stand-ins/markup.js";
import { FIELD_STORAGE, HEADERS } from "../stand-ins/messages.js";
import { LOOSE_VERSION, PARSE_VERSION, STRICT_VERSION } from "../stand-ins/versions.js";
import { XML_PARSER } from "../stand-ins/xml-parser.js";
import { type Rewrite, standIn } from "./rewrite.js";

type Row = [string, Rewrite];

function within(module: string, shared: Rewrite, rewrites: Readonly<Record<string, Rewrite>>): Row[] {
  const forPorts = (rewrite: Rewrite): Rewrite => ({ ...rewrite, ...shared, isForPorts: true });
  return Object.entries(rewrites).map(([name, rewrite]) => [`${module}.${name}`, forPorts(rewrite)]);
}

function numbered(names: string, first: number): Record<string, Rewrite> {
  return Object.fromEntries(names.split(" ").map((name, index) => [name, { value: String(first + index) }]));
}

const MESSAGE: Rewrite = {
  ...standIn(HEADERS),
  fits: lacking(`readheaders isheader iscomment islast rewindbody startofbody startofheaders getrawheader unixfrom
    getallmatchingheaders getfirstmatchingheader getplist getparamnames parsetype parseplist typeheader maintype subtype`),
};

export const PORT_REWRITES: readonly Row[] = [
  ...within(
    "pkg_resources",
    { since: "3.8", removedIn: "3.12", fits: lacking("Requirement") },
    {
      resource_filename: standIn(RESOURCE_FILENAME),
      resource_string: standIn(RESOURCE_STRING),
      resource_stream: {
        2: 'open(@@($0, $1), "rb")',
        value: 'lambda module, name: open(@@(module, name), "rb")',
        forText: 'open(@@($0, $1), encoding="utf-8", newline="")',
        helper: RESOURCE_FILENAME,
      },
      ...Object.fromEntries(
        Object.entries({ listdir: "os.listdir", exists: "os.path.exists", isdir: "os.path.isdir" }).map(
          ([verb, call]) => [
            `resource_${verb}`,
            {
              2: `@${call}(@@($0, $1))`,
              value: `lambda module, name: @${call}(@@(module, name))`,
              helper: RESOURCE_FILENAME,
            },
          ],
        ),
      ),
    },
  ),
  ...within(
    "pkg_resources",
    { removedIn: "3.12" },
    {
      declare_namespace: { 1: "__path__ = @pkgutil.extend_path(__path__, $0)", absorbs: 1, fits: declaresOwnNamespace },
      DistributionNotFound: {
        value: "@importlib.metadata.PackageNotFoundError",
        since: "3.8",
        fits: needsOnlyMetadata,
      },
      get_distribution: {
        1: "@importlib.metadata.version($0)",
        absorbs: 1,
        since: "3.8",
        fits: both(needsOnlyMetadata, asksVersion),
        otherwise: { ...standIn(GET_DISTRIBUTION), since: "3.8", fits: needsOnlyMetadata },
      },
      require: { 1: "@importlib.metadata.version($0)", absorbs: 2, since: "3.8", fits: needsOnlyMetadata },
      iter_entry_points: {
        1: "iter(@importlib.metadata.entry_points(group=$0))",
        value:
          "lambda group, name=None: (each for each in @importlib.metadata.entry_points(group=group) if name in (None, each.name))",
        since: "3.10",
        fits: lacking("module_name attrs resolve require project_name"),
      },
      parse_version: { ...standIn(PARSE_VERSION), fits: lacking("base_version is_prerelease parsed_version public") },
    },
  ),
  ...within(
    "distutils",
    { removedIn: "3.12" },
    {
      "version.LooseVersion": { ...standIn(LOOSE_VERSION), fits: lacking("component_re __cmp__") },
      "version.StrictVersion": { ...standIn(STRICT_VERSION), fits: lacking("version_re __cmp__") },
      "util.strtobool": standIn(STRTOBOOL),
      "util.get_platform": { value: "@sysconfig.get_platform", since: "3.2" },
      "sysconfig.get_config_var": { value: "@sysconfig.get_config_var", since: "3.2" },
      "sysconfig.get_config_vars": { value: "@sysconfig.get_config_vars", since: "3.2" },
      "sysconfig.get_python_version": { value: "@sysconfig.get_python_version", since: "3.2" },
      "sysconfig.get_python_lib": { 0: '@sysconfig.get_path("purelib")', since: "3.2", fits: calledWith(0) },
      "sysconfig.get_python_inc": { 0: '@sysconfig.get_path("include")', since: "3.2", fits: calledWith(0) },
      "dep_util.newer": standIn(NEWER),
      "dir_util.copy_tree": {
        2: "@shutil.copytree($0, $1, dirs_exist_ok=True)",
        since: "3.8",
        fits: calledForEffect(2),
      },
      "dir_util.mkpath": { 1: "@os.makedirs($0, exist_ok=True)", since: "3.2", fits: calledForEffect(1) },
      "dir_util.remove_tree": { 1: "@shutil.rmtree($0)", fits: calledForEffect(1) },
      "file_util.copy_file": { 2: "@shutil.copy2($0, $1)", fits: calledForEffect(2) },
    },
  ),
  ...within(
    "imp",
    { removedIn: "3.12" },
    {
      ...numbered("PY_SOURCE PY_COMPILED C_EXTENSION PY_RESOURCE PKG_DIRECTORY C_BUILTIN PY_FROZEN", 1),
      get_suffixes: standIn(GET_SUFFIXES),
      load_compiled: {
        2: "@importlib.machinery.SourcelessFileLoader($0, $1).load_module()",
        since: "3.3",
        fits: calledWith(2),
      },
      load_dynamic: {
        2: "@importlib.machinery.ExtensionFileLoader($0, $1).load_module()",
        since: "3.3",
        fits: calledWith(2),
      },
    },
  ),
  ...within(
    "test.test_support",
    {},
    {
      run_unittest: standIn(RUN_UNITTEST),
      run_doctest: standIn(RUN_DOCTEST),
      have_unicode: { value: "True" },
      TestSkipped: { value: "@unittest.SkipTest", since: "3.1" },
      check_py3k_warnings: { value: "lambda *filters, **options: @contextlib.nullcontext()", since: "3.7" },
    },
  ),
  ...within(
    "statvfs",
    {},
    numbered("F_BSIZE F_FRSIZE F_BLOCKS F_BFREE F_BAVAIL F_FILES F_FFREE F_FAVAIL F_FLAG F_NAMEMAX", 0),
  ),
  ...within(
    "cgi",
    {},
    {
      FieldStorage: {
        ...standIn(FIELD_STORAGE, "3.13"),
        fits: lacking(`MiniFieldStorage FieldStorageClass make_file maxlen read_binary read_lines read_multi read_single
          read_urlencoded qs_on_post disposition disposition_options type_options innerboundary`),
      },
    },
  ),
  ...within(
    "sgmllib",
    {},
    {
      SGMLParser: {
        ...standIn(SGML_PARSER),
        fits: lacking(`handle_starttag handle_endtag finish_starttag finish_endtag parse_starttag parse_endtag goahead
          parse_declaration setliteral setnomoretags convert_charref convert_codepoint convert_entityref
          report_unbalanced attrfind charref endbracket entityref tagfind`),
      },
      SGMLParseError: { value: "AssertionError", fits: lacking("parse_declaration goahead tagfind") },
    },
  ),
  ...within(
    "xml.etree.ElementTree",
    { fits: reachesIntoParser },
    { XMLParser: standIn(XML_PARSER), XMLTreeBuilder: standIn(XML_PARSER) },
  ),
  ...within(
    "pickle",
    {},
    {
      Pickler: { value: "@pickle._Pickler", fits: reachesIntoPickler },
      Unpickler: { value: "@pickle._Unpickler", fits: reachesIntoPickler },
    },
  ),
  ...within("tokenize", {}, { tokenize: { ...standIn(FEED_TOKENS), fits: feedsTokens } }),
  ...within("rfc822", {}, { Message: MESSAGE }),
  ...within("mimetools", {}, { Message: MESSAGE }),
  ...within("argparse", {}, { _ensure_value: standIn(ENSURE_VALUE, "3.7") }),
  ...within("compiler", {}, { "ast.flatten": standIn(FLATTEN), compile: { value: "compile" } }),
  ...within("fractions", {}, { gcd: { ...standIn(GCD, "3.9"), fits: mayHaveNegativeDivisor } }),
  ...within("imghdr", {}, { what: { ...standIn(IMAGE_TYPE, "3.13"), fits: lacking("tests") } }),
  ...within("ssl", {}, { wrap_socket: { ...standIn(WRAP_SOCKET, "3.12"), since: "3.6" } }),
  ...within("subprocess", { removedIn: "3.5" }, { mswindows: { value: '@sys.platform == "win32"' } }),
  ...within(
    "time",
    { since: "3.3", removedIn: "3.8" },
    { clock: { value: "@time.process_time", fits: readsTimeSpent } },
  ),
  ...within(
    "test.pystone",
    {
      caveat:
        "test.pystone is gone, so this times a plain loop, and only estimates pystones. For true ones, install pystone from PyPI",
    },
    { pystones: standIn(PYSTONES, "3.7") },
  ),
  ...within(
    "test.support",
    {},
    { run_unittest: standIn(RUN_UNITTEST, "3.12"), run_doctest: standIn(RUN_DOCTEST, "3.12") },
  ),
  ...within(
    "cgitb",
    {
      caveat:
        "cgitb is gone, so the browser is shown a plain traceback. For the old page, install standard-cgitb from PyPI",
    },
    { enable: { ...standIn(SHOW_TRACEBACKS, "3.13"), fits: calledWith(0) } },
  ),
  ...within("user", {}, { home: { value: '@os.path.expanduser("~")' } }),
  ...within(
    "logging",
    { removedIn: "3.13" },
    { _acquireLock: { value: "@logging._lock.acquire" }, _releaseLock: { value: "@logging._lock.release" } },
  ),
];
