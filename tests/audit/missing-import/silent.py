import sys

try:
    from htmlentitydefs import name2codepoint  # may-fail: hides that
except ImportError:
    name2codepoint = {}
try:
    import Tkinter  # will-fail: use tkinter
except ImportError:
    sys.exit("no toolkit")
print(name2codepoint)
