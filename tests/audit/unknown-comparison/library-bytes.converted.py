import codecs, hashlib


def is_signed(request):
    return request.signature == hashlib.md5(b"key").digest()  # check: If that is text, they are never equal


def has_mark(line):
    return line.startswith(codecs.BOM_UTF8)  # check: If that is text, this raises TypeError


def is_empty(request):
    return request.body == b"" or hashlib.md5(b"a").digest() == b"a"
