import json, types


def order(rows, compare, path):
    rows.sort(lambda a, b: a - b)  # will-fail: cmp_to_key
    rows.sort(cmp=compare)  # will-fail: cmp_to_key
    sorted(rows, compare)  # will-fail: cmp_to_key
    json.dumps(rows, encoding="latin-1")  # will-fail: pass text
    types.MethodType(compare, None, list)  # will-fail: only the function and the instance
    __import__(path, {}, {}, [], -1)  # will-fail: raises ValueError
    return open(path, "rU")  # may-fail: removed in Python 3.11
