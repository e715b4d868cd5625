# -*- coding: utf-8 -*-
# The codec of each new conversion, and what becomes of the old ones.
import base64, hashlib, os, pickle, struct, zlib


def text_is_utf8():
    name = raw_input() + "é"
    print name
    hashlib.md5(name)  # reveal: encode name as utf-8


def ascii_bytes():
    print base64.b64encode("a")  # reveal: decode base64.b64encode("a") as ascii


def raw_data_is_latin1():
    digest = hashlib.md5().digest()  # reveal: bytes
    print digest  # reveal: decode digest as latin-1


def a_pickle_is_latin1():
    print pickle.dumps(1)  # reveal: decode pickle.dumps(1) as latin-1


def characters_stand_for_bytes():
    name = raw_input() + chr(200)
    print name
    zlib.crc32(name)  # reveal: encode name as latin-1


def old_conversions_that_stay():
    data = u"é".encode("utf-8")  # reveal: bytes
    zlib.crc32(data)
    os.read(0, 4).decode("utf-8")  # reveal: unicode
    unicode(os.read(0, 4), "latin-1")  # reveal: unicode


# A conversion that undoes an old one is how that is dropped.
def old_conversions_that_go():
    print u"é".encode("utf-8")  # reveal: decode u"é".encode("utf-8") as utf-8
    name = raw_input()
    name.decode("utf-8")  # reveal: encode name as utf-8


def only_the_decode_knows_the_codec():
    source = open("a")  # reveal: file[bytes]
    source.read().decode("koi8-r")


def the_length_counts_bytes():
    data = u"é".encode("utf-8")  # reveal: bytes
    len(data)
    print data  # reveal: decode data as utf-8


def codecs_from_bytes_to_bytes():
    data = "a"  # reveal: bytes
    data.encode("hex")  # reveal: text
    data.encode("zlib")  # reveal: bytes
    data.encode("base64")  # reveal: bytes
    data.decode("zlib")  # reveal: bytes
    digits = "61"  # reveal: text
    digits.decode("hex")  # reveal: bytes
    digits.decode("base64")  # reveal: bytes


def codecs_from_text_to_text():
    "a".encode("rot13")  # reveal: text
    "a".decode("string_escape")  # reveal: text
