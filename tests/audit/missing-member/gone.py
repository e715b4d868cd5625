import base64, string, sys, unittest
from types import *

words = string.join(["a"], " ")  # will-fail: b.join(a)
data = base64.decodestring(b"")  # will-fail: use base64.decodebytes
suite = unittest.makeSuite(unittest.TestCase)  # may-fail: removed in Python 3.13
kind = InstanceType  # will-fail: raises NameError
sys.exitfunc = print  # will-fail: atexit.register
if sys.version_info >= (3, 13):
    unittest.findTestCases(sys)  # will-fail: removed in Python 3.13
try:
    data = base64.encodestring(data)  # may-fail: hides that
except AttributeError:
    data = b""
