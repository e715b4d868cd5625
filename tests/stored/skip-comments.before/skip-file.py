print xrange(7 / 2)
# unwart: skip-file
