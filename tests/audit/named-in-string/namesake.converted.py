class Pager:
    def next(self):
        return 1


def is_stream(value):
    return hasattr(value, "next")  # may-fail: finds nothing
