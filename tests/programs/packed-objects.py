# Objects that pack themselves in __str__, and data that is held as text on its way.
import struct, zlib
from StringIO import StringIO


class Chunk(object):
    def __init__(self, code, body=""):
        self.code = code
        self.body = body

    def __str__(self):
        return struct.pack(">H", self.code) + str(self.body)


class Group(Chunk):
    def __init__(self, code, parts):
        Chunk.__init__(self, code)
        self.parts = parts

    def __str__(self):
        return Chunk.__str__(self) + "".join(map(str, self.parts))


class Mark(object):
    def pack(self):
        return struct.pack("B", 255)

    __str__ = pack

packed = str(Group(50000, [Chunk(200, "\xfe"), Chunk(1, Chunk(129))]))
print len(packed), zlib.crc32(packed) & 0xFFFF, struct.unpack(">H", packed[:2])
print zlib.crc32(str(Mark())) & 0xFFFF, len("%s" % Mark())


class Name(str):
    def __new__(cls, value):
        return str.__new__(cls, value)

print Name(struct.unpack("2s", "ok")[0]).upper()


def check(value):
    if not isinstance(value, unicode):
        try:
            value.decode("utf-8")
        except UnicodeError:
            return "broken"
    return "sound"

print check(u"\xe9"), check("\xe9\xe9"), check("e")


def framed(rows):
    for number, frame in rows:
        print struct.pack("B", number) == frame,
    print

framed([(1, "\x01")])
framed([(2, "\x02")])
framed([(3, "\x03")])
framed([(4, "\x04")])
framed([(5, "\x05")])
framed([(6, "\x06")])
framed([(7, "\x07")])
framed([(8, "\x08")])
framed([(9, "\x09")])
framed([(10, "\x0a")])
framed([(11, "\x0b")])
framed([(12, "\x0c")])
framed([(13, "\x0d")])
framed([(14, "\x0e")])
framed([(15, "\x0f")])
framed([(16, "\x10")])
framed([(17, "\x11")])
framed([(18, "\x12")])
framed([(19, "\x13")])
framed([(20, "\x14")])
framed([(21, "\x15")])
framed([(22, "\x16")])
framed([(23, "\x17")])
framed([(24, "\x18")])
framed([(25, "\x19")])
framed([(26, "\x1a")])
framed([(27, "\x1b")])


def first_code(stream):
    return ord(stream.read(1))

print first_code(StringIO(struct.pack("B", 201)))


class Blob(str):
    pass


def sized(value):
    if isinstance(value, Blob):
        return struct.pack("B", len(value)) + value + struct.pack("B", 200) + value
    return struct.pack("B", value)

print len(sized(Blob("ab"))), len(sized(7))


def joined(record):
    return "%s:%s" % (record.head, record.total)

record = type("Record", (object,), eval("dict(head=struct.pack('B', 200), total=12)"))
print zlib.crc32(joined(record)) & 0xFFFF
