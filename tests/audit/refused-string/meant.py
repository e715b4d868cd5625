def label(value):
    if not isinstance(value, str):
        raise TypeError(value)


label(b"a")
