"""
>>> from shop.stock import label
>>> label(7 / 2), {1: 2}.keys()
('3 left', [1])
"""


def list():
    return "shelves"
