# A format is known though a class holds it.
import struct


class Header(object):
    LAYOUT = ">4sH"

    def load(self, data):
        tag, size = struct.unpack(self.LAYOUT, data)
        size  # reveal: int
        return tag.rstrip("\0")  # reveal: bytes
