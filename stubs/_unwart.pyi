# The types that these stubs have beyond those of Python. The solver knows each by its name.
from typing import Generic, TypeVar

_T = TypeVar("_T")

# Bytes that are never text, such as a digest, and bytes that are all ASCII.
class RawBytes(bytes): ...
class AsciiBytes(bytes): ...

# A number, an array or nested lists, whose numbers are _T. Where two meet, an int and a float give a float.
class ArrayLike(Generic[_T]): ...

# What names _T as the type of an array's items: `int`, `numpy.float32`, "f4".
class DTypeLike(Generic[_T]): ...

# Anything, but a quotient in it must be an integer.
class Index: ...
