from typing import Any

from ._hash import Hash

def new(key: bytes, msg: bytes = ..., digestmod: Any = ...) -> Hash: ...
