def parse(source):
    return compile(source, "", "eval")


def formula(source):
    source = "\ufeff" + source  # will-fail: byte-order mark
    return parse(source)
