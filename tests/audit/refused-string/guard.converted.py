import struct


def store(record):
    if not (type(record) is list or type(record) is str):  # may-fail: fails this test for str
        raise TypeError(record)  # may-fail: this is raised for the bytes
    return record


def validate(field):
    if isinstance(field, str) and len(field) == 2:  # may-fail: fails this test for str
        return field
    raise ValueError(field)  # may-fail: this is raised for the bytes


def look_up(table, key):
    if isinstance(key, str):  # may-fail: fails this test for str
        key = len(key)
    return table[key]


store(struct.pack("B", 1))
validate(struct.pack("H", 1))
look_up({}, struct.pack("H", 1))
