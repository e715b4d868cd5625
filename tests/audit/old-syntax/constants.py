import sys

if sys.version_info < (2, 3):
    True = 1  # will-fail: remove the assignment
    False = 0
