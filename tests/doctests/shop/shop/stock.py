r"""
>>> print label(3)
3 left
>>> StringIO(u"a").read(), string.upper("b"), urllib.quote("a b")
(u'a', 'B', 'a%20b')
>>> u"caf\xe9", "caf\xc3\xa9", u"\xa0\u20ac"
(u'caf\xe9', 'caf\xc3\xa9', u'\xa0\u20ac')
"""
import collections
import string
import struct
import urllib
from StringIO import StringIO

from errors import Refused, Till

LISTING = """>>> print 1"""


def label(count):
    return string.join([str(count), "left"])


def shown():
    """
    >>> shown()
    '>>> print 1'
    """
    return LISTING


def frame(code):
    """
    >>> frame(65)
    '\\x00A'
    >>> unframe('\\x00\\xff'), unframe('\x01\xfe')
    (255, 510)
    >>> [(frame(1), "one")]
    [('\\x00\\x01', 'one')]
    >>> print repr(frame(2))
    '\\x00\\x02'
    >>> len('''\
    ab
    ... c'''), 1L
    (8, 1L)
    """
    return struct.pack(">H", code)


def unframe(data):
    """Takes \d bytes.

    >>> u"\u20ac" + u"\\t"
    u'\u20ac\\t'
    """
    return struct.unpack(">H", data)[0]


def sell(count):
    """
    >>> sell(0)
    Traceback (most recent call last):
      ...
    Refused: not u'none'
    >>> sell(1)
    Traceback (most recent call last):
    Jammed
    """
    if count == 0:
        raise Refused("not %r" % u"none")
    raise Till.Jammed()


def counts(**given):
    return given


def names(**given):
    return given.keys()


def ranked(**given):
    keys = given.keys()
    keys.sort(reverse=True)
    return keys


def in_order():
    return collections.OrderedDict([("b", 1), ("a", 2)])


def mean(numbers):
    return float(sum(numbers)) / len(numbers)


def tell(words):
    for word in words:
        print word,
    print


def show_set(items):
    """
    >>> show_set("ba")
    set(['a', 'b'])
    >>> show_set("")
    Traceback (most recent call last):
    ValueError: need more than 0 values to unpack
    >>> raise Garbled
    Traceback (most recent call last):
    Garbled
    """
    if not items:
        raise ValueError("need more than %d values to unpack" % len(items))
    print "set(%r)" % sorted(items)


class Garbled(SyntaxError):
    def __init__(self):
        SyntaxError.__init__(self, "")


class Old:
    def weigh(self, grams):
        return grams


class Tag(object):
    def __init__(self, name):
        self.name = name

    def __repr__(self):
        return "Tag(%r)" % self.name


HALVES = """
>>> 7 / 2
3
"""

__test__ = {"halves": HALVES, "line": '>>> print "a",\na\n'}
