a = xrange(7 / 2)
b = xrange(7 / 2)  # unwart: skip
c = xrange(7 / 2)  # unwart: skip[division]
print xrange(7 / 2)  # unwart: skip[division,print]
e = xrange(long(7 / 2))  #unwart:skip[renamed-builtins, division]
f = xrange(7 / 2)  # noqa  # unwart: skip
g = "# unwart: skip", xrange(7 / 2)


def ratio(a, b):
    return a / b  # unwart: skip[division]
