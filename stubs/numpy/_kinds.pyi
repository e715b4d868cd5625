from _unwart import ArrayLike, Index
from typing import Any, TypeVar

from numpy import ndarray

_T = TypeVar("_T")

# The builtins, whose names numpy takes for things of its own.
Truth = bool
Whole = int
Real = float

Bools = ndarray[bool]
Ints = ndarray[int]
Floats = ndarray[float]
Shape = Index | tuple[int, ...]

def to_bools(*args: Any, **options: Any) -> Bools: ...
def to_ints(*args: Any, **options: Any) -> Ints: ...
def to_floats(*args: Any, **options: Any) -> Floats: ...
def to_same(a: ArrayLike[_T], /, *args: Any, **options: Any) -> ndarray[_T]: ...

# A second argument would be the array to write to, which has a type of its own.
def each_same(x: ArrayLike[_T], /) -> ndarray[_T]: ...
