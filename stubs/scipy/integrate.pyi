from typing import Any

from numpy._kinds import Floats, to_floats

trapz = simps = cumtrapz = romberg = to_floats

def quad(func: Any, a: Any, b: Any, args: Any = ...) -> tuple[float, float]: ...
def odeint(func: Any, y0: Any, t: Any, args: Any = ...) -> Floats: ...
