import base64, hashlib, os, re, struct, zlib
from cStringIO import StringIO

MAGIC = "PK\x03\x04"

def pack(name, body):
    out = StringIO()
    out.write(MAGIC + chr(len(name)) + name)
    out.write(struct.pack(">I", len(body)))
    out.write(zlib.compress(body))
    return out.getvalue()

def unpack(record):
    assert record.startswith(MAGIC)
    size = ord(record[4])
    name = record[5:5 + size]
    return name, zlib.decompress(record[9 + size:])

record = pack("notes", "line one\nline two\n" * 3)
f = open("record.bin", "w")
f.write(record)
f.close()
name, body = unpack(open("record.bin").read())
os.remove("record.bin")
print "%s has %d lines" % (name, len(body.splitlines()))
print hashlib.sha1(body).hexdigest(), base64.b64encode(record[:6])
print " ".join(["%02x" % ord(c) for c in record[:5]]), record[:2].encode("hex")
print re.findall(r"(\w+) two", body)[0].upper()
print len(u"caf\xe9".encode("utf-8") + struct.pack("B", 0)), "616263".decode("hex") == "abc"


class Blob(str):
    def __new__(cls, data, kind=0):
        return str.__new__(cls, data)

    def shown(self):
        return self.encode("hex")


class Word(str):
    pass


import struct
blob = Blob(struct.pack(">H", 65282))
print blob.shown(), struct.unpack(">H", blob), Word("plain").upper()
print (struct.pack("B", 1) + "\0".join("ab")).encode("hex"), eval("\xef\xbb\xbf" + u"1 + 1".encode("utf-8"))
