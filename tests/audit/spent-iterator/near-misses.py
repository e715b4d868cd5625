def branches(words, wide):
    sizes = map(len, words)
    if wide:
        total = max(sizes)
    else:
        total = min(sizes)
    return total


def early(words, wide):
    sizes = map(len, words)
    if wide:
        return max(sizes)
    return min(sizes)


def anew(rows):
    for row in rows:
        cells = map(str, row)
        print(",".join(cells))
    cells = map(str, rows)
    cells = filter(None, cells)
    return list(cells)


def in_parts(lines):
    stripped = map(str.strip, lines)
    for line in stripped:
        if not line:
            break
    return list(stripped)


def view(table):
    keys = table.keys()
    return min(keys), max(keys)
