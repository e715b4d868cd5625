"""Prints, for each expression that gives numbers, whether those are ints or floats. It runs on Python 2 and 3."""
import json
import numbers
import sys
import warnings

import numpy

KINDS = {"b": "int", "i": "int", "u": "int", "f": "float", "c": "float"}

warnings.simplefilter("ignore")
request = json.load(sys.stdin)
names = {}
exec(request["prelude"], names)
kinds = []
for expression in request["expressions"]:
    # A call may change its arguments.
    fresh = dict(names, ints=names["ints"].copy(), floats=names["floats"].copy())
    try:
        value = eval(expression, fresh)
    except Exception:
        continue
    parts = [("", value)] if not isinstance(value, tuple) else [("[%d]" % i, part) for i, part in enumerate(value)]
    for index, part in parts:
        if isinstance(part, (numpy.ndarray, numpy.generic, numbers.Number)) and numpy.size(part):
            kind = KINDS.get(numpy.asarray(part).dtype.kind)
            if kind:
                kinds.append([expression + index, kind])
print("\n" + json.dumps({"version": numpy.__version__, "isPython2": sys.version_info[0] == 2, "kinds": kinds}))
