import sys
from urllib.request import HTTPError

try:
    import cPickle as pickle
except ImportError:
    import pickle
try:
    from itertools import izip as zip
except ImportError:
    pass
try:
    import bsddb
except ImportError:
    bsddb = None
try:
    from collections.abc import Mapping
except ImportError:
    from collections import Mapping
try:
    import hashlib

    digest = hashlib.md5()
except Exception:
    import md5
if sys.version_info < (3, 8):
    from time import clock
print(zip, pickle, bsddb)
try:
    import _imp
except ImportError:
    import imp as _imp
