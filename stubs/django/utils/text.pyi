from _unwart import RawBytes
from typing import Any

def slugify(value: str, /, *args: Any, **options: Any) -> str: ...
get_valid_filename = wrap = slugify

def compress_string(s: bytes) -> RawBytes: ...
