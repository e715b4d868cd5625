# SciPy offered all of numpy under its own name.
from numpy import *
from numpy.random import rand as rand, randn as randn
