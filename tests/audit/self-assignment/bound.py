str = str


class Types:
    int = int


def convert(value, rows):
    global total
    value = value
    total = total + 1
    walk = lambda: walk()
    for index, row in enumerate(rows):
        last = last + row if index else row
