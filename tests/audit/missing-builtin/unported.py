print unicode(1), xrange(2)
