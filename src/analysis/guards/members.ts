import type { Dialect } from "../../cst/tree-index.js";
import { PYTHON2_ONLY_BUILTINS } from "../language/builtin-names.js";
import { wordSet } from "../language/word-set.js";

// The members of shared modules and types that code for both dialects probes for.
const PYTHON2_MEMBERS = wordSet(`
  sys.maxint sys.exc_clear os.getcwdu operator.div itertools.izip itertools.imap itertools.ifilter
  itertools.ifilterfalse itertools.izip_longest string.letters string.lowercase string.uppercase string.maketrans
  types.ClassType types.InstanceType types.StringType types.StringTypes types.UnicodeType types.LongType
  types.FileType urllib.quote urllib.quote_plus urllib.unquote urllib.unquote_plus urllib.urlencode urllib.urlopen
  urllib.urlretrieve urllib.pathname2url urllib.url2pathname urllib.getproxies sys.setdefaultencoding logging._levelNames
  builtins.dict.iteritems builtins.dict.iterkeys builtins.dict.itervalues builtins.dict.has_key builtins.str.decode
`);
const PYTHON3_MEMBERS = wordSet(`
  sys.intern os.fsencode os.fsdecode itertools.zip_longest itertools.filterfalse importlib.reload collections.abc
  collections.UserDict collections.UserList collections.UserString urllib.parse urllib.request urllib.error
  shlex.quote subprocess.getoutput subprocess.getstatusoutput builtins.int.from_bytes builtins.int.to_bytes
  builtins.str.maketrans builtins.bytes.maketrans inspect.getfullargspec
`);

/** The one dialect that has this qualified name, if it is one that code asks for. */
export function dialectOfMember(name: string): Dialect | undefined {
  const isOldBuiltin = name.startsWith("builtins.") && PYTHON2_ONLY_BUILTINS.has(name.slice("builtins.".length));
  return isOldBuiltin || PYTHON2_MEMBERS.has(name) ? 2 : PYTHON3_MEMBERS.has(name) ? 3 : undefined;
}
