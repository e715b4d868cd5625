def listed(value):
    return list(value) if hasattr(value, "__iter__") else [value]  # may-fail: a string has __iter__ now


listed("name")
