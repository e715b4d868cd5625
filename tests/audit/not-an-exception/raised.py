MISSING = "missing"  # may-fail: this is caught at example.py:14


class Refused:  # will-fail: Refused is raised at example.py:11
    pass


def find(table):
    try:
        if not table:
            raise Refused()  # will-fail: Derive it from Exception
        if len(table) > 1:
            raise "too long: %d" % len(table)  # will-fail: this str cannot be raised
    except MISSING:  # may-fail: this str cannot be caught
        pass
    except (KeyError, (OSError, EOFError)):  # may-fail: Write one flat tuple
        pass
