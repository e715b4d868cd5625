from typing import Any, overload

# With `strings_only`, what is no string stays as it is.
@overload
def force_str(s: Any, encoding: str = ..., *, errors: str = ...) -> str: ...
@overload
def force_str(s: Any, encoding: str = ..., strings_only: Any = ..., errors: str = ...) -> Any: ...
force_text = force_unicode = smart_str = smart_text = smart_unicode = force_str

@overload
def force_bytes(s: Any, encoding: str = ..., *, errors: str = ...) -> bytes: ...
@overload
def force_bytes(s: Any, encoding: str = ..., strings_only: Any = ..., errors: str = ...) -> Any: ...
smart_bytes = force_bytes

def iri_to_uri(iri: Any) -> str: ...
filepath_to_uri = iri_to_uri
