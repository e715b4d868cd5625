class Version:
    def __cmp__(self, other):
        return 0


print(Version() < Version())  # will-fail: `__cmp__` is ignored
print((1, 2) < 3)  # will-fail: a tuple and a number
print(max("3", 4))  # will-fail: a string and a number
print({} <= {})  # will-fail: a dict cannot be ordered


def best_of(scores):
    best = None
    for score in scores:
        if score > best:  # may-fail: None if it comes from example.py:13
            best = score
    return best


def fits(size, limit=None):
    return size < limit  # may-fail: None if it comes from example.py:20


print({"a": 1}.get("b") > 0)  # may-fail: Give `get` a default
