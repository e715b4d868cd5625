def listed(value):
    return list(value) if hasattr(value, "__iter__") and not isinstance(value, str) else [value]


def is_iterable(value):
    return hasattr(value, "__iter__")


listed("name")
