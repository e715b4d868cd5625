def encoded(value):
    if isinstance(value, str):
        value = value.encode("utf-8")
    return value


def kind(value):
    if isinstance(value, str):
        return "text"
    return "data" if isinstance(value, bytes) else "other"


def only_text(value):
    return isinstance(value, str)


encoded(b"a"), kind(b"a"), only_text("a")
