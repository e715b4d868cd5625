import imp  # will-fail: removed in Python 3.12
