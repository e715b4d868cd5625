import math, string

def pairs(items):
    items = iter(items)
    while 1:
        yield items.next(), items.next()

def best(scores, floor=None):
    return [score for score in scores if score > floor]

def run(a):
    exec "b = a * 2"
    return b

stock = {"a": 0, "b": 1}
for name in stock.keys():
    if not stock[name]:
        del stock[name]
print stock, list(pairs(range(5))), best([-1, 2]), best([-1, 2], 0), run(4)
squares = [n * n for n in range(4)]
print n, squares[len(squares) / 2], -7 / 2, 7 / 2.0, eval("7 / 2 + 010")
print round(0.5), round(-2.5), math.floor(2.7), "%x" % (0.5 * 255)
print sorted([2, None, 1]), sorted([(1, "a"), (1, None), (0, 3)]), map(None, [1], [2, 3])
print filter(lambda c: c in string.digits, "a1b2"), string.join(["a", "b"], "-"), `0777L + 1`.rstrip("L")
rows = [("b", 2), ("a", 2), ("c", 1)]
rows.sort(lambda x, y: cmp(y[1], x[1]))
print rows, reduce(lambda total, (name, count): total + count, rows, 0)
