new = object.__new__


class Real(object):
    def __new__(cls):
        return super(Real, cls).__new__(cls)  # reveal: number_classes.Real

    def __add__(self, other):
        other = convert(other)
        if other is NotImplemented:
            return other
        return new(Real)


def convert(value):
    return value if isinstance(value, int) else NotImplemented


def generate(name):
    space = {}
    exec "def %s(a, b): return a" % name in space
    return space[name]


Real.__mul__ = Real.__rmul__ = generate("__mul__")
Real.__lshift__ = generate("__lshift__")
Real() + 1  # reveal: number_classes.Real
2 * Real() * 3  # reveal: number_classes.Real
Real() << Real()  # reveal: Any


class Shape(object):
    def scale(self, factor, label):
        pass


class Unused(Shape):
    def scale(self, factor, label):
        factor  # reveal: float | Any
        label  # reveal: Any


Shape().scale(1.5, "x")

import vendor
vendor.Context()  # reveal: vendor.Context
vendor.__context__.Limit()  # reveal: Any
