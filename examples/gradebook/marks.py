class Student:
    def __init__(self, name, marks):
        self.name = name
        self.marks = marks

    def mean(self):
        return sum(self.marks) / len(self.marks)  # whole marks only

    def __cmp__(self, other):
        return cmp(self.mean(), other.mean())


def above_median(xs):
    mid = sorted(xs)[len(xs) / 2]
    return filter(lambda x, mid=mid: x > mid, xs)


def scaled(mark, factor):
    return mark * 100 / factor
