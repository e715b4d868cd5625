import typing
import zlib
from outside import load


class Node(object):
    def method(self, size):
        # type: (int) -> None
        size  # reveal: int

    def with_self(self, size):
        # type: (Node, float) -> None
        size  # reveal: float


def below(data, scale, name):
    # type: (bytes, float, Text) -> None
    data  # reveal: bytes
    scale  # reveal: float
    name  # reveal: unicode


def beside(count):  # type: (int) -> float
    count  # reveal: int
    return load()


beside(load())  # reveal: float


def one_by_one(
    count,  # type: int
    ratio,  # type: Optional[float]
):
    # type: (...) -> bytes
    count  # reveal: int
    ratio  # reveal: float | None
    return "a"  # reveal: bytes


def gathering(*parts):
    # type: (*bytes) -> None
    parts[0]  # reveal: bytes


gathering("a")


def generator():
    # type: () -> Iterator[bytes]
    yield "a"


generator()  # reveal: iterator[bytes]


def variables():
    a = load()  # type: List[int]  # reveal: list[int]
    b = load()  # type: typing.Dict[str, float]  # reveal: dict[text, float]
    c = load()  # type: Tuple[int, bytes]  # reveal: tuple[int, bytes]
    d = load()  # type: Tuple[float, ...]  # reveal: tuple[float, ...]
    e = load()  # type: Union[int, float]  # reveal: int | float
    f = load()  # type: Node  # reveal: type_comments.Node
    g = load()  # type: BinaryIO  # reveal: file[bytes]
    h, i = load()  # type: int, float
    i  # reveal: float
    for j in load():  # type: float
        j  # reveal: float
    with load() as k:  # type: TextIO
        k  # reveal: file[text]


def what_is_seen_comes_first():
    ratio = 1  # type: float  # reveal: int


def strings_follow_the_hint():
    magic = "GIF"  # type: bytes  # reveal: bytes
    parts = ["a"]  # type: List[bytes]  # reveal: list[bytes]
    name = raw_input()  # type: bytes  # reveal: bytes; encode raw_input() as utf-8
    # `str` is only a weak sign of text.
    native = "a"  # type: str  # reveal: bytes
    zlib.crc32(native)


def containers(*sizes, **parts):
    # type: (*int, **bytes) -> None
    sizes[0]  # reveal: int
    by_name = {"key": "value"}  # type: Dict[str, bytes]
    by_name["key"]  # reveal: bytes
    weights = []  # type: List[float]
    weights[0]  # reveal: float
