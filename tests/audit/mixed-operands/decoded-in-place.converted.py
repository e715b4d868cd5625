import struct


class Box:
    def __init__(self, data):
        self.size, self.name = struct.unpack(">I4s", data)
        self.name = self.name.decode("latin-1")

    def is_free(self):
        return self.name == "free"
