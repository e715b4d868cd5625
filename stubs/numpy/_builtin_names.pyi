from typing import Any

from ._kinds import Real, Truth, Whole, each_same, to_floats, to_same

abs = each_same
max = min = round = to_same
complex = to_floats

def bool(*args: Any) -> Truth: ...
def float(*args: Any) -> Real: ...
def int(*args: Any) -> Whole: ...
long = int
