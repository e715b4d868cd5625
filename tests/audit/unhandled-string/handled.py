def load(source):
    if isinstance(source, str):
        return source
    if isinstance(source, bytes):
        return source.decode()
    return source.read()


def load_path(source):
    if isinstance(source, str):
        source = open(source)
    return source.read()


load(b"data")
load_path("name")


def same(value):
    return value


def parse(source):
    if isinstance(source, str):
        return source
    return source.read()


same(b"data")
parse(same("text"))
