class Blank:
    pass


def revive(cls):
    if isinstance(cls, type(Blank)):  # may-fail: every class passes
        thing = Blank()
        thing.__class__ = cls  # may-fail: raises TypeError
        return thing
