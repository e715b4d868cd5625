#!/usr/bin/env python2
"""Prints a class's marks, in the style of 2001."""
from __future__ import nested_scopes
import md5
import string
import sys

from marks import Student, above_median

STUDENTS = [Student("Ada", [9, 8, 10]), Student("Bo", [4, 7]), Student("Cy", [6, 6, 7])]


def badge(student):
    return md5.new(string.lower(student.name)).hexdigest()[:6]


def main():
    totals = {}
    for student in STUDENTS:
        if totals.has_key(student.name):
            raise ValueError, "%s is listed twice" % student.name
        totals[student.name] = student.mean()

    names = totals.keys()
    names.sort(lambda a, b: cmp(totals[b], totals[a]))
    for name in names:
        print string.ljust(name, 5), "*" * totals[name]
    print "above the median:", above_median(totals.values())
    print >>sys.stdout, "top badge:", badge(max(STUDENTS))


if __name__ == "__main__":
    main()
