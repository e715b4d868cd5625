import struct


def half(count):
    return count / 2  # will-fail: refuses as a bound of a slice


def head(items):
    return items[: half(items.size) + 1]  # will-fail: the `/` at example.py:5


def places(rows):
    middle = rows[len(rows) / 2]  # will-fail: an index must be an int
    padding = " " * (len(rows) / 2)  # will-fail: a repeat count
    steps = range(len(rows) / 2)  # will-fail: an argument of `range`
    mask = 1 << (len(rows) / 8)  # will-fail: an operand of `<<`
    shade = "%02x" % (len(rows) / 4)  # will-fail: the value of `%x`
    record = struct.pack("<fH", 1 / 2, len(rows) / 2)  # will-fail: an argument of `pack`
    open("data", "rb").read(1e6)  # will-fail: Put `int()` around it
