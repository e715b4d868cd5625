def run(ready):
        start = 1
	return start  # will-fail: indent with spaces only
