def small(value): ...
def large(value): ...

NAMES = {int: "int", float: "float", int: "long"}  # may-fail: int and long are one
PAIRS = [(str, small), (str, large)]  # may-fail: str has another entry

register(int, small)
register(float, small)
register(int, large)  # may-fail: example.py:7


class Writer:
    dispatch = {}

    def plain(self): ...
    dispatch[str] = plain

    def wide(self): ...
    dispatch[str] = wide  # may-fail: str and unicode are one


@show.register(int)
def first(value): ...
@show.register(int)  # may-fail: int has another entry
def second(value): ...
