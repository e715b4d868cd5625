import prices  # will-fail: from . import prices
from prices import RATE  # will-fail: from .prices import

try:
    import prices as optional  # may-fail: always runs
except ImportError:
    optional = None


def load():
    for name in ("prices", "other"):
        __import__(name, globals())  # will-fail: level=1
