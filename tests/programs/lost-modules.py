# What is gone from the library, and is written into the program.
import cgi, imghdr, imp, mimetools, os, rfc822, sgmllib, statvfs, sys
from compiler.ast import flatten
from cStringIO import StringIO
from distutils import dir_util, util
from distutils.version import LooseVersion, StrictVersion
from fractions import gcd

print sorted(["1.10", "1.9", "1.9b", "1.2.3", "1.9.1"], key=LooseVersion)
print LooseVersion("2.0") > "1.9.9", LooseVersion("1.5.2b2").version, LooseVersion("1.0") != LooseVersion("1.0.0")
print StrictVersion("1.0") == StrictVersion("1.0.0"), StrictVersion("1.1a2") < "1.1", StrictVersion("3.4.0b1")
print util.strtobool("Yes"), util.strtobool("off"), flatten([1, (2, [3]), "ab"])
print gcd(12, -18), gcd(-12, 18), gcd(0, -5), statvfs.F_BAVAIL

dir_util.mkpath("plugins/extra")
open("plugins/greeting.py", "w").write("word = 'hello'\n")
found = imp.find_module("greeting", ["plugins"])
print found[2][2] == imp.PY_SOURCE, imp.load_module("greeting", *found).word
print imp.find_module("sys")[2][2] == imp.C_BUILTIN, ".py" in [suffix for suffix, _, _ in imp.get_suffixes()]
with open("plugins/dot", "wb") as image:
    image.write(b"GIF89a")
print imghdr.what("plugins/dot"), imghdr.what("plugins/greeting.py")
dir_util.remove_tree("plugins")

letter = StringIO("From: Ann <ann@example.org>\nX-Tag: a\nx-tag: b\nSubject: one\n   two\n\nbody\n")
message = rfc822.Message(letter)
print message["X-TAG"], message.getheader("cc", "nobody"), message.getaddr("from"), repr(message["subject"])
print "subject" in message, letter.read()
part = mimetools.Message(StringIO("Content-Type: text/html; charset=utf-8\n\n"))
print part.gettype(), part.getparam("charset"), part.getencoding()

form = cgi.FieldStorage(environ={"REQUEST_METHOD": "GET", "QUERY_STRING": "a=1&a=2;b=x+y&c="})
print sorted(form.keys()), form.getvalue("a"), form["b"].value, form.getfirst("c", "none"), "b" in form
body = (
    '--cut\r\nContent-Disposition: form-data; name="title"\r\n\r\nnotes\r\n'
    '--cut\r\nContent-Disposition: form-data; name="up"; filename="n.txt"\r\n\r\none\r\ntwo\r\n--cut--\r\n'
)
request = {"REQUEST_METHOD": "POST", "CONTENT_TYPE": "multipart/form-data; boundary=cut", "CONTENT_LENGTH": str(len(body))}
form = cgi.FieldStorage(fp=StringIO(body), environ=request)
print form.getvalue("title"), form["up"].filename, len(form["up"].file.read())


class Outline(sgmllib.SGMLParser):
    def reset(self):
        sgmllib.SGMLParser.reset(self)
        self.seen = []

    def start_a(self, attrs):
        self.seen.append(attrs)

    def end_a(self):
        self.seen.append("end of a")

    def start_b(self, attrs):
        pass

    def do_br(self, attrs):
        self.seen.append("break")

    def unknown_endtag(self, tag):
        self.seen.append("/" + tag)

    def unknown_entityref(self, name):
        self.seen.append("&" + name)

    def handle_data(self, text):
        self.seen.append(text)


outline = Outline()
outline.feed('<A HREF="x?a&amp;b" hidden><b>1 &lt; 2&#33;&copy;</a><br /></p><script><br></script>')
outline.close()
print outline.seen
