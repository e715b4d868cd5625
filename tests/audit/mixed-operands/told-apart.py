import struct, sys, unittest

text_type = str


def same(value):
    return value


def suffixed(name):
    if isinstance(name, str):
        return name + ".bak"
    return name + b".bak"


def by_alias(name):
    return name + ".bak" if isinstance(name, text_type) else name + b".bak"


def polymorphic(path):
    separator = b"/" if isinstance(path, bytes) else "/"
    return path + separator


suffixed("a"), suffixed(b"a"), by_alias("a"), by_alias(b"a"), polymorphic("a")
same(b"x") + b"y"
same("x") + "y"
bytearray(b"a") + struct.pack("B", 1)
if sys.version_info[0] == 2:
    "a" + struct.pack("B", 1)
try:
    "a" + b"b"
except TypeError:
    pass


class Case(unittest.TestCase):
    def test_refusal(self):
        with self.assertRaises(TypeError):
            "a" + b"b"
        self.assertRaises(TypeError, lambda: "a" + b"b")
