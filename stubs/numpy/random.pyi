from _unwart import RawBytes
from typing import Any

from ._kinds import Floats, Shape, to_floats, to_ints, to_same

def rand(*shape: int) -> Floats: ...
randn = rand

def random(size: Shape = ...) -> Floats: ...
random_sample = ranf = sample = standard_normal = random

uniform = normal = multivariate_normal = lognormal = exponential = gamma = beta = chisquare = dirichlet = to_floats
randint = random_integers = binomial = poisson = geometric = multinomial = to_ints
permutation = choice = to_same

def bytes(length: int) -> RawBytes: ...

class RandomState:
    def __init__(self, seed: Any = ...) -> None: ...
    def rand(self, *shape: int) -> Floats: ...
    randn = rand
    def uniform(self, *args: Any, **options: Any) -> Floats: ...
    normal = random_sample = standard_normal = multivariate_normal = exponential = gamma = beta = uniform
    randint = binomial = poisson = to_ints
