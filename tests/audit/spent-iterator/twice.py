DIGITS = map(str, range(10))  # may-fail: needs a list


def is_digit(letter):
    return letter in DIGITS  # may-fail: runs a second time


def spread(words):
    sizes = map(len, words)  # will-fail: needs a list
    least = min(sizes)
    return max(sizes) - least  # will-fail: empty after it is read at example.py:10


def pairs(words):
    short = filter(None, words)  # may-fail: needs a list
    return [(a, b) for a in words for b in short]  # may-fail: runs a second time


class Table:
    def __init__(self, names, widths):
        self.columns = zip(names, widths)  # may-fail: needs a list

    def header(self):
        return [name for name, _ in self.columns]  # may-fail: runs a second time
