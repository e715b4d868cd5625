// What the audit must know of the library beyond the tables of the fixers.
import { wordSet } from "../../analysis/language/word-set.js";
import { type Removal, removed } from "../../fixers/stdlib/tables/removed-modules.js";

export { LOST_MODULES } from "../../fixers/stdlib/tables/removed-modules.js";

/** Those that setuptools provides, and so are there for a file that builds a package. */
export const PROVIDED_BY_SETUPTOOLS = wordSet("distutils pkg_resources");

/** Names that fixers of their own deal with, and that are in none of their tables. */
export const LOST_NAMES: ReadonlyMap<string, Removal> = new Map([
  ...removed("contextlib.nested", "name the managers in one `with`, or use contextlib.ExitStack", "3.2"),
  ...removed("inspect.getargspec", "use inspect.getfullargspec or inspect.signature", "3.11"),
  ...removed("operator.div operator.__div__", "use operator.truediv or operator.floordiv"),
  ...removed("operator.idiv operator.__idiv__", "use operator.itruediv or operator.ifloordiv"),
  ...removed("os.path.walk", "use os.walk"),
  ...removed("sys.exc_clear", "remove the call: an exception is forgotten at the end of its handler"),
  ...removed("sys.exitfunc", "use atexit.register"),
  ...removed("sys.setdefaultencoding", "remove the call: the default is UTF-8"),
  ...removed("types.InstanceType", "every instance has its own class as its type, so test for those classes"),
  ...removed("builtins.apply", "write f(*args, **keywords)"),
  ...removed("builtins.buffer", "use memoryview"),
  ...removed("builtins.cmp", "write (a > b) - (a < b), or compare with < and =="),
  ...removed("builtins.coerce", "remove the call: arithmetic converts its operands"),
  ...removed("builtins.execfile", "use runpy.run_path, or exec the text of the file"),
  ...removed("builtins.file", "use open, or io.IOBase as a type"),
]);

const STILL_THERE = wordSet(`
  _thread.allocate _thread.exit_thread _thread.start_new urllib.request.HTTPError urllib.request.URLError
  urllib.request.addinfourl urllib.request.quote urllib.request.unquote urllib.request.unwrap xml.etree.cElementTree
  xmlrpc.client.Boolean xmlrpc.client.boolean
`);

/** Names that the fixers replace, though Python 3 has them: from the release that is given. */
export const PRESENT_SINCE: ReadonlyMap<string, string> = new Map([
  ..."types.NoneType types.NotImplementedType types.EllipsisType".split(" ").map((name) => [name, "3.10"] as const),
  ...Array.from(STILL_THERE, (name) => [name, "3.0"] as const),
]);

/** Modules that a platform or a build may lack, or whose names differ between platforms. */
export const VARYING_MODULES = wordSet(`
  _winreg asyncio bz2 crypt ctypes curses dbm errno fcntl grp lzma mmap msilib msvcrt multiprocessing nis nt os
  ossaudiodev posix pty pwd readline resource select selectors signal socket spwd sqlite3 ssl sys syslog termios
  tkinter tty turtle winreg winsound zlib annotationlib compression tomllib zoneinfo
`);

/** Private modules that every Python 3 is built with. */
export const CORE_MODULES = wordSet("_ast _collections_abc _frozen_importlib _imp _io _markupbase _weakref");
