import contextlib
import registry


def every_caller(x):
    return x  # reveal: int | float


every_caller(1)
every_caller(x=1.5)
every_caller  # reveal: function


def never_called(x, scale=1.5, count=1):
    x  # reveal: Any
    scale  # reveal: float
    # Callers that are not seen may pass a float.
    count  # reveal: int | Any


def falls_off(flag):
    if flag:
        return 1


falls_off(True)  # reveal: int | None


def gathers(first, *rest, **named):
    first  # reveal: int
    rest  # reveal: tuple[float | unicode, ...]
    rest[0]  # reveal: float
    rest[1]  # reveal: unicode
    named  # reveal: dict[text, bool | complex]
    named["flag"]  # reveal: bool


gathers(1, 1.5, u"a", flag=True, z=1j)


def gathers_unseen(*rest, **named):
    rest[0]  # reveal: Any
    named["a"]  # reveal: Any


def spread(a, b, c):
    a  # reveal: int
    b  # reveal: float
    c  # reveal: None


spread(*(1, 1.5, None))
spread(1, **{"b": 1.5, "c": None})
apply(spread, (1, 1.5), {"c": None})


def inner(*args, **named):
    args[0]  # reveal: int
    named["b"]  # reveal: float


def forwards(*args, **named):
    inner(*args, **named)


forwards(1, b=1.5)


def unpacks((x, y)):
    return y  # reveal: float


unpacks((1, 1.5))


def factorial(n):
    return 1 if n < 2 else n * factorial(n - 1)


factorial(5)  # reveal: int


def closure():
    def read():
        return late  # reveal: float

    late = 1.5
    return read


closure()()  # reveal: float
(lambda n: n * 0.5)(1)  # reveal: float


def halves():
    sent = yield 0.5  # reveal: Any


halves()  # reveal: iterator[float]
halves().next()  # reveal: float


@contextlib.contextmanager
def opened():
    yield 1


with opened() as entered:
    entered  # reveal: int


@registry.add
def decorated(n):
    return n


decorated(1)  # reveal: int | Any


def as_float(function):
    def wrapper(*args):
        return float(function(*args))

    return wrapper


@as_float
def wrapped():
    return 1


wrapped()  # reveal: float

total = 0


def add_half():
    global total
    total += 0.5


total  # reveal: int | float
undefined_name  # reveal: Any
