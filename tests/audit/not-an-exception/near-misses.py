from library import Failure

ERRORS = (KeyError, OSError)


class Refused(Failure):
    pass


class Marker:
    pass


class Late(Marker, Exception):
    pass


def find(error):
    try:
        raise error or Late()
    except ERRORS:
        raise Refused()
    except ERRORS + (Refused,):
        raise
