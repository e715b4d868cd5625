from library import Number


class Angle:
    def __float__(self):
        return 1.5

    def __round__(self, digits=None):
        return 2

    def __div__(self, other):
        return self

    __truediv__ = __div__


class Foreign(Number):
    def __float__(self):
        return 1.5


class Length:
    def __float__(self):
        return 1.5


print(round(Angle()), Angle() / 2, round(Foreign()), round(float(Length())))
