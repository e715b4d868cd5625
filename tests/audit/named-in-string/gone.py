import importlib, string, sys
from unittest import mock

__import__("cPickle")  # will-fail: use pickle
importlib.import_module("imp")  # may-fail: removed in Python 3.12
sys.modules["__builtin__"]  # will-fail: raises KeyError
mock.patch("__builtin__.open")  # will-fail: use builtins
mock.patch("time.clock")  # will-fail: use time.perf_counter
mock.patch.object(sys, "maxint")  # will-fail: use sys.maxsize
getattr(string, "letters")  # will-fail: use string.ascii_letters


def is_stream(value):
    return hasattr(value, "next")  # may-fail: finds nothing


def name_of(function):
    return getattr(function, "func_name", "?")  # may-fail: use __name__
