# The instances of a subclass of `str` are the string from which they are made.
import zlib


class Digest(str):
    def __new__(cls, value):
        return str.__new__(cls, value)


class Token(str):
    pass


class Name(str):
    pass


for_digest = "a"  # reveal: bytes
for_token = "b"  # reveal: bytes
for_name = "c"  # reveal: text
zlib.crc32(Digest(for_digest))
zlib.crc32(Token(for_token).strip())
zlib.adler32(Token(for_token))
print Name(for_name)
