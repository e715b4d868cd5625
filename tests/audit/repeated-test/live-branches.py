def live(value, other, stream):
    if type(value) is int:
        first()
    elif isinstance(value, int):
        second()
    elif isinstance(other, int):
        third()
    if isinstance(value, str) and value:
        return 1
    elif isinstance(value, (str, bytes)):
        return 2
    if stream.read():
        first()
    elif stream.read():
        second()


def rebound(value):
    if isinstance(value, str):
        return value
    value = value.name
    if isinstance(value, str):
        return value.upper()


def looped(value):
    if isinstance(value, str):
        return value
    while value:
        if isinstance(value, str):
            break
        value = value.inner


def harmless(value):
    if isinstance(value, int) or isinstance(value, int):
        return 1
    if isinstance(value, str):
        return value
    elif isinstance(value, str):
        return value
