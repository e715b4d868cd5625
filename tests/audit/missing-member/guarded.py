import inspect, sys, time, types, unittest
import operator

operator.div = operator.truediv
half = operator.div(1, 2)
kind = types.NoneType
HAS_CLOCK = hasattr(time, "clock")
now = time.clock if HAS_CLOCK else time.time
now = time.perf_counter if hasattr(time, "perf_counter") else time.clock
try:
    now = time.clock
except AttributeError:
    now = time.perf_counter


def describe(function, string):
    if sys.version_info >= (3, 5):
        return inspect.signature(function), string.join("ab")
    return inspect.getargspec(function)


@unittest.skipIf(sys.version_info >= (3, 13), "gone")
def test_suite():
    return unittest.makeSuite(unittest.TestCase)
