from _unwart import RawBytes
from typing import Any

def PBKDF2(password: str | bytes, salt: bytes, dkLen: int = ..., count: int = ..., *args: Any, **options: Any) -> RawBytes: ...
