// The parameters that functions of the library have lost, renamed or made keyword-only.

const JSON_OPTIONS = ["skipkeys", "ensure_ascii", "check_circular", "allow_nan", "cls", "indent", "separators"];

/**
 * How many arguments may still be positional, and the old names of those that followed. One that `KEYWORDS` says is
 * gone goes.
 */
export const KEYWORD_ONLY: Readonly<Record<string, readonly [number, ...string[]]>> = {
  "bz2.BZ2File": [2, "buffering", "compresslevel"],
  "collections.namedtuple": [2, "verbose", "rename"],
  "gettext.install": [2, "unicode", "codeset", "names"],
  "httplib.HTTPConnection": [2, "strict", "timeout", "source_address"],
  "httplib.HTTPConnection.__init__": [3, "strict", "timeout", "source_address"],
  "json.dump": [2, ...JSON_OPTIONS],
  "json.dumps": [1, ...JSON_OPTIONS],
  "json.load": [1, "encoding", "cls", "object_hook", "parse_float", "parse_int", "parse_constant"],
  "json.loads": [1, "encoding", "cls", "object_hook", "parse_float", "parse_int", "parse_constant"],
  "re.split": [2, "maxsplit", "flags"],
  "re.sub": [3, "count", "flags"],
  "re.subn": [3, "count", "flags"],
};

function shared(functions: string, keywords: Record<string, string | null>): Record<string, typeof keywords> {
  return Object.fromEntries(functions.split(/\s+/).map((name) => [name, keywords]));
}

/** Keywords that have another name now, or are gone. */
export const KEYWORDS: Readonly<Record<string, Readonly<Record<string, string | null>>>> = {
  "bz2.BZ2File": { buffering: null },
  "collections.namedtuple": { verbose: null },
  "email.parser.Parser": { strict: null },
  "fileinput.input": { bufsize: null },
  "gettext.install": { unicode: null, codeset: null },
  "gettext.translation": { codeset: null },
  "httplib.HTTPResponse": { strict: null, buffering: null },
  ...shared("httplib.HTTPConnection httplib.HTTPConnection.__init__ httplib.HTTPSConnection", { strict: null }),
  ...shared("json.dump json.dumps json.load json.loads json.JSONDecoder json.JSONEncoder", { encoding: null }),
  ...shared("tempfile.NamedTemporaryFile tempfile.SpooledTemporaryFile tempfile.TemporaryFile", {
    bufsize: "buffering",
  }),
  ...shared("threading.Thread threading.Thread.__init__", { verbose: null }),
};
