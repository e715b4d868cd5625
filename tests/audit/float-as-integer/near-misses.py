import math
import struct


def places(rows, size):
    part = size / 2
    print(rows[size // 2], rows[int(part)], rows[: math.ceil(part)], rows[: round(part)])
    print({0.5: "half"}[part], "%d %.2f" % (part, part), struct.pack("<f", part), part * 3)
    part = int(part)
    return range(part)


class Block:
    def measure(self, samples, rate):
        self.length = samples / float(rate)

    def pad(self):
        self.length = 4
        return b"\0" * self.length
