import os
from datetime import time
from decimal import Decimal

time(1, 2, 3, Decimal("4.5").to_integral())  # may-fail: this may be a decimal.Decimal
time(1, 2, 3, int(Decimal("4.5")))


def draw(bits, entropy=None):
    if entropy is None:
        entropy = os.urandom
    return entropy(bits / 8)  # will-fail: must be an int
