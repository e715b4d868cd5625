// The parameters that functions of the library have lost, renamed or made keyword-only.

const JSON_OPTIONS = ["skipkeys", "ensure_ascii", "check_circular", "allow_nan", "cls", "indent", "separators"];
const DECODER_OPTIONS = "encoding object_hook parse_float parse_int parse_constant strict object_pairs_hook".split(" ");
const ENCODER_OPTIONS =
  "skipkeys ensure_ascii check_circular allow_nan sort_keys indent separators encoding default".split(" ");

/**
 * How many arguments may still be positional, and the old names of those that followed. One that `KEYWORDS` says is
 * gone goes.
 */
export const KEYWORD_ONLY: Readonly<Record<string, readonly [number, ...string[]]>> = {
  "bz2.BZ2File": [2, "buffering", "compresslevel"],
  "collections.namedtuple": [2, "verbose", "rename"],
  "distutils.spawn.find_executable": [1, "path"],
  "fileinput.FileInput": [3, "bufsize", "mode", "openhook"],
  "fileinput.input": [3, "bufsize", "mode", "openhook"],
  "gettext.install": [2, "unicode", "codeset", "names"],
  "gettext.translation": [5, "codeset"],
  "httplib.HTTPConnection": [2, "strict", "timeout", "source_address"],
  "httplib.HTTPConnection.__init__": [3, "strict", "timeout", "source_address"],
  "httplib.HTTPResponse": [2, "strict", "method", "buffering"],
  "httplib.HTTPResponse.__init__": [3, "strict", "method", "buffering"],
  "json.JSONDecoder": [0, ...DECODER_OPTIONS],
  "json.JSONDecoder.__init__": [1, ...DECODER_OPTIONS],
  "json.JSONEncoder": [0, ...ENCODER_OPTIONS],
  "json.JSONEncoder.__init__": [1, ...ENCODER_OPTIONS],
  "json.dump": [2, ...JSON_OPTIONS],
  "json.dumps": [1, ...JSON_OPTIONS],
  "json.load": [1, "encoding", "cls", "object_hook", "parse_float", "parse_int", "parse_constant"],
  "json.loads": [1, "encoding", "cls", "object_hook", "parse_float", "parse_int", "parse_constant"],
  "re.split": [2, "maxsplit", "flags"],
  "re.sub": [3, "count", "flags"],
  "re.subn": [3, "count", "flags"],
  "tempfile.NamedTemporaryFile": [2, "suffix", "prefix", "dir", "delete"],
  "tempfile.SpooledTemporaryFile": [3, "suffix", "prefix", "dir"],
  "tempfile.TemporaryFile": [2, "suffix", "prefix", "dir"],
  "threading.Thread": [5, "verbose"],
  "threading.Thread.__init__": [6, "verbose"],
  "warnings.catch_warnings": [0, "record", "module"],
  "xml.etree.ElementTree.XMLParser": [0, "html", "target", "encoding"],
  "xml.etree.ElementTree.XMLParser.__init__": [1, "html", "target", "encoding"],
  "xml.etree.ElementTree.XMLTreeBuilder": [0, "html", "target", "encoding"],
  "xml.etree.ElementTree.XMLTreeBuilder.__init__": [1, "html", "target", "encoding"],
};

function shared(functions: string, keywords: Record<string, string | null>): Record<string, typeof keywords> {
  return Object.fromEntries(functions.split(/\s+/).map((name) => [name, keywords]));
}

/** Keywords that have another name now, or are gone. */
export const KEYWORDS: Readonly<Record<string, Readonly<Record<string, string | null>>>> = {
  "bz2.BZ2File": { buffering: null },
  "collections.namedtuple": { verbose: null },
  "distutils.spawn.find_executable": { executable: "cmd" },
  "email.parser.Parser": { strict: null },
  ...shared("fileinput.input fileinput.FileInput", { bufsize: null }),
  "gettext.install": { unicode: null, codeset: null },
  "gettext.translation": { codeset: null },
  ...shared("httplib.HTTPResponse httplib.HTTPResponse.__init__", { strict: null, buffering: null }),
  ...shared("httplib.HTTPConnection httplib.HTTPConnection.__init__ httplib.HTTPSConnection", { strict: null }),
  ...shared("json.dump json.dumps json.load json.loads json.JSONDecoder json.JSONEncoder", { encoding: null }),
  ...shared("json.JSONDecoder.__init__ json.JSONEncoder.__init__", { encoding: null }),
  ...shared("tempfile.NamedTemporaryFile tempfile.SpooledTemporaryFile tempfile.TemporaryFile", {
    bufsize: "buffering",
  }),
  ...shared("threading.Thread threading.Thread.__init__", { verbose: null }),
  ...shared(
    `xml.etree.ElementTree.XMLParser xml.etree.ElementTree.XMLParser.__init__
    xml.etree.ElementTree.XMLTreeBuilder xml.etree.ElementTree.XMLTreeBuilder.__init__`,
    { html: null },
  ),
};

export interface ChangedMethod {
  /** The classes that have it, by the start of their qualified names. */
  readonly owners: RegExp;
  /** As in `KEYWORD_ONLY`. */
  readonly positional?: readonly [number, ...string[]];
  /** As in `KEYWORDS`. */
  readonly keywords: Readonly<Record<string, string | null>>;
}

/** The same for methods, where the receiver is known to be the library's. */
export const CHANGED_METHODS: Readonly<Record<string, ChangedMethod>> = {
  getresponse: { owners: /^(httplib|http\.client)\./, positional: [0, "buffering"], keywords: { buffering: null } },
  install: { owners: /^gettext\./, positional: [0, "unicode", "names"], keywords: { unicode: null } },
  makefile: { owners: /^(socket|ssl)\./, keywords: { bufsize: "buffering" } },
  writestr: { owners: /^zipfile\./, keywords: { bytes: "data" } },
};
