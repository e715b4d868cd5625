# A local variable has the value that the ways through the code give it at each place.
import sys


def rebinding():
    x = 1
    x  # reveal: int
    x = 1.5
    x  # reveal: float
    a = b = None
    b  # reveal: None
    del a


def branches(flag, other):
    if flag:
        x = 1
    elif other:
        x = 1.5
    else:
        x = None
    x  # reveal: int | float | None
    y = 1 if flag else u"a" if other else 2j  # reveal: int | complex | unicode


def ways_that_end(flag):
    x = 1
    if flag == 1:
        x = 1.5
        return
    if flag == 2:
        x = None
        raise ValueError
    if flag == 3:
        x = []
        sys.exit(1)
    if 0:
        x = u""
    x  # reveal: int


def loops(flag):
    x = 0
    while flag:
        x  # reveal: int | float
        x = x + 0.5
    for item in [1, 2]:  # reveal: int
        if flag:
            found = item
            break
    else:
        found = None
    found  # reveal: int | None


def continuing(rows):
    x = 1
    for row in rows:
        x  # reveal: int | None
        if row:
            x = None
            continue
        x = 2


def endless(flag):
    x = None
    while 1:
        x = 1.5
        if flag:
            break
    x  # reveal: float


def attempts(risky):
    x = None
    try:
        risky()
        x = 1
        risky()
    except ValueError, error:
        x  # reveal: int | None
        error  # reveal: builtins.ValueError
        x = 1.5
    except (KeyError, IOError) as error:
        error  # reveal: builtins.IOError | builtins.KeyError
        raise
    else:
        x  # reveal: int
    x  # reveal: int | float


def failed_assignment(text):
    x = None
    try:
        x = int(text)
    except ValueError:
        x  # reveal: None


def cleanup(risky):
    x = None
    try:
        risky()
        x = 1
    finally:
        x  # reveal: int | None
        done = True
    x  # reveal: int
    done  # reveal: bool


def alternatives(flag):
    maybe = 1 if flag else None
    maybe or 1.5  # reveal: int | float
    flag and 1 or 2  # reveal: int
    not flag  # reveal: bool
    flag < 1 < 2  # reveal: bool


def only_for_python_2():
    if sys.version_info[0] < 3:
        x = 1.5
    else:
        x = 1
    x  # reveal: int


def comprehensions():
    [n * 0.5 for n in range(3)]  # reveal: list[float]
    # Python 2 lets the variable of a list comprehension out.
    n  # reveal: int
    {k: k > 1 for k in range(3)}  # reveal: dict[int, bool]
    {k for k in (1, None) if k is not None}  # reveal: set[int]
    (k for row in [[1.5]] for k in row)  # reveal: iterator[float]
