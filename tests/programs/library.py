# Calls of the library that kept their names, and changed what they take or give.
import array, codecs, ConfigParser, gzip, inspect, operator, re, string, StringIO, subprocess, sys, time, UserDict
import xml.etree.ElementTree as tree
from HTMLParser import HTMLParser

packed = gzip.open("log.gz", "wb")
print >>packed, "rows", 4
packed.close()
for line in gzip.open("log.gz"):
    print line.split()

sealed = gzip.GzipFile("sealed.gz", "wb")
print >>sealed, "total", 7
sealed.close()
print len(gzip.GzipFile("sealed.gz").read())

print subprocess.check_output([sys.executable, "-c", "print(1)"], universal_newlines=True).strip() + "!"

letters = array.array("c", "hello")
letters[0] = "j"
print letters.tostring()
octets = bytearray("abc")
octets[0] = "z"
print str(octets), len(octets + "x")

everything = string.maketrans("", "")
others = everything.translate(everything, string.digits)
print "a1b2".translate(everything, others)

settings = ConfigParser.ConfigParser()
settings.readfp(StringIO.StringIO("[page]\nwidth = 7\n"))
settings.set("page", "height", 3)
print settings.getint("page", "width") / 2, settings.get("page", "height", True)

print time.strftime("%Y", [2001, 1, 1, 0, 0, 0, 0, 1, 0]), time.gmtime(0).tm_yday / 2
print HTMLParser().unescape("&lt;"), sys.platform == "linux2"

output = open("tree.xml", "w")
tree.ElementTree(tree.fromstring("<a>b</a>")).write(output)
output.close()
print open("tree.xml").read()

DIGITS = u"(?u)\\d+"
print re.match(u"^" + DIGITS, u"12").end(), re.sub("a", r"\d", "a"), isinstance(re.compile("a"), re._pattern_type)
print sorted([("b", 1), ("a", None)], key=operator.itemgetter(1))


class Job(object):
    def run(self):
        pass


class Empty(UserDict.DictMixin):
    def keys(self):
        return []

    def __getitem__(self, key):
        raise KeyError(key)


print [name for name, _ in inspect.getmembers(Job, inspect.ismethod)], Empty()
sys.stdout.flush()
sys.stdout = codecs.getwriter("utf-8")(sys.stdout)
print u"\xe9t\xe9"
COMMAS = re.compile(" *,? *")
print re.split("\r?\n?", "a\r\nb"), COMMAS.split("ab, c"), re.match(r"[\200-\777]", "a")
