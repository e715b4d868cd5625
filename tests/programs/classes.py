class Version(object):
    def __init__(self, *parts):
        self.parts = parts
    def __cmp__(self, other):
        return cmp(self.parts, other.parts)
    def __nonzero__(self):
        return sum(self.parts)
    def __div__(self, n):
        return Version(*[part / n for part in self.parts])
    def __unicode__(self):
        return u".".join(map(unicode, self.parts))
    def __str__(self):
        return unicode(self).encode("ascii")

class Countdown:
    def __init__(self, n):
        self.n = n
    def __iter__(self):
        return self
    def next(self):
        if not self.n:
            raise StopIteration
        self.n -= 1
        return self.n

class Tape:
    def __len__(self):
        return 10
    def __getitem__(self, index):
        return "one"
    def __getslice__(self, start, stop):
        return start, stop

class Refused:
    def __init__(self, why):
        self.why = why

versions = [Version(2, 7), Version(1, 5, 2), Version(0)]
print max(versions), Version(2, 7) in versions, bool(versions[2]), Version(7, 3) / 2, len(set(versions))
clock = Countdown(3)
print clock.next(), list(clock), Tape()[2:-3], Tape()[2]
try:
    raise Refused, "no"
except Refused, e:
    print e.why
try:
    {}["key"]
except KeyError, error:
    pass
print error[0], error.message


class Tag(long):
    def __cmp__(self, other):
        if isinstance(other, tuple):
            other = other[0] * 10 + other[1]
        return super(Tag, self).__cmp__(long(other))


print Tag(12) == (1, 2), Tag(12) != (1, 2), Tag(12) >= (1, 3), (3).__cmp__(4), int.__cmp__(2, 1), len({Tag(1): 1})
