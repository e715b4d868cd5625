import json
import random

ages = {"ann": 3}
first = ages.keys()[0]  # will-fail: cannot be indexed
both = ages.values() + [4]  # will-fail: cannot be added
count = len(filter(None, ages))  # will-fail: `len` refuses
same = ages.keys() == ["ann"]  # will-fail: never equal to a list
json.dumps({"names": ages.keys()})  # will-fail: `json.dumps` refuses

cards = range(52)  # will-fail: example.py:12 needs a list
random.shuffle(cards)  # will-fail: `range()` at example.py:11 gives a range
cards[0] = 1  # will-fail: cannot be changed


def names(table):
    found = table.keys()  # may-fail: gives a view
    found.sort()  # may-fail: has no `sort`


class Drainable:
    def take(self):
        return self.keys()[0]  # will-fail: cannot be indexed


class Locker(Drainable):
    def __init__(self, **things):
        self.keys = things.keys
