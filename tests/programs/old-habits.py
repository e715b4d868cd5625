# What programs did to run on still older Pythons, and other habits of their time.
import itertools, struct, sys

if sys.version < "2.3":
    False = 0
    True = not False

try:
    basestring
except NameError:
    basestring = (str, unicode)

try:
    reversed
except NameError:
    def reversed(items):
        return items[::-1]


def is_text(value):
    return isinstance(value, basestring)


def big_endian(number):
    return "".join(reversed(struct.pack("<H", number)))


print True, is_text("a"), big_endian(258).encode("hex"), sum(itertools.imap(ord, big_endian(258)))
print hex(2 ** 70)[2:-1], `10L ** 20`[:-1], oct(493), oct(0), oct(64)[1:]
print "{0:5}|{1:>6}|".format(None, [1]), {1: 2} < {1: 3}
print "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJ".decode("base64").encode("hex")[:8]
print u"caf\xe9".encode("unicode_escape")

try:
    raise EnvironmentError(2, "gone")
except EnvironmentError, error:
    print tuple(error)


class Name(unicode):
    def __str__(self):
        return self.encode("unicode-escape")


class Level:
    def __init__(self, value):
        self.value = value

    def __cmp__(self, other):
        if isinstance(other, Level):
            return cmp(self.value, other.value)
        return cmp(self.value, other)


print len(unicode(Name(u"\xe9"))), Level(1) != None, Level(1) < 2


class Table(dict):
    def names(self):
        return sorted(self.iterkeys())

    def items(self):
        return [(key, value + 1) for key, value in self.iteritems()]

    def rows(self):
        for key in self.index.keys():
            yield key

    def drop(self, key):
        del self.index[key]


class Upper(Table):
    def iterkeys(self):
        return (key.upper() for key in self)


table = Table(a=1)
table.index = {1: 1, 2: 2}
for row in table.rows():
    table.drop(row)
print table.names(), Upper(b=1).names(), table.items(), table.index


def evaluate(text):
    names = locals()
    names["width"] = 3
    return eval(text)


print evaluate("width + 1")


class Ratio(object):
    def __div__(self, other):
        return "divided"

    def __truediv__(self, other):
        return self.__div__(other)


def pairs(source):
    if hasattr(source, "iteritems"):
        return list(source.iteritems())
    return source


def passing(items):
    while True:
        try:
            yield items.next()
        except StopIteration:
            raise


print Ratio() / 2, pairs({"ab": 1}), list(passing(iter([1]))), type(1L) in (int, long)


class Bag:
    def iteritems(self):
        return iter([("b", 2)])


def flatten(*args):
    if hasattr(args[0], "__iter__"):
        return list(args[0])
    return list(args)


for mapping in [{"a": 1}, Bag()]:
    print list(mapping.iteritems()), flatten("ab")


def forget_stock(key):
    del stock_left[key]


stock_left = {1: 2, 3: 4}
map(stock_left.__delitem__, stock_left.keys())
print stock_left
stock_left.update({5: 6, 7: 8})
print sorted(map(stock_left.pop, stock_left.keys()))
stock_left.update({5: 6, 7: 8})
print sorted(filter(lambda key: stock_left.pop(key) > 6, stock_left.keys()))
stock_left.update({5: 6, 7: 8})
map(forget_stock, stock_left.keys())
print stock_left


class Stockroom(object):
    def __init__(self):
        self.shelves = {1: 2, 3: 4}

    def forget(self, key):
        del self.shelves[key]

    def empty(self):
        map(self.forget, self.shelves.keys())
        return self.shelves


print Stockroom().empty()
