# What goes into the library, and comes out of it again.
import os, Queue, re, struct, tokenize, zlib


def replacement(match):
    filler = "?"  # reveal: bytes
    return filler


def substitute():
    zlib.crc32(re.sub("a", replacement, struct.pack("i", 1)))


def tokens():
    source = open("a.py", "rb")  # reveal: file[text]
    return tokenize.generate_tokens(source.readline)


class Outbox(object):
    def __init__(self):
        self.waiting = Queue.Queue()

    def post(self):
        frame = "ping"  # reveal: bytes
        self.waiting.put(frame)

    def drain(self):
        os.write(1, self.waiting.get())


def refuse():
    data = "abc"  # reveal: bytes
    raise UnicodeDecodeError("mine", data, 0, 1, "bad")
