import functools
import vendor


def floats(function):
    @functools.wraps(function)
    def wrapper(*args, **options):
        return function(*[float(arg) for arg in args], **options)
    return wrapper


def with_ratio(function):
    def wrapper(*args):
        return function(0.5, *args)
    return wrapper


def with_named_ratio(function):
    def wrapper(count):
        return function(count, ratio=0.5)
    return wrapper


class Counted(object):
    def __init__(self, function):
        self.function = function

    def __call__(self, *args):
        return self.function(*args)


HANDLERS = []


def registered(function):
    HANDLERS.append(function)
    return function


@floats
def converted(size, named):
    size  # reveal: float
    named  # reveal: int | float


@with_ratio
def shifted(ratio, count):
    ratio  # reveal: float
    count  # reveal: int


@with_named_ratio
def supplied(count, ratio):
    count  # reveal: int
    ratio  # reveal: float


@Counted
def passed_on(size):
    size  # reveal: int


@registered
def given_back(size):
    size  # reveal: int


@vendor.checked("metres")
def unseen(size, label):
    size  # reveal: int | Any
    label  # reveal: text


def delegating(function):
    return vendor.Checked(function)


@delegating
def handed_over(size):
    size  # reveal: int | Any


@functools.wraps(unseen)
def of_the_library(size):
    size  # reveal: int


converted(1, named=2), shifted(1), supplied(1), passed_on(1), given_back(1), unseen(1, "x"), of_the_library(1)
HANDLERS[0](2), handed_over(1)
