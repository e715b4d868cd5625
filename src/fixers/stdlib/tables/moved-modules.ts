/** Where a module, or one of its names, is to be found now. */
export interface Move {
  /** A module; `module:name` for one of its names; `:name` for a builtin. */
  readonly to: string;
  /** The oldest Python in which the new name does the old one's work. The default is 3.0. */
  readonly since?: string;
  /** The Python 3 that dropped the old name. The default is 3.0: only Python 2 files can mean it. */
  readonly removedIn?: string;
}

function lowerCased(parent: string, names: string, newParent = parent, prefix = ""): Record<string, Move> {
  return Object.fromEntries(
    names
      .split(" ")
      .map((name) => [`${parent}.${prefix}${name}`, { to: `${newParent}.${name.toLowerCase()}`, since: "2.5" }]),
  );
}

const EMAIL_MODULES = "Charset Encoders Errors FeedParser Generator Header Iterators Message Parser Utils";
const MIME_MODULES = "Audio Base Image Message Multipart NonMultipart Text";

/** Each module's names went with it, but for those that the other tables list. */
export const MOVED_MODULES: Readonly<Record<string, Move>> = {
  __builtin__: { to: "builtins" },
  _abcoll: { to: "collections.abc", since: "3.3" },
  _winreg: { to: "winreg" },
  anydbm: { to: "dbm" },
  BaseHTTPServer: { to: "http.server" },
  CGIHTTPServer: { to: "http.server" },
  ConfigParser: { to: "configparser" },
  Cookie: { to: "http.cookies" },
  cookielib: { to: "http.cookiejar" },
  copy_reg: { to: "copyreg" },
  cPickle: { to: "pickle" },
  cStringIO: { to: "io" },
  DocXMLRPCServer: { to: "xmlrpc.server" },
  dumbdbm: { to: "dbm.dumb" },
  dummy_thread: { to: "_thread" },
  _dummy_thread: { to: "_thread", since: "3.7", removedIn: "3.9" },
  dummy_threading: { to: "threading", removedIn: "3.9" },
  exceptions: { to: "builtins" },
  future_builtins: { to: "builtins" },
  gdbm: { to: "dbm.gnu" },
  htmlentitydefs: { to: "html.entities" },
  HTMLParser: { to: "html.parser" },
  httplib: { to: "http.client" },
  markupbase: { to: "_markupbase" },
  Queue: { to: "queue" },
  repr: { to: "reprlib" },
  robotparser: { to: "urllib.robotparser" },
  SimpleHTTPServer: { to: "http.server" },
  SimpleXMLRPCServer: { to: "xmlrpc.server" },
  SocketServer: { to: "socketserver" },
  sre: { to: "re", since: "2.2" },
  StringIO: { to: "io" },
  "test.test_support": { to: "test.support" },
  thread: { to: "_thread" },
  urllib2: { to: "urllib.request" },
  urlparse: { to: "urllib.parse" },
  UserDict: { to: "collections" },
  UserList: { to: "collections" },
  UserString: { to: "collections" },
  whichdb: { to: "dbm" },
  whrandom: { to: "random", since: "2.2" },
  "xml.etree.cElementTree": { to: "xml.etree.ElementTree" },
  xmlrpclib: { to: "xmlrpc.client" },

  Dialog: { to: "tkinter.dialog" },
  FileDialog: { to: "tkinter.filedialog" },
  ScrolledText: { to: "tkinter.scrolledtext" },
  SimpleDialog: { to: "tkinter.simpledialog" },
  tkColorChooser: { to: "tkinter.colorchooser" },
  tkCommonDialog: { to: "tkinter.commondialog" },
  Tkconstants: { to: "tkinter.constants" },
  Tkdnd: { to: "tkinter.dnd" },
  tkFileDialog: { to: "tkinter.filedialog" },
  tkFont: { to: "tkinter.font" },
  Tkinter: { to: "tkinter" },
  tkMessageBox: { to: "tkinter.messagebox" },
  tkSimpleDialog: { to: "tkinter.simpledialog" },
  ttk: { to: "tkinter.ttk" },

  ...lowerCased("email", `${EMAIL_MODULES} base64MIME quopriMIME`),
  ...lowerCased("email", MIME_MODULES, "email.mime", "MIME"),
  ...lowerCased("email.mime", MIME_MODULES),

  // Modules that were commonly reached through another that imported them.
  "urllib.os": { to: "os" },
  "urllib.socket": { to: "socket" },
  "urllib.time": { to: "time" },
  "urllib2.httplib": { to: "http.client" },
  "urllib2.socket": { to: "socket" },
  "urllib2.urlparse": { to: "urllib.parse" },
};

/**
 * Modules that are gone as a whole, though some of their names have a new home or a rewrite. The value is the Python
 * that dropped them. What to do about their other names is in `removed-modules.ts`.
 */
export const DISSOLVED_MODULES: Readonly<Record<string, string>> = {
  cgi: "3.13",
  commands: "3.0",
  dircache: "3.0",
  "distutils.spawn": "3.12",
  fpformat: "3.0",
  imp: "3.12",
  md5: "3.0",
  mimetools: "3.0",
  new: "3.0",
  pipes: "3.13",
  popen2: "3.0",
  rfc822: "3.0",
  sets: "3.0",
  sha: "3.0",
  statvfs: "3.0",
};

/** Modules whose names read better imported one by one: `UserDict.UserDict` becomes `UserDict`. */
export const IMPORTED_BY_NAME: ReadonlySet<string> = new Set(["UserDict", "UserList", "UserString"]);
