print "one"  # will-fail: convert the file
print "two"
try:
    size = 1L  # will-fail: an L suffix
except ValueError, error:  # will-fail: a comma before its name
    print >>log, error
