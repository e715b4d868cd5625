from toolkit import *

steps = xrange(3)  # may-fail: unless something else binds it
