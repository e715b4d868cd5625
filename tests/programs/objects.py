# Classes, namespaces and unknown values. `unseen` hides a value from the analysis.
import calendar
import copy
import datetime
import heapq
import sys
from decimal import Decimal


def unseen(value):
    return eval("value")


class Labelled:
    def __repr__(self):
        return "<label>"

    def label(self):
        return "crate"


class Crate(object, Labelled):
    pass


print Crate().label(), repr(Crate()) == "<label>"


class Field(object):
    def attach(self, owner, name):
        setattr(owner, "has_" + name, True)


class Model(type):
    def __new__(meta, name, bases, body):
        made = type.__new__(meta, name, bases, {"__module__": body["__module__"]})
        for key in body:
            if not key.startswith("__") or key == "__init__":
                setattr(made, key, body[key])
        for key, value in made.__dict__.items():
            if isinstance(value, Field):
                value.attach(made, key)
        return made


class Book(object):
    __metaclass__ = Model
    title = Field()

    def __init__(self):
        super(Book, self).__init__()


print Book().has_title


class Loud(unicode):
    def lifted(name):
        method = getattr(unicode, name)
        return lambda self, *args: method(self, *args).upper()

    for name in "__getitem__", "__getslice__", "strip":
        locals()[name] = lifted(name)


print Loud(u"quiet")[1:3]


class Hub(object):
    def __init__(self, links):
        self.links = links

    def drop(self, name):
        del self.links[name]

    def shut(self):
        for name in self.links.keys():
            self.drop(name)
        return len(self.links)


print Hub(unseen({"a": 1, "b": 2})).shut()


class Query(object):
    def values(self):
        return "a query"


class Ranked(dict):
    def itervalues(self):
        return iter(["ranked"])

    def __contains__(self, key):
        return self.has_key(key.lower())


print unseen(Query()).values(), unseen({1: 2}).values()
print list(unseen(Ranked(a=1)).itervalues()), list(unseen({1: 2}).itervalues())
print "A" in Ranked(a=1), Ranked(a=1).has_key("A")


class Countdown(object):
    left = 2

    def next(self):
        self.left -= 1
        if self.left < 0:
            raise StopIteration
        return self.left


class Launch(object):
    def __iter__(self):
        return unseen(Countdown())


class Pages(object):
    def __iter__(self):
        return self

    def next(self, skip=0):
        return 1 + skip


def drain(read):
    while True:
        yield read()


print list(Launch()), Pages().next(), Pages().next(2), list(drain(iter("ab").next))


class Settings(object):
    def __init__(self):
        self.known = {"depth": 3}

    def __getattr__(self, name):
        return self.known[name]


class Wrapper(object):
    def __init__(self, wrapped):
        self.wrapped = wrapped

    def __getattr__(self, name):
        return getattr(self.wrapped, name)


print hasattr(Settings(), "width"), copy.copy(Wrapper(Crate())).label()


class Proxy:
    def __init__(self):
        self.rows = [1, 2]

    def __getattr__(self, name):
        return getattr(self.rows, name)


print Proxy(), len(unseen(Proxy()))


class Window(object):
    def __len__(self):
        return 5

    def __getitem__(self, place):
        return place

    def __getslice__(self, start, stop):
        return start, "open" if stop == sys.maxint else stop


print Window()[1:], Window()[-2:9]


class Version(object):
    def __init__(self, tag):
        self.tag = tag

    def __cmp__(self, other):
        order = cmp(self.tag, other.tag)
        return order


print Version(unseen(None)) == Version(unseen("b")), Version(unseen(None)) < Version(unseen("b"))

tasks = []
for due in 2, 1, 1:
    heapq.heappush(tasks, (due, Field()))
print [heapq.heappop(tasks)[0] for _ in range(3)]


def is_too_big(size):
    return size > 10


def kind_of(day):
    return "number" if type(day) is int else "other"


def digits(text):
    return filter(lambda each: each in "0123456789", text)


def lines(width):
    return ["%(width)d:%(row)d" % locals() for row in range(2)]


print is_too_big(3), is_too_big("3"), is_too_big(None), getattr(Field, "rank", None) < 1
print kind_of(calendar.MONDAY), digits(unseen("a1b2")), lines(4)
print datetime.date(Decimal(2001), 2, 3), round(Decimal("1.26"), 1)
