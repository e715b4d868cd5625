class Meta(type):
    pass


class Box:
    __metaclass__ = Meta  # may-fail: metaclass=

    def __nonzero__(self):  # may-fail: define __bool__
        return False

    def __cmp__(self, other):  # may-fail: cannot be ordered
        return 0

    def __div__(self, other):  # may-fail: define __truediv__
        return self

    def __iter__(self):
        return self

    def next(self):  # will-fail: define __next__
        raise StopIteration


class Base:
    def __nonzero__(self):
        return True

    __bool__ = __nonzero__


class Empty(Base):
    def __nonzero__(self):  # may-fail: define __bool__
        return False
