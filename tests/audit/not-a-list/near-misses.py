import random

ages = {"ann": 3}
print(list(ages.keys())[0], len(ages.keys()), ages.keys() - {"bob"}, ages.keys() == {"ann"})
print(range(5)[2], range(5).index(1), random.choice(range(5)))
rows = []
rows += map(str, ages)


class Table:
    def keys(self):
        return ["a"]


print(Table().keys()[0])


def head(items):
    return items[0] if isinstance(items, list) else next(iter(items))


head([1])
head(zip(rows, rows))
try:
    ages.keys()[0]
except TypeError:
    pass
