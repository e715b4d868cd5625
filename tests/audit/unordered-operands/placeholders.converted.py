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
