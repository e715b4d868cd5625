import sys


def wrap(name):
    return getattr(str, name)  # will-fail: `.__getslice__` is only in Python 2


for method in "__getitem__", "__getslice__", "lower":
    wrap(method)

for view in "iterkeys", "keys":
    if hasattr(dict, view):
        getattr(dict, view)

if sys.version_info[0] < 3:
    ITEMS = "iteritems"
else:
    ITEMS = "items"
getattr({}, ITEMS)()
