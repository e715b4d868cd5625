import dataclasses


@dataclasses.dataclass(order=True)
class Point:
    x: int


class Size:
    def __init__(self):
        self.limit = None
        self.load()

    def load(self):
        self.limit = 5

    def __gt__(self, other):
        return self.limit > 3


def best_of(scores):
    best, first = None, True
    for score in scores:
        if first or score > best:
            best, first = score, False


def fits(size, limit=None):
    return limit is None or size < limit


def less(a, b):
    return a < b


print(Point(1) < Point(2), Size() < Size(), 1 < 2.5, {1} < {2}, less(1, 2), less("a", "b"))


def is_label(message):
    if isinstance(message, bytes):
        return message[0] < 64


class Tag:
    def __cmp__(self, other):
        return 0


fields = [Tag(), 3]
print(fields[-1] > 2)
