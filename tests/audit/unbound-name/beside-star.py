from math import *


def load(code):
    exec(code)
    return floor(fare * pi)  # may-fail: cannot bind a local
