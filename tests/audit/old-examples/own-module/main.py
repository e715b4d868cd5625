"""
>>> import Queue
"""
