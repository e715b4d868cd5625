import UserDict


class Point:
    dimensions = 2

    def __init__(self, x):
        self.x = x
        self.__dict__["label"] = u"p"

    def scaled(self, factor):
        self  # reveal: classes.Point
        return self.__class__(self.x * factor)

    class Style:
        width = 1.5


Point  # reveal: type[classes.Point]
point = Point(1.5)  # reveal: classes.Point
point.x  # reveal: float
point.label  # reveal: unicode
point.dimensions  # reveal: int
Point.dimensions  # reveal: int
point.scaled(2)  # reveal: classes.Point
point.missing  # reveal: Any
Point.Style()  # reveal: classes.Point.Style
setattr(point, "weight", 1)
getattr(point, "weight")  # reveal: int
getattr(point, "weight", None)  # reveal: int | None


class Bold(Point.Style):
    pass


Bold().width  # reveal: float


class Shape(object):
    def area(self):
        "To be overridden."

    def sides(self):
        return 0

    def report(self):
        return self.area()  # reveal: int | float


class Square(Shape):
    def area(self):
        return 4

    def sides(self):
        return super(Square, self).sides()  # reveal: int


class Circle(Shape):
    def area(self):
        return 3.14


Square().area()  # reveal: int
Circle().area()  # reveal: float
type(Circle())  # reveal: type[classes.Circle]


class Mixin(object):
    def sides(self):
        return super(Mixin, self).sides()  # reveal: int


class Mixed(Mixin, Shape):
    pass


# A classic class is searched depth first, and any other by C3.
class OldTop:
    old = 1


class OldLeft(OldTop):
    pass


class OldRight(OldTop):
    old = 1.5


class OldBottom(OldLeft, OldRight):
    pass


class NewTop(object):
    new = 1


class NewLeft(NewTop):
    pass


class NewRight(NewTop):
    new = 1.5


class NewBottom(NewLeft, NewRight):
    pass


OldBottom().old  # reveal: int
NewBottom().new  # reveal: float


class Special(object):
    def __add__(self, other):
        other  # reveal: int
        return 1.5

    def __radd__(self, other):
        return u""

    def __neg__(self):
        return 1j

    def __call__(self, argument):
        return [argument]

    def __getitem__(self, key):
        return True

    def __setitem__(self, key, value):
        value  # reveal: float

    def __contains__(self, item):
        item  # reveal: complex

    def __enter__(self):
        return 1

    def __iter__(self):
        return self

    def next(self):
        return 1.5


special = Special()
special + 1  # reveal: float
1 + special  # reveal: unicode
-special  # reveal: complex
special(1)  # reveal: list[int]
special[0]  # reveal: bool
special[1:]  # reveal: bool
special[0] = 1.5
1j in special
with special as entered:
    entered  # reveal: int
for item in special:  # reveal: float
    pass


class Stack(list):
    pass


class Table(UserDict.UserDict):
    pass


stack = Stack()
stack.append(1.5)
stack.pop()  # reveal: float
table = Table()
table["a"] = 1
table["a"]  # reveal: int


class Wrapper(object):
    def __init__(self):
        self.stream = open("a")

    def __getattr__(self, name):
        return getattr(self.stream, name)


Wrapper().tell()  # reveal: int


def of_unknown_objects(thing, name):
    thing.dimensions  # reveal: int
    thing.scaled(2)  # reveal: classes.Point
    thing.nobody_has_this  # reveal: Any
    thing.tell()  # reveal: int
    getattr(thing, name)  # reveal: Any
