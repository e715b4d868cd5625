import os, zlib
from outside import load


def what_a_line_gives():
    a = load()  # unwart: int  # reveal: int
    b = load()  # unwart: float  # reveal: float
    c = load()  # unwart: bytes  # reveal: bytes
    d = load()  # unwart: text  # reveal: text
    for e in load():  # unwart: float
        e  # reveal: float
    return load()  # unwart: int


what_a_line_gives()  # reveal: int


def by_name(width, height, data, other):  # unwart: int[width, height] bytes[data]
    width / height  # reveal: int
    data  # reveal: bytes
    other  # reveal: Any


def one_by_one(
    ratio,  # unwart: float
    other,
):
    ratio  # reveal: float
    other  # reveal: Any


def its_result():  # unwart: bytes
    return "a"  # reveal: bytes


def yields():
    yield load()  # unwart: float


yields()  # reveal: iterator[float]


def from_the_line_that_reads_it(total):
    total  # reveal: Any
    print total / 2  # unwart: float[total]
    total  # reveal: float


def overrules_what_is_seen(flag):
    count = 1 if flag else 1.5  # unwart: int  # reveal: int
    ratio = 1  # unwart: float  # reveal: float


def all_that_the_value_meets():
    magic = "GIF"  # unwart: bytes
    version = "89a"  # reveal: bytes
    magic + version  # reveal: bytes


def containers_and_files():
    parts = ["a"]  # unwart: bytes  # reveal: list[bytes]
    table = {"a": "b"}  # unwart: bytes  # reveal: dict[text, bytes]
    source = open("a")  # unwart: bytes  # reveal: file[bytes]
    sink = open("a", "wb")  # unwart: text  # reveal: file[text]


def converted_at_the_pin():
    reply = os.read(0, 4)  # unwart: text  # reveal: text; decode os.read(0, 4) as utf-8


def converted_where_it_must_be():
    name = "a"  # unwart: text  # reveal: text
    zlib.crc32(name)  # reveal: encode name as utf-8


def shown(value):
    print value  # reveal: decode value as utf-8
    print value  # reveal: decode value as utf-8


# One conversion at the call would be cheaper, but a pin settles all that its value reaches.
def settles_what_it_reaches():
    data = "a"  # unwart: bytes
    shown(data)


class Packet(object):
    def __init__(self):
        self.size = load()  # unwart: int[self.size]


Packet().size  # reveal: int
