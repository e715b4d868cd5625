import { wordSet } from "./word-set.js";

// The top-level modules of the standard library, in any release of each dialect.

const SHARED_MODULES = wordSet(`
  __future__ abc aifc antigravity argparse array ast asynchat asyncore atexit audioop base64 bdb binascii binhex
  bisect bz2 cProfile calendar cgi cgitb chunk cmath cmd code codecs codeop collections colorsys compileall contextlib
  copy crypt csv ctypes curses datetime dbm decimal difflib dis distutils doctest dummy_threading email encodings
  ensurepip errno fcntl filecmp fileinput fnmatch formatter fractions ftplib functools gc genericpath getopt getpass
  gettext glob grp gzip hashlib heapq hmac idlelib imaplib imghdr imp importlib inspect io itertools json keyword
  lib2to3 linecache locale logging macpath mailbox mailcap marshal math mimetypes mmap modulefinder msilib msvcrt
  multiprocessing netrc nis nntplib nt ntpath nturl2path numbers opcode operator optparse os ossaudiodev parser pdb
  pickle pickletools pipes pkgutil platform plistlib poplib posix posixpath pprint profile pstats pty pwd py_compile
  pyclbr pydoc pydoc_data pyexpat quopri random re readline resource rlcompleter runpy sched select shelve shlex
  shutil signal site smtpd smtplib sndhdr socket spwd sqlite3 sre_compile sre_constants sre_parse ssl stat string
  stringprep struct subprocess sunau symbol symtable sys sysconfig syslog tabnanny tarfile telnetlib tempfile termios
  textwrap this threading time timeit token tokenize trace traceback tty turtle types unicodedata unittest urllib uu
  uuid warnings wave weakref webbrowser winsound wsgiref xdrlib xml zipfile zipimport zlib
`);

export const PYTHON2_ONLY_MODULES = wordSet(`
  BaseHTTPServer Bastion CGIHTTPServer Canvas ConfigParser Cookie Dialog DocXMLRPCServer FileDialog FixTk HTMLParser
  MimeWriter Queue ScrolledText SimpleDialog SimpleHTTPServer SimpleXMLRPCServer SocketServer StringIO Tix Tkconstants
  Tkdnd Tkinter UserDict UserList UserString __builtin__ _winreg anydbm audiodev bsddb cPickle cStringIO commands
  compiler cookielib copy_reg dbhash dircache dl dumbdbm dummy_thread exceptions fpformat future_builtins gdbm
  gopherlib hotshot htmlentitydefs htmllib httplib ihooks imageop imputil linuxaudiodev macurl2path markupbase md5
  mhlib mimetools mimify multifile mutex new os2emxpath popen2 posixfile reconvert regsub repr rexec rfc822 rgbimg
  robotparser sets sgmllib sha sre statcache statvfs stringold strop sunaudio thread tkColorChooser tkCommonDialog
  tkFileDialog tkFont tkMessageBox tkSimpleDialog toaiff ttk urllib2 urlparse user whichdb whrandom xmllib xmlrpclib
  xreadlines
`);

export const PYTHON3_ONLY_MODULES = wordSet(`
  _thread annotationlib asyncio builtins compression concurrent configparser contextvars copyreg dataclasses enum
  faulthandler graphlib html http ipaddress lzma pathlib queue reprlib secrets selectors socketserver statistics
  tkinter tomllib tracemalloc turtledemo typing venv winreg xmlrpc zipapp zoneinfo
`);

/** Whether Python 2 or 3 has a top-level module or package of this name. */
export function isStandardModule(name: string): boolean {
  return SHARED_MODULES.has(name) || PYTHON2_ONLY_MODULES.has(name) || PYTHON3_ONLY_MODULES.has(name);
}
