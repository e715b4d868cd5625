import __main__
import json
import redis
from yaml import safe_load

try:
    from . import prices
except ImportError:
    import prices
