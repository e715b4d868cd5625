/** A module or name that is gone, and that no rewrite replaces. */
export interface Removal {
  /** What to use now, as a clause. */
  readonly advice: string;
  /** The Python 3 that dropped it. */
  readonly removedIn: string;
}

/** Names, separated by white space, that share their advice. */
export function removed(names: string, advice: string, removedIn = "3.0"): [string, Removal][] {
  return names.split(/\s+/).map((name) => [name, { advice, removedIn }]);
}

/** Modules that live on unchanged on PyPI, as `standard-NAME`. */
function republished(names: string, removedIn: string, otherwise = ""): [string, Removal][] {
  return names
    .split(" ")
    .flatMap((name) =>
      removed(name, `install standard-${name} from PyPI${otherwise && `, or ${otherwise}`}`, removedIn),
    );
}

const MAC_MODULES = `aepack aetools aetypes applesingle autoGIL buildtools Carbon cfmfile ColorPicker EasyDialogs
  findertools FrameWork gensuitemodule ic icopen macerrors MacOS macostools macresource MiniAEFrame Nav PixMapWrapper
  videoreader`;
const IRIX_AND_SUNOS_MODULES = "al AL cd DEVICE fl FL flp fm gl imgfile jpeg sunaudiodev SUNAUDIODEV";

/** Packages that a new environment used to bring along, and modules of CPython's own tests that programs borrowed. */
export const LOST_MODULES: ReadonlyMap<string, Removal> = new Map([
  ...removed("pkg_resources", "use importlib.resources or importlib.metadata, or depend on setuptools", "3.12"),
  ...removed("test.pystone", "use timeit, or install pystone from PyPI", "3.7"),
  ...removed("gopherlib statcache xreadlines", "it went before Python 2.7, so copy what you need from the old source"),
]);

/** A package's entry covers the modules in it. */
export const REMOVED_MODULES: ReadonlyMap<string, Removal> = new Map([
  ...LOST_MODULES,
  ...republished("aifc chunk nntplib sunau xdrlib", "3.13"),
  ...republished("cgitb", "3.13", "use traceback"),
  ...republished("imghdr sndhdr", "3.13", "use the filetype package"),
  ...republished("mailcap", "3.13", "use mimetypes"),
  ...republished("pipes", "3.13", "use subprocess"),
  ...republished("telnetlib", "3.13", "use the telnetlib3 package"),
  ...republished("uu", "3.13", "use binascii.b2a_uu and a2b_uu"),
  ...removed("asynchat", "install pyasynchat from PyPI, or use asyncio", "3.12"),
  ...removed("asyncore", "install pyasyncore from PyPI, or use asyncio", "3.12"),
  ...removed("audioop", "install audioop-lts from PyPI", "3.13"),
  ...removed("audiodev linuxaudiodev sunaudio toaiff", "use wave for files, and sounddevice from PyPI for devices"),
  ...removed("Bastion rexec", "it was never safe: run untrusted code in a separate, confined process"),
  ...removed("binhex", "use base64, or copy the module from Python 3.10", "3.11"),
  ...removed("bsddb dbhash", "install berkeleydb from PyPI to read the old files, or use dbm"),
  ...removed("Canvas", "use the methods of tkinter.Canvas"),
  ...removed("CDROM IN TYPES", "take its constants from socket or fcntl, or define them"),
  ...removed("cgi", "install legacy-cgi from PyPI, or use urllib.parse and email.message", "3.13"),
  ...removed("commands", "use subprocess, and shlex.quote for arguments"),
  ...removed("compiler", "use ast"),
  ...removed("crypt", "install legacycrypt from PyPI, or use hashlib", "3.13"),
  ...removed("dircache", "use os.listdir"),
  ...removed("distutils", "install setuptools from PyPI, which provides it, and prefer setuptools' own names", "3.12"),
  ...removed("dl", "use ctypes"),
  ...removed("DLFCN", "use the RTLD_ constants of os"),
  ...removed("FixTk", "remove the import: tkinter needs no such help"),
  ...removed("formatter", "use textwrap, or copy the module from Python 3.9", "3.10"),
  ...removed("fpformat", "use format()"),
  ...removed("hotshot", "use cProfile"),
  ...removed("htmllib", "use html.parser"),
  ...removed("ihooks imputil", "use importlib.abc and sys.meta_path"),
  ...removed("imageop rgbimg", "install Pillow from PyPI"),
  ...removed("imp", "use importlib.util.find_spec, module_from_spec and importlib.machinery", "3.12"),
  ...removed("lib2to3", "install fissix from PyPI, or use LibCST", "3.13"),
  ...removed("macpath", "use os.path", "3.8"),
  ...removed("macurl2path", "use urllib.request.url2pathname and pathname2url", "3.7"),
  ...removed("md5 sha", "use hashlib"),
  ...removed("mhlib", "use mailbox.MH"),
  ...removed("mimetools MimeWriter mimify multifile", "use the email package"),
  ...removed("msilib", "install python-msilib from PyPI", "3.13"),
  ...removed("multiprocessing.forking", "use multiprocessing.get_context and multiprocessing.reduction", "3.4"),
  ...removed("mutex", "use threading.Lock"),
  ...removed("new", "use the classes in types"),
  ...removed("nis", "run ypcat or ypmatch with subprocess", "3.13"),
  ...removed("os2emxpath", "use os.path"),
  ...removed("ossaudiodev", "install sounddevice or pygame from PyPI", "3.13"),
  ...removed("parser symbol", "use ast", "3.10"),
  ...removed("popen2", "use subprocess.Popen"),
  ...removed("posixfile", "use fcntl.lockf"),
  ...removed("regex_syntax regsub reconvert", "use re"),
  ...removed("rfc822", "use email.message_from_file and email.utils"),
  ...removed("sets", "use set and frozenset"),
  ...removed("sgmllib", "install sgmllib3k from PyPI, or use html.parser"),
  ...removed("smtpd", "install aiosmtpd from PyPI", "3.12"),
  ...removed("spwd", "install python-pam from PyPI", "3.13"),
  ...removed("statvfs", "use the attributes of what os.statvfs returns"),
  ...removed("stringold strop", "use the methods of str"),
  ...removed("Tix", "use tkinter.ttk"),
  ...removed("tkinter.tix", "use tkinter.ttk", "3.13"),
  ...removed("typing.io typing.re", "import the same names from typing, or from re", "3.13"),
  ...removed("user", "run the start-up file with runpy.run_path"),
  ...removed("xmllib", "use xml.sax or xml.etree.ElementTree"),
  ...removed(MAC_MODULES, "install PyObjC from PyPI for the services of macOS"),
  ...removed(IRIX_AND_SUNOS_MODULES, "it served IRIX or SunOS, and nothing replaces it"),
]);
