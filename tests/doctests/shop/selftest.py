class Late(Exception):
    pass


def wait(days):
    """
    >>> wait(3)
    Traceback (most recent call last):
    Late: 3 days
    """
    raise Late("%d days" % days)


if __name__ == "__main__":
    import doctest
    print doctest.testmod().failed
