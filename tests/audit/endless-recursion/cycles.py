class Token:
    def __str__(self):
        return str(self).encode("latin-1")  # will-fail: calls __str__ again

    def __contains__(self, key):
        return key in self  # will-fail: __contains__

    def items(self):
        """The pairs."""
        return [pair for pair in self.items()]  # will-fail: items


class Flag(int):
    def __repr__(self):
        return "<Flag %s>" % self  # will-fail: __repr__


class Label:
    def __str__(self):
        return self.text()  # will-fail: __str__

    def text(self):
        return str(self)


def range(stop):
    return list(range(stop))  # will-fail: calls range again
