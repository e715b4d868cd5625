import codecs

PACKING = "zlib"


def convert(data):
    data.decode("hex_codec")  # will-fail: binascii.unhexlify(value)
    data.encode(PACKING)  # will-fail: zlib.compress(value)
    return codecs.decode(data, "string_escape")  # will-fail: unicode_escape
