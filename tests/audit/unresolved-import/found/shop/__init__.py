from . import prices, data
from ._speedups import scan
from .data.rows import ROWS
from .lazy import anything
from .prices import RATE, BASE
from elsewhere import thing

try:
    from .local import *
except ImportError:
    pass
