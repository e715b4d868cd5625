# Which values of Python 2's `str` become bytes, and where they are converted.
import hashlib, os, socket, struct, sys, zlib
from StringIO import StringIO


def what_nothing_needs_as_bytes_is_text_unless_it_looks_binary():
    plain = "a"  # reveal: text
    escaped = "\xfd\xfe"  # reveal: bytes
    order_mark = "\xff\xfe"  # reveal: bytes
    marked = b"a"  # reveal: bytes
    signature = "\x89PNG\0\0"  # reveal: bytes


def literals_take_the_type_of_what_they_meet():
    header = struct.pack("i", 1)
    joined = "a"  # reveal: bytes
    compared = "b"  # reveal: bytes
    sought = "c"  # reveal: bytes
    padding = "\0" * 4  # reveal: bytes
    choices = ["d", "e"]  # reveal: list[bytes]
    unrelated = "f"  # reveal: text
    header + joined + padding
    header[:1] == compared
    sought in header
    header in choices
    header[0]  # reveal: bytes


def accumulated():
    out = ""  # reveal: bytes
    for n in range(3):
        out += chr(n)
    return zlib.compress(out)


def keys_are_like_what_looks_them_up():
    names = {"IHDR": "header"}  # reveal: dict[bytes, text]
    names[os.urandom(4)]


def checksum(data):
    return zlib.crc32(data)


def across_calls():
    payload = "a"  # reveal: bytes
    checksum(payload)


def a_file_changes_its_mode():
    source = open("a")  # reveal: file[bytes]
    struct.unpack("i", source.read(4))
    sink = open("a", "w")  # reveal: file[bytes]
    sink.write(struct.pack("i", 1))
    buffer = StringIO()  # reveal: file[bytes]
    buffer.write(struct.pack("i", 1))
    log = StringIO()  # reveal: file[text]
    print >>log, "a"


def each_standard_stream_is_decided_alone():
    raw = sys.stdout  # reveal: file[bytes]
    raw.write(struct.pack("i", 1))
    plain = sys.stdout  # reveal: file[text]
    plain.write("a")


def decoded_where_it_enters():
    reply = socket.socket().recv(80)  # reveal: text; decode socket.socket().recv(80) as utf-8
    print reply
    os.listdir(reply)


def encoded_where_it_leaves():
    name = raw_input()  # reveal: text
    print name
    hashlib.md5(name)  # reveal: encode name as utf-8


def unicode_is_text():
    name = u"a"
    hashlib.md5(name)  # reveal: encode name as utf-8


def formats():
    request = "GET %d" % 1  # reveal: bytes
    zlib.crc32(request)
    # A `%s` of bytes would not take the number.
    line = "%s" % 1  # reveal: text
    print line
    zlib.crc32(line)  # reveal: encode line as utf-8


def a_field_is_converted_alone():
    data = os.read(0, 4)
    zlib.crc32(data)
    print "%d: %s" % (1, data)  # reveal: decode data as utf-8


def a_side_is_converted_alone():
    compared, joined, added = os.read(0, 1), os.read(0, 2), os.read(0, 3)
    zlib.crc32(compared), zlib.crc32(joined), zlib.crc32(added)
    name = raw_input()
    os.listdir(name), os.chdir(name), os.rmdir(name)
    compared == name  # reveal: decode compared as utf-8
    name + joined  # reveal: text; decode joined as utf-8
    name += added  # reveal: text; decode added as utf-8


class Packet(object):
    def __init__(self):
        self.body = os.read(0, 4)  # reveal: bytes
        zlib.crc32(self.body)

    def __str__(self):
        return self.body  # reveal: decode self.body as utf-8
