import codecs, hashlib


def is_signed(request):
    return request.signature == hashlib.md5(b"key").digest()


def has_mark(line):
    return line.startswith(codecs.BOM_UTF8)


def is_empty(request):
    return request.body == b"" or hashlib.md5(b"a").digest() == b"a"
