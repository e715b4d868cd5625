import decimal
import types


class Animal(object):
    pass


class Dog(Animal):
    pass


class Stone(object):
    pass


def tests_for_none(flag):
    x = 1 if flag else None
    if x is None:
        x  # reveal: None
    else:
        x  # reveal: int
    if x != None:
        x  # reveal: int
    if x:
        x  # reveal: int
    else:
        x  # reveal: int | None
    if x == 3:
        x  # reveal: int
    x  # reveal: int | None
    assert x is not None
    x  # reveal: int


def tests_of_type(a, b):
    x = 1 if a else 1.5 if b else [1]
    if isinstance(x, list):
        x  # reveal: list[int]
    elif not isinstance(x, (int, long)):
        x  # reveal: float
    if type(x) is types.FloatType:
        x  # reveal: float
    if type(x) == type(0):
        x  # reveal: int
    if type(x) not in (int, float):
        x  # reveal: list[int]
    if isinstance(x, int) or isinstance(x, float):
        x  # reveal: int | float
    if a and isinstance(x, float):
        x  # reveal: float
    else:
        x  # reveal: int | float | list[int]


def bool_is_an_int(flag):
    x = True if flag else 1.5
    if isinstance(x, int):
        x  # reveal: bool


def of_the_unknown(x):
    if isinstance(x, float):
        x  # reveal: float
    elif isinstance(x, basestring):
        x  # reveal: text | unicode
    elif isinstance(x, Dog):
        x  # reveal: narrowing.Dog
    elif isinstance(x, decimal.Decimal):
        x  # reveal: decimal.Decimal
    else:
        x  # reveal: Any


def by_class(flag):
    x = Dog() if flag else Stone()
    if isinstance(x, Animal):
        x  # reveal: narrowing.Dog
    else:
        x  # reveal: narrowing.Stone
    x  # reveal: narrowing.Dog | narrowing.Stone


def by_attribute(flag):
    source = open("a") if flag else "a"
    if hasattr(source, "read"):
        source  # reveal: file[text]
    else:
        source  # reveal: text


def shadowed_test(flag, isinstance):
    x = 1 if flag else 1.5
    if isinstance(x, int):
        x  # reveal: int | float


class Lazy(object):
    def __init__(self):
        self.size = None

    def get(self):
        self.size  # reveal: int | None
        if self.size is None:
            self.size = 4
        return self.size  # reveal: int


cache = None


def cached():
    global cache
    if cache is None:
        cache = 1.5
    return cache  # reveal: float
