import sys

print  # will-fail: prints nothing
print >>sys.stderr, "oops"  # will-fail: raises TypeError


def area():
    from math import *  # will-fail: name what is imported
    total = 0
    global total  # will-fail: move it to the top
