import six

__metaclass__ = type


class Cursor:
    def next(self):
        return 1


class Base:
    def __bool__(self):
        return self.__nonzero__()

    def __div__(self, other):
        return self

    __truediv__ = __div__


class Empty(Base):
    def __nonzero__(self):
        return False


@six.python_2_unicode_compatible
class Label:
    def __unicode__(self):
        return ""


class Row:
    if six.PY2:

        def __getslice__(self, start, stop):
            return self
