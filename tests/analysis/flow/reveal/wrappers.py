import functools


class Connection(object):
    pass


def connected(function):
    @functools.wraps(function)
    def wrapper(*args, **options):
        return function(Connection(), *args, **options)
    return wrapper


def connected_method(method):
    def wrapper(self, *args):
        return method(self, Connection(), *args)
    return wrapper


def listed(function):
    def wrapper(*args):
        return list(function(*args))
    return wrapper


def joined(function):
    def wrapper(*args):
        return u"".join(function(*args))
    return wrapper


def cached(function):
    results = {}

    def wrapper(*args):
        if args not in results:
            results[args] = function(*args)
        return results[args]
    return wrapper


def retried(times):
    def decorate(function):
        def wrapper(*args):
            for _ in range(times):
                try:
                    return function(*args)
                except IOError:
                    pass
        return wrapper
    return decorate


@connected
def fetch(connection, names):
    connection  # reveal: wrappers.Connection
    names  # reveal: list[text]


class Store(object):
    @connected_method
    def save(self, connection, ratio):
        connection  # reveal: wrappers.Connection
        ratio  # reveal: float


@listed
def numbers():
    yield 1


@joined
def words():
    yield u"a"


@cached
def square(n):
    return n * n


@retried(3)
def size():
    return 1


fetch(["a"]), Store().save(0.5)
numbers()  # reveal: list[int]
words()  # reveal: unicode
square(2)  # reveal: int
size()  # reveal: int
