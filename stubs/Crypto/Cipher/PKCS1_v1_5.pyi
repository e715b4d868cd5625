from typing import Any

from ._cipher import Cipher

def new(key: Any, *args: Any, **options: Any) -> Cipher: ...
