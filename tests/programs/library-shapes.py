# Successors that have another shape, and what the library asks of a program's own classes.
import base64
import cgi
import cookielib
import inspect
import json
import pickle
import re
import tempfile
import tokenize
import unittest
import uuid
import warnings
from StringIO import StringIO
from xml.etree import ElementTree


def sample(a, b=2, *rest, **more):
    pass


def spec_of(function):
    return inspect.getargspec(function)


names, defaults = inspect.getargspec(sample)[0::3]
print names, defaults, inspect.getargspec(sample)[-1]
print spec_of(sample).keywords, len(spec_of(sample))
print inspect.formatargspec(*inspect.getargspec(sample), formatvarargs=lambda name: "..." + name)
print cgi.escape("<'\">", True), cgi.escape("<'\">", quote=True), cgi.escape("<'\">")


class Counted(unittest.TestSuite):
    def __init__(self, tests=()):
        print len(tests), "tests"
        unittest.TestSuite.__init__(self, tests)


class Checks(unittest.TestCase):
    def check_one(self):
        getattr(self, "assertEquals")(1, 1)

    def test_two(self):
        pass


loader = unittest.TestLoader()
loader.suiteClass = Counted
loader.loadTestsFromTestCase(Checks)
print unittest.makeSuite(Checks, prefix="check", suiteClass=Counted).run(unittest.TestResult()).wasSuccessful()


class Reply(object):
    def info(self):
        return self

    def getheaders(self, name):
        return ["size=9"] if name == "Set-Cookie" else []


class Asking(object):
    def get_full_url(self):
        return "http://shop.example/"

    def get_header(self, name, default=None):
        return default

    def get_origin_req_host(self):
        return "shop.example"

    def is_unverifiable(self):
        return False


jar = cookielib.CookieJar()
jar.extract_cookies(Reply(), Asking())
print [cookie.value for cookie in jar]


class Numbering(ElementTree.XMLTreeBuilder):
    def _start_list(self, tag, attributes):
        element = ElementTree.XMLTreeBuilder._start_list(self, tag, attributes)
        element.set("line", str(self._parser.CurrentLineNumber))
        return element


parser = Numbering()
parser.feed("<a xmlns='n'>\n<b c='d'>e</b></a>")
for element in parser.close().getiterator():
    print element.tag, element.get("line"), element.get("c")
try:
    Numbering().feed("<a></b>")
except ElementTree.ParseError as error:
    print error.position


class Leaf(object):
    def __init__(self, tag, attributes):
        self.tag = tag

    def getchildren(self):
        return []

    def getiterator(self, tag=None):
        return [self]


tree = ElementTree.ElementTree()
tree._root = Leaf("own", {})
print [leaf.tag for leaf in tree.getroot().getiterator()], uuid.UUID(int=255).get_hex()


class Watching(pickle.Pickler):
    def save(self, value):
        print "saving", value
        pickle.Pickler.save(self, value)


Watching(tempfile.TemporaryFile("w+b", -1, ".pickle"), 2).dump([7])


def unpack(text):
    return base64.b64decode(text)


try:
    json.loads(unpack("abcde"))
except TypeError:
    print "bad padding"
except ValueError:
    print "bad JSON"

try:
    import no_such_module
except ImportError as error:
    print str(error) == "No module named " + "no_such_module"

with warnings.catch_warnings(True) as caught:
    warnings.warn("once")
print len(caught), json.JSONEncoder(False, True, True, True, True).encode({"b": 1, "a": 2})
tokenize.tokenize(StringIO("x\n").readline, lambda kind, text, *rest: names.append(text))
print names[2]
