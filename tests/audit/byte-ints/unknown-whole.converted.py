def unescape(data):
    for each in data:
        if each == b"\xff":  # may-fail: an item of bytes is an int
            break
    return data[0] != b"x"  # may-fail: an item of bytes is an int


def blank(lines=(b"a", b"\n")):
    return [line for line in lines if line == b"\n"]


for line in b"a\nb":
    line[-1]  # will-fail: indexing it raises TypeError
