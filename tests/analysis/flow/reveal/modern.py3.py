# The same calls give other types in Python 3, which also has syntax of its own.
import math
import struct

1 / 2  # reveal: float
round(1.5)  # reveal: int
math.floor(1.5)  # reveal: int
name = "a"  # reveal: str
f"{name!r:>{4}}"  # reveal: str
b"a"[0]  # reveal: int
name.encode()  # reveal: bytes
b"a".decode()  # reveal: str
struct.pack("i", 1)  # reveal: bytes
open("a").read()  # reveal: str
open("a", "rb").read()  # reveal: bytes
range(3)  # reveal: view[int]
{1: 1.5}.items()  # reveal: view[tuple[int, float]]
map(float, [1])  # reveal: iterator[float]
filter(None, [1])  # reveal: iterator[int]
[*range(3), 1.5]  # reveal: list[int | float]
{**{1: 1.5}}  # reveal: dict[int, float]
first, *middle, last = 1, 1, 1, 1
middle  # reveal: list[int]
*_, last = 1, 1.5
last  # reveal: float


def walrus(flag):
    if (found := 1 if flag else None) is not None:
        found  # reveal: int


def keywords(a, /, *, b):
    b  # reveal: float


keywords(1, b=1.5)


def delegates():
    yield from [1.5]


delegates()  # reveal: iterator[float]


def counter():
    count = 0

    def add():
        nonlocal count
        count += 0.5

    return count  # reveal: int | float


async def waits(source):
    await source  # reveal: Any
    async for item in source:
        item  # reveal: Any
    return 1


waits(None)  # reveal: Any


def matches(value):
    result = None
    match value:
        case [head, *_] if head:
            head  # reveal: Any
            result = 1
    result  # reveal: int | None


class Base:
    def size(self):
        return 1


class Derived(Base, metaclass=type):
    def size(self):
        return super().size()  # reveal: int
