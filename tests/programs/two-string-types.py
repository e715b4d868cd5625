# Code that tells str from unicode, and code whose callers disagree.
import codecs, struct, types, zlib
from functools import reduce
from StringIO import StringIO


def as_unicode(value):
    if isinstance(value, str):
        value = value.decode("koi8-r")
    return value

print [ord(letter) for letter in as_unicode("\xc1\xc2")], len(as_unicode(u"\u0430")), len(as_unicode("ab"))


def kind_of(source):
    if isinstance(source, unicode):
        return "characters"
    elif isinstance(source, str):
        return "octets"
    return source.read()

print kind_of(u"a"), kind_of(struct.pack("B", 200)), kind_of(StringIO("file"))


def checked(payload):
    if type(payload) != types.StringType:
        raise TypeError("no string")
    return payload

print zlib.crc32(checked(struct.pack(">H", 513))) & 0xFFFF


def listed(value):
    return [value] if isinstance(value, basestring) else list(value)

print len(listed(struct.pack("BB", 1, 2))), len(listed("ab")), len(listed((1, 2, 3)))


def size_of(octets):
    if isinstance(octets, unicode):
        raise TypeError("encode it first")
    return len(octets)

print size_of("plain")

SPELLERS = {str: lambda value: value.encode("hex"), unicode: lambda value: "text"}
print SPELLERS[type(struct.pack("B", 171))](struct.pack("B", 171)), SPELLERS[type(u"a")](u"a")


class Shout(unicode):
    def encode(self, encoding="ascii"):
        return self.decode().upper().encode(encoding)

print len(Shout(u"hey").encode("utf-16-be"))


def total(items):
    return sum([ord(item) for item in items])

print total(struct.pack("BB", 200, 1)), total(["a", "b"]), reduce(lambda n, c: n * 256 + ord(c), struct.pack(">H", 258), 0)


def is_digit(octets):
    return "0" <= octets[:1] <= "9"

print is_digit(struct.pack("B", 53)), is_digit(struct.pack("B", 200))

fields = {"size": struct.pack("B", 130), "tag": "T"}
print len("%(tag)s:%(size)s" % fields)


def split_record(layout, record):
    tag, number = struct.unpack(layout, record)
    return number if tag == "ID" else -1

print split_record(">%dsB" % 2, "ID\x07")

print eval(compile("\xef\xbb\xbf" + u"6 * 7".encode("utf-8"), "<sum>", "eval"))
print "no %r here" % u"plum".encode("utf-8")
print len(bytes(getattr(codecs, "unheard_of", 1234)))
print len(str(zlib.compress("abc")))

blocks = StringIO(struct.pack("3B", 200, 0, 1))
print [ord(block[0]) for block in iter(lambda: blocks.read(2), "")]


def width(word):
    return len(word + "!")

print width(u"\u0436"), width(struct.unpack("2s", "ab")[0])


def weights(octets):
    return [(10, 20)[octets[at]] for at in range(len(octets))]

print weights(bytearray("\x01\x00")), weights(struct.pack("0B"))


def first_byte(source):
    if isinstance(source, str):
        source = StringIO(source)
    return struct.unpack("B", source.read(1))[0]

print first_byte("\xf0"), first_byte(StringIO("\xf1")), globals()["first" + "_byte"]("A")


def is_refused(number):
    return not isinstance(number, int) or isinstance(number, long)

print is_refused(7), is_refused(2 ** 70), is_refused("7")
