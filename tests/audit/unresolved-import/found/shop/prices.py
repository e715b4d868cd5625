from .base import *

RATE = 1
