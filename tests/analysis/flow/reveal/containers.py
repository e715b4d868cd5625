import collections

# A container is known by the place where it is made, so it has its items before they are added.
numbers = []  # reveal: list[int | float]
alias = numbers
alias.append(1)
numbers.extend([1.5])
numbers[0]  # reveal: int | float
numbers[1:]  # reveal: list[int | float]
other = [u""]  # reveal: list[unicode]
[1] + [None]  # reveal: list[int | None]
[0.0] * 3  # reveal: list[float]
grown = [1]
grown += (1j,)
grown  # reveal: list[int | complex]
spliced = [1]
spliced[:] = [None]
spliced  # reveal: list[int | None]
counts = [0]
counts[0] += 0.5
counts  # reveal: list[int | float]
del counts[0], (numbers[:1], alias)

row = (1, "a", 1.5)  # reveal: tuple[int, text, float]
row[0]  # reveal: int
row[-1]  # reveal: float
row[len(other)]  # reveal: int | float | text
row[1:]  # reveal: tuple[text, float]
row[: len(other)]  # reveal: tuple[int | float | text, ...]
(1,) + (1.5,)  # reveal: tuple[int | float, ...]
(1,) * 2  # reveal: tuple[int, ...]
first, (second, third) = 1, (1.5, None)
second  # reveal: float
for name, size in [("a", 1), ("b", 2), ("c", 3), ("d", 4.5)]:
    name  # reveal: text
    size  # reveal: int | float

record = {"name": u"a", "size": 1}  # reveal: dict[text, int | unicode]
record["size"]  # reveal: int
record.get("size")  # reveal: int | None
record.get("size", 1.5)  # reveal: int | float
record[name]  # reveal: int | unicode
del record["name"]
prices = {}
prices[1] = 1.5
prices.keys()  # reveal: list[int]
prices.values()  # reveal: list[float]
prices.items()  # reveal: list[tuple[int, float]]
prices.iteritems()  # reveal: iterator[tuple[int, float]]
prices.viewkeys()  # reveal: view[int]
prices.copy()  # reveal: dict[int, float]
for key in prices:  # reveal: int
    pass
groups = {}
groups.setdefault("a", []).append(1)
groups  # reveal: dict[text, list[int]]
dict(a=1.5)  # reveal: dict[text, float]
dict([(1, u"a")])  # reveal: dict[int, unicode]
dict(prices)  # reveal: dict[int, float]
dict.fromkeys([1])  # reveal: dict[int, None]
merged = {}
merged.update(prices)
merged  # reveal: dict[int, float]

seen = set()
seen.add(1)
seen  # reveal: set[int]
seen | {1.5}  # reveal: set[int | float]
seen.union([None])  # reveal: set[int | None]

collections.defaultdict(float)[1]  # reveal: float
collections.Counter("abc")  # reveal: dict[text, int]
Pair = collections.namedtuple("Pair", "count mean")
pair = Pair(1, mean=1.5)  # reveal: tuple[int, float]
pair.mean  # reveal: float
Listed = collections.namedtuple("Listed", ["a", "b"])
Listed(u"", None).a  # reveal: unicode
collections.namedtuple("Computed", other)(1)  # reveal: Any

"abc"[0]  # reveal: text
bytearray(3)[0]  # reveal: int
