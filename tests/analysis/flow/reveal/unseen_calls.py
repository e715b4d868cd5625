# What the solver cannot follow still leans towards what is known nearby.
import os, zlib
from StringIO import StringIO

CODEC = "utf-8"


class Field0(object):
    def dump(self, stream, tag):
        stream.write(tag + os.urandom(1))


class Field1(object):
    def dump(self, stream, tag):
        stream.write(tag + os.urandom(1))


class Field2(object):
    def dump(self, stream, tag):
        stream.write(tag + os.urandom(1))


class Field3(object):
    def dump(self, stream, tag):
        stream.write(tag + os.urandom(1))


class Field4(object):
    def dump(self, stream, tag):
        stream.write(tag + os.urandom(1))


Field0().dump(StringIO(), "t")


def save(field):
    stream = StringIO()  # reveal: file[bytes]
    tag = "u"  # reveal: bytes
    field.dump(stream, tag)


def remember(record, name):
    record.title = u"a".encode(CODEC)  # reveal: text; decode u"a".encode(CODEC) as utf-8
