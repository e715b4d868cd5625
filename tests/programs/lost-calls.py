# What the library has lost, and what a port writes in its place.
import base64, collections, dumbdbm, imp, inspect, logging, os, StringIO, tempfile, threading, traceback
import unittest, urllib2, zipfile
from cgi import parse_header

plugin = open("plugin.py", "w")
plugin.write("width = 2\n")
plugin.close()
source, path, description = imp.find_module("plugin", ["."])
print imp.load_module("plugin", source, path, description).width
source.close()
os.remove("plugin.py")
print __import__("os.path", globals(), locals(), [], -1).__name__

feed, echo = os.popen2("cat")
feed.write("hello\n")
feed.close()
print echo.read().strip()
print parse_header('text/html; charset="utf-8"'), logging._levelNames["INFO"]
print inspect.formatargspec(["a", "b"], "rest", None, (1,))

request = urllib2.Request("http://example.invalid/page")
request.add_data("a=1")
print request.get_host(), request.get_selector(), request.has_data()

archive = zipfile.ZipFile("notes.zip", "w")
archive.writestr("note", "kept")
archive.close()
print zipfile.ZipFile("notes.zip").open("note").read()

table = dumbdbm.open("table", "n")
table["name"] = "value"
print table["name"] + "!"
table.close()

text = StringIO.StringIO()
text.write("abc")
text.truncate(0)
text.write("d")
print len(text.getvalue()), text.pos, unicode("a", errors="ignore")
print collections.namedtuple("Point", "x y", verbose=False)(1, 2), tempfile.TemporaryFile(bufsize=0).tell()

try:
    base64.b64decode("a")
except TypeError, error:
    print traceback.format_exc(error).splitlines()[0]


class Poller(threading.Thread):
    def __init__(self):
        threading.Thread.__init__(self)
        self._stop = self._started = False

    def run(self):
        self._started = True


class Colours:
    pass


class Flag(int):
    def __repr__(self):
        return "Flag(%s)" % self


class Checks(unittest.TestCase):
    def test_subset(self):
        self.assertDictContainsSubset({1: [2]}, {1: [2], 3: 4})


poller = Poller()
poller.start()
poller.join()
Colours.__dict__["red"] = 1
Colours.__dict__.update({"blue": 2})
result = unittest.TestResult()
unittest.makeSuite(Checks, "test").run(result)
print poller._started, Colours.red, Colours.blue, Flag(1), [Flag(1)], result.testsRun, result.wasSuccessful()
print hasattr(iter([]), "next")


def move(offset, whence):
    text.seek(offset, whence)
    return text.read()


print move(-1, 2)


import sys
from UserDict import DictMixin


class Doubling(DictMixin, dict):
    def __getitem__(self, key):
        return 2 * dict.__getitem__(self, key)


doubled = Doubling()
doubled[1] = 4
print doubled.keys(), len(doubled), list(doubled), list(doubled.items())


def first_farewell():
    print "replaced"


def last_farewell():
    print "kept"


sys.exitfunc = first_farewell
sys.exitfunc = last_farewell
