def column(value):
    if isinstance(value, bool):
        return "FLAG"
    elif isinstance(value, int):
        return "INTEGER"
    elif isinstance(value, int):  # may-fail: always false, after that for int at example.py:4
        return "NUMERIC"


def text(value):
    if type(value) is str:
        return value
    log(value)
    if type(value) == type(""):  # may-fail: str and unicode are one
        return value.decode()


def decoded(value):
    if isinstance(value, str):
        if not isinstance(value, str):  # may-fail: always true
            value = str(value, "utf-8")
    return value


def is_encoded(value):
    return isinstance(value, str) and not isinstance(value, str)  # may-fail: always true


def by_kind(kind, size):
    if kind in (int, float):
        size = 4
    elif kind is int:  # may-fail: always false
        size = 8
    if size > 1:
        first()
    elif size > 1:  # may-fail: repeats the test
        second()
