// Packages from outside the library that never came to Python 3, or came under another name.
import type { Move } from "./moved-modules.js";

const PIL_MODULES = `ExifTags GifImagePlugin Image ImageChops ImageCms ImageColor ImageDraw ImageEnhance ImageFile
  ImageFilter ImageFont ImageGrab ImageMath ImageOps ImagePalette ImagePath ImageQt ImageSequence ImageStat ImageTk
  ImageWin JpegImagePlugin PngImagePlugin TiffImagePlugin TiffTags`;

/** Those whose successor can be used as they were. */
export const MOVED_PACKAGES: ReadonlyMap<string, Move> = new Map([
  ...PIL_MODULES.split(/\s+/).map((name): [string, Move] => [name, { to: `PIL.${name}` }]),
  ["_mysql", { to: "MySQLdb._mysql" }],
  ["_mysql_exceptions", { to: "MySQLdb._exceptions" }],
  ["cElementTree", { to: "xml.etree.ElementTree" }],
  ["elementtree.ElementInclude", { to: "xml.etree.ElementInclude" }],
  ["elementtree.ElementPath", { to: "xml.etree.ElementPath" }],
  ["elementtree.ElementTree", { to: "xml.etree.ElementTree" }],
  ["functools32", { to: "functools", since: "3.2" }],
  ["ordereddict", { to: "collections", since: "3.1" }],
  ["pysqlite2.dbapi2", { to: "sqlite3.dbapi2" }],
  ["subprocess32", { to: "subprocess", since: "3.5" }],
  ["unittest2", { to: "unittest", since: "3.4" }],
]);

function succeeded(names: string, advice: string): [string, string][] {
  return names.split(" ").map((name) => [name, advice]);
}

/** Those whose users must be ported by hand, and what to. */
export const ABANDONED_PACKAGES: ReadonlyMap<string, string> = new Map([
  ...succeeded("BeautifulSoup", "use bs4, from beautifulsoup4 on PyPI, whose parsers build other trees"),
  ...succeeded("cjson", "use json"),
  ...succeeded("ClientCookie ClientForm", "use mechanize"),
  ...succeeded("elementtree", "use xml.etree, or lxml"),
  ...succeeded("gtk pygtk gobject pango pangocairo gconf pynotify", "use gi.repository, from PyGObject"),
  ...succeeded("gst pygst", "use gi.repository.Gst, from PyGObject"),
  ...succeeded("ipaddr", "use ipaddress, which is in the library, and has other names"),
  ...succeeded("kinterbasdb", "use firebird-driver"),
  ...succeeded("nose", "use pytest, or pynose, which keeps its names"),
  ...succeeded("Numeric numarray", "use numpy"),
  ...succeeded("psyco", "remove it, with its calls"),
  ...succeeded("pyExcelerator", "use xlwt and xlrd, or openpyxl"),
  ...succeeded("pyPdf", "use pypdf"),
  ...succeeded("PyQt4", "use PyQt6 or PySide6, where the widgets are in QtWidgets"),
  ...succeeded("Pyrex", "use Cython"),
  ...succeeded("SOAPpy ZSI", "use zeep"),
  ...succeeded("trollius", "use asyncio"),
  ...succeeded("wxPython", "use wx"),
]);

/** Those that are imported as before, once another distribution is installed: the old one, and the new. */
export const REPLACED_DISTRIBUTIONS: ReadonlyMap<string, readonly [old: string, now: string]> = new Map([
  ["Cheetah", ["Cheetah", "CT3"]],
  ["Crypto", ["PyCrypto", "pycryptodome"]],
  ["MySQLdb", ["MySQL-python", "mysqlclient"]],
  ["suds", ["suds 0.4", "suds 1.0 or later"]],
]);
