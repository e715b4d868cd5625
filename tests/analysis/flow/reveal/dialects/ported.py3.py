def data():
    return b"a"


def name():
    return "a"


def half(n):
    return n / 2
