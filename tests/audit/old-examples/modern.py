"""
print "only prose"

>>> from functools import reduce
>>> reduce(max, [1])
1
>>> file.read()
"the u'a' and 1L of a string"
>>> print(size)
10L of water
>>> print 1  # doctest: +SKIP
>>> unicode("a")
Traceback (most recent call last):
NameError: name 'unicode' is not defined
>>> stock()
{'a': 1, 'c': 3}
"""
import doctest
