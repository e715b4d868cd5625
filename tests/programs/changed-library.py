# What the library still has, and does otherwise.
import argparse, collections, ConfigParser, gettext, json, logging, random, re, sqlite3, sys, time, types
import xml.etree.ElementTree as etree
from cStringIO import StringIO
from subprocess import PIPE, Popen
from xml.dom import minidom

parser = argparse.ArgumentParser(prog="tool", version="tool 1.0")
parser.add_subparsers().add_parser("list")
parser.error = lambda message: sys.stdout.write("refused\n")
parser.parse_args([])
print "--version" in parser.format_help()


class Settings(ConfigParser.ConfigParser):
    def __init__(self):
        ConfigParser.ConfigParser.__init__(self)


settings = Settings()
settings.readfp(StringIO("[sale]\ncut = 5%\ncut = 20% ; raised\nsign = save %(cut)s\n"))
settings.set("sale", "tax", "7%")
print settings.get("sale", "cut"), settings.get("sale", "sign"), settings.get("sale", "tax")

echo = Popen(["cat"], stdin=PIPE, stdout=PIPE)
for word in ["one", "two"]:
    echo.stdin.write(word)
    echo.stdin.write("\n")
    print echo.stdout.readline().strip()
echo.stdin.close()
echo.wait()

print re.split(r"\s*,?\s*", "a, b c", 1), re.sub(r"\s*$", ";", "end  "), re.sub("(.*)", r"[\1]", "a\n\nb").split()
print re.findall(r"\u\d", "u1"), re.findall(r"[\A\Z]", "AZ"), re.findall("\\e\\d", "e5"), re.compile("/").sub(r"\d", "a/b")
print bool(re.match(re.escape("a%z").replace("\\%", ".*"), "abcz"))

tally = {"b": 1, None: 2, 3: {"y": 0, "x": 0}}
print json.dumps(tally, sort_keys=True), json.loads("[1]", None, None, None, None, float)
print collections.namedtuple("Pair", "a def", False, True)._fields

root = etree.Element("img")
root.set("src", "a.png")
root.set("alt", "A")
print etree.tostring(root), minidom.parseString('<a z="1" b="2"><c y="" x=""/>t</a>').documentElement.toxml()

db = sqlite3.connect(":memory:")
print db.execute("select ? = 'key'", (u"key".encode("utf-8"),)).fetchone()[0]

logging._levelNames[7] = "TRACE"
random.seed((1, 2))
print logging.getLevelName(7), time.clock() < 60


class Shouting(gettext.NullTranslations):
    def ugettext(self, message):
        return self.gettext(message).upper()


for catalog in [gettext.NullTranslations(), Shouting()]:
    print catalog.ugettext("hello")

old = compile("6 * 7", "old", "eval")
new = types.CodeType(old.co_argcount, old.co_nlocals, old.co_stacksize, old.co_flags, old.co_code, old.co_consts,
                     old.co_names, old.co_varnames, "new", old.co_name, 9, old.co_lnotab)
print eval(new), new.co_filename, new.co_firstlineno


class Conjurer(object):
    def find_module(self, name, path=None):
        return self if name == "rabbit" else None

    def load_module(self, name):
        return sys.modules.setdefault(name, types.ModuleType(name))


sys.meta_path.append(Conjurer())
import rabbit

print rabbit.__name__
