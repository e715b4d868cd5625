from numpy import *
from numpy.fft import *
from numpy.linalg import *
from numpy.random import normal as normal, rand as rand, randint as randint, randn as randn, uniform as uniform
