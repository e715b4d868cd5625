def convert(count):
    str = str  # will-fail: UnboundLocalError
    range = list(range(count))  # will-fail: range is read here
