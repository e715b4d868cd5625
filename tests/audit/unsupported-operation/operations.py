class Angle:
    def __float__(self):  # will-fail: needs `__round__`
        return 1.5

    def __div__(self, other):
        return self

    def __hex__(self):
        return "0x1"

    def next(self):
        return 1


print(round(Angle(), 2))  # will-fail: Angle has no `__round__`
print([round(each) for each in [Angle(), 2.5]])  # may-fail: Angle has no `__round__`
print(Angle() / 2)  # will-fail: Angle has no `__truediv__`
print(Angle() // 2)  # will-fail: Angle has no `__floordiv__`
print(hex(Angle()))  # will-fail: Angle has no `__index__`
print(next(Angle()))  # will-fail: Angle has no `__next__`
