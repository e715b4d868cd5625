import inspect
import types

SKIPPED = frozenset(["__module__", "__doc__"])


class Numbered(type):
    def __init__(cls, name, bases, body):
        cls.names = sorted(key for key in body if key not in SKIPPED and key != "__metaclass__")


class Level(object):
    __metaclass__ = Numbered
    LOW = 1


print Level.names


def contract(name, bases, body):
    del body["__module__"]
    body.pop("__metaclass__", None)
    for key, value in body.items():
        if not inspect.isfunction(value):
            raise TypeError(key)
    return sorted(body)


class Opens:
    __metaclass__ = contract

    def open(self):
        pass


print Opens


class Anything:
    def __getattr__(self, name):
        return lambda *args: "%s%r" % (name, args)


class Shop:
    price = 3

    def sell(self):
        pass

    @staticmethod
    def hours():
        pass


def stand_in(owner, name):
    setattr(owner, name, Anything())


def forget(owner, name):
    del owner.__dict__[name]


def describe(member):
    if not isinstance(member, types.MethodType):
        return "no method"
    if member.im_self is None:
        return "unbound, of " + member.im_class.__name__
    return "bound, of " + member.im_class.__name__


for member in [Shop.sell, Shop().sell, Shop.hours, describe]:
    print describe(member)

shop = Shop()
stand_in(shop, "till")
print getattr(shop, "till")(1)
forget(shop, "till")
forget(Shop, "price")
print hasattr(shop, "till"), hasattr(Shop, "price")


class Table(dict):
    pass


class Index(Table):
    def names(self):
        return sorted(self.iterkeys())


class Reversed(Index):
    def iterkeys(self):
        return iter(["z"])


print Index(a=1).names(), Reversed(a=1).names()


def best_below(scores, limit):
    best = None
    for score in scores:
        if best < score < limit:
            best = score
    return best


print best_below([1, 5, 2], 3), best_below < 1


def first_of(source):
    try:
        return source.next()
    except AttributeError:
        return "no iterator"


print first_of(iter("ab")), first_of(None)


def separator(module):
    exec "import %s" % module
    exec "found = %s.sep" % module
    return found


print separator("posixpath")


class Window:
    def __getitem__(self, key):
        self.offset = key.start
        return self


print Window()[:4].offset


class Half(object):
    def __div__(self, other):
        return 1


def steps(size):
    return len(range(size / 2 + 1))


print steps(5), steps(Half())


class Stack(list):
    def clear_top(self):
        self.__delslice__(1, len(self))
        return self


print Stack([1, 2, 3]).clear_top()
