import base64, hashlib, io, re, struct, sys

WORD = re.compile(r"\w+")
SIZES = {"small": 1, "large": 2}


def number(data):
    return struct.unpack(">H", data)[0]  # may-fail: `struct.unpack()` needs bytes, and raises TypeError for text


def main(sock, other):
    number("\0\1"), number(other)
    hashlib.md5("secret")  # will-fail: `hashlib.md5()` needs bytes
    token = base64.b64encode(b"a")
    token.strip("=")  # will-fail: in `.strip()`, so it raises TypeError
    WORD.match(token)  # will-fail: in `.match()`
    print(SIZES[token])  # will-fail: never matches
    SIZES.get(token)  # will-fail: in `.get()`, so they are never equal
    sys.stdout.write(token)  # will-fail: use its .buffer
    io.BytesIO().write("text")  # will-fail: Encode the text
    getattr(sock, token)  # will-fail: `getattr()` needs text
