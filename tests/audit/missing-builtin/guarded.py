import sys
from functools import *
from typing import TYPE_CHECKING

PY2 = sys.version_info[0] == 2
try:
    text = unicode
except NameError:
    text = str
try:
    set
except NameError:
    steps = xrange(3)
if not PY2:
    long = int
if 0:
    apply(print, ())
if TYPE_CHECKING:
    basestring
if "unichr" in dir(__builtins__):
    letter = unichr(65)


def read(file, _PY2=PY2):
    if _PY2:
        return raw_input()
    return reduce(max, file), long(1)
