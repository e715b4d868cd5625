class Record(object):
    def __init__(self, **fields):
        self.__dict__.update(fields)


class Options(object):
    DEFAULTS = {"width": 80, "ratio": 0.5}

    def __init__(self, **given):
        for name, value in self.DEFAULTS.items():
            setattr(self, name, value)
        for name in given:
            setattr(self, name, given[name])


class Header(object):
    FIELDS = (("size", 0), ("scale", 1.0))

    def __init__(self, other):
        for name, default in self.FIELDS:
            setattr(self, name, default)
        for name in ("first", "last"):
            setattr(self, name, [])


class Bag(object):
    def __init__(self, **fields):
        self.__dict__ = fields


class Open(object):
    def __init__(self, names):
        for name in names:
            setattr(self, name, 1.5)
        self.count = 1


record = Record(count=3, share=0.5)
record.count  # reveal: int
record.share  # reveal: float
options = Options(depth=[2])
options.width  # reveal: int
options.ratio  # reveal: float
options.depth  # reveal: list[int]
header = Header(None)
header.size  # reveal: int
header.scale  # reveal: float
header.last  # reveal: list[Any]
Bag(count=1).count  # reveal: int
Open(unseen).count  # reveal: int
Open(unseen).other  # reveal: Any


def inner(size, **rest):
    size  # reveal: int
    rest["ratio"]  # reveal: float
    rest.get("names")  # reveal: list[text] | None


def outer(*args, **options):
    return inner(*args, **options)


outer(1, ratio=0.5, names=["a"])


def deep(count=None, ratio=None):
    count  # reveal: int | None
    ratio  # reveal: float | None


def middle(**options):
    options.setdefault("ratio", 0.5)
    deep(**options)


def top(**options):
    middle(**options)


top(count=1)


class Scaled(object):
    def __get__(self, instance, owner):
        return instance.total  # reveal: int

    def __set__(self, instance, value):
        value  # reveal: float


class Meter(object):
    reading = Scaled()

    def __init__(self):
        self.total = 1
        self.reading = 0.5


class Other(object):
    total = 0.5
