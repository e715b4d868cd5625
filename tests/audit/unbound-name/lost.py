names = [row for row in "ab"]
print(row)  # will-fail: keeps its variable to itself
print(__builtin__.len)  # will-fail: use builtins


class Grid:
    size = 3
    cells = [size for _ in range(size)]  # will-fail: does not see the names of its class


def load(code):
    exec(code)
    return fare  # will-fail: cannot bind a local


def pack():
    return struct.pack("B", 1)  # will-fail: import it
