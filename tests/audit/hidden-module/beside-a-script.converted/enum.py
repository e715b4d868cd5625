RED = 1  # may-fail: in the place of the library
