class Tree:
    def size(self):
        return 1 + sum(child.size() for child in self.children)

    def depth(self, left):
        return left and self.depth(left - 1)

    def walk(self):
        yield self.walk()

    def close(self):
        if self.done():
            return
        self.close()

    def __repr__(self):
        return "<%s>" % str(self)

    def __str__(self):
        return self.name

    def len(self):
        return len(self)


class Failure(Exception):
    def __repr__(self):
        return str(self)


class Point(tuple):
    def __str__(self):
        return "%s" % self


def test_limit():
    def overflow():
        return overflow()
