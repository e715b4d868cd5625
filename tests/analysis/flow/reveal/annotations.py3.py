from typing import Dict, Iterable, List, Optional, Sequence
from outside import load


class Node:
    pass


def plain(count: int, name: str, data: bytes, node: Node, later: "Node"):
    count  # reveal: int
    name  # reveal: str
    data  # reveal: bytes
    node  # reveal: annotations.Node
    later  # reveal: annotations.Node


def generic(a: List[int], b: dict[str, float], c: Optional[int], d: int | None, e: Sequence[int], f: Iterable[int]):
    a  # reveal: list[int]
    b  # reveal: dict[str, float]
    c  # reveal: int | None
    d  # reveal: int | None
    e  # reveal: list[int] | tuple[int, ...]
    f  # reveal: list[int] | iterator[int]


def not_understood(a: load.Thing, b: int | load.Thing, c: 3, d: "no type"):
    a  # reveal: Any
    b  # reveal: Any
    c  # reveal: Any
    d  # reveal: Any


def result() -> float:
    return load()


result()  # reveal: float
size: int = load()  # reveal: int


async def wait(seconds: float):
    seconds  # reveal: float
    round(seconds)  # reveal: int
    round(seconds, 2)  # reveal: float
