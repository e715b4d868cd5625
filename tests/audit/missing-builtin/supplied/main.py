from compat import *

print(unicode(1), xrange(2))
