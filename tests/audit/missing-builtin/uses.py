from math import *

DEBUG = False
seen = []


def show(value, other):
    if DEBUG or seen:
        return unicode(value)  # will-fail: use str
    try:
        return long(value)  # may-fail: hides that
    except Exception:
        return cmp(value, other)  # will-fail: (a > b) - (a < b)
