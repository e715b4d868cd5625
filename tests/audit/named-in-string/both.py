import importlib, sys, time
from unittest import mock

importlib.import_module("pickle")
mock.patch("time.clock", create=True)
now = getattr(time, "clock", time.time)
IS_OLD = hasattr(sys, "maxint") or hasattr({}, "iteritems")
try:
    __import__("cPickle")
except ImportError:
    import pickle


def is_stream(value):
    return hasattr(value, "next") or hasattr(value, "__next__")


def pairs(source):
    return source.iteritems() if hasattr(source, "iteritems") else source.items()
