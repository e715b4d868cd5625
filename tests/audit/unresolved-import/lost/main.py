from . import shop  # may-fail: in no package
from shop.prices import RATE, TAX  # will-fail: does not bind `TAX`
