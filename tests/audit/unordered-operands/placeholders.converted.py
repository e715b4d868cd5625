class Rule:
    def __init__(self):
        self.hits = "n/a"  # may-fail: cannot order against a number

    def count(self):
        self.hits = 1

    def __lt__(self, other):
        return self.hits < other.hits  # may-fail: a string from example.py:3


def is_negative(key):
    return key < 0  # may-fail: a tuple from example.py:18


print(Rule() < Rule())
is_negative(1)
is_negative((1, 2))  # may-fail: cannot order against a number


def is_past(expires=""):  # may-fail: this is a string
    return expires < 0  # may-fail: a string from example.py:21


class Counter:
    UNKNOWN = "n/a"  # may-fail: this is a string

    def is_used(self, hits):
        self.hits = self.UNKNOWN if hits is None else len(hits)
        return self.hits > 0  # may-fail: a string from example.py:26


is_past(5)
