class Refused(Exception):
    pass


class Till(object):
    class Jammed(Exception):
        pass
