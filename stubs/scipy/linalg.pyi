from typing import Any

from numpy._kinds import Floats, Ints, to_floats

norm = det = inv = pinv = solve = solve_triangular = cholesky = cho_solve = expm = logm = eigvals = svdvals = to_floats

def svd(a: Any, full_matrices: Any = ...) -> tuple[Floats, Floats, Floats]: ...
def eig(a: Any, b: Any = ...) -> tuple[Floats, Floats]: ...
eigh = eig

def lstsq(a: Any, b: Any, *options: Any, **more: Any) -> tuple[Floats, Floats, Ints, Floats]: ...
