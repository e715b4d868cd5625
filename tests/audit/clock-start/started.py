import time

time.perf_counter()  # may-fail: does not start the clock
