"""
>>> print total  # may-fail: a print statement
>>> list(xrange(2))  # may-fail: the builtin xrange
[0, 1]
>>> name()
[u'a']  # may-fail: expects u'..'
>>> out = open("guests", "w")
>>> out.write("Ada")  # may-fail: write returns a number
>>> stock()
{'a': 1, 'c': 3}
>>> refuse()  # check: Refusal with its module's name
Traceback (most recent call last):
Refusal: no
"""
import doctest
