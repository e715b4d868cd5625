from outside import load


def sphinx(count, ratio, data):
    """Does something.

    :param int count: how many
    :param ratio: how much
    :type ratio: float or None
    :type data: bytes
    :rtype: list of float
    """
    count  # reveal: int
    ratio  # reveal: float | None
    data  # reveal: bytes
    return load()


def epydoc(count, name):
    """
    @type count: C{int}
    @param name: what to call it
    @type name: unicode string
    @rtype: L{Shape}
    """
    count  # reveal: int
    name  # reveal: unicode
    return load()


def google(count, sizes, untyped):
    """Does something.

    Args:
        count (int, optional): How many.
        sizes (dict(int, float)): How large each is,
            untyped (int): which goes on from the line above.
        untyped: Anything.

    Returns:
        bool: Whether it worked.
    """
    count  # reveal: int
    sizes  # reveal: dict[int, float]
    untyped  # reveal: Any
    return load()


def numpy(x, y, count):
    """Does something.

    Parameters
    ----------
    x, y : float
        Where.
    count : int, default 3
        How many.

    Returns
    -------
    total : int
        The sum.
    mean : float
        The mean.
    """
    x  # reveal: float
    y  # reveal: float
    count  # reveal: int
    return load()


sphinx(load(), load(), load())  # reveal: list[float]
epydoc(load(), load())  # reveal: docstrings.Shape
google(load(), load(), load())  # reveal: bool
numpy(load(), load(), load())  # reveal: tuple[int, float]


class Shape(object):
    """The class's docstring lists the parameters of its constructor.

    :type width: float
    """

    def __init__(self, width):
        width  # reveal: float

    def resize(self, width):
        width  # reveal: Any


def callers_come_first(ratio):
    """:type ratio: int"""
    ratio  # reveal: float


callers_come_first(1.5)


def takes_bytes(data):
    """:type data: bytes"""


literal = "a"  # reveal: bytes
takes_bytes(literal)


def alternatives(commas, wrapped, numbers):
    """
    :type commas: int, long or float
    :type wrapped: int
        or float
    :type numbers: tuple(int)
    """
    commas  # reveal: int | float
    wrapped  # reveal: int | float
    numbers  # reveal: tuple[int, ...]
