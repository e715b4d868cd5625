"""
>>> show_set()
set([1])
"""
import doctest
