import os.path as paths
import shop.parts.bolts
import shop.prices as prices
from math import *
from shop import Cart, parts
from shop.listed import *
from shop.prices import *

shop  # reveal: module
shop.parts.bolts.LENGTH  # reveal: float
parts.bolts.LENGTH  # reveal: float
Cart()  # reveal: shop.cart.Cart
Cart().total()  # reveal: float
prices.missing  # reveal: Any
paths.getsize("a")  # reveal: int
__name__  # reveal: text

# A star takes the public names, or those in `__all__`.
TAX  # reveal: float
_SECRET  # reveal: Any
OFFERED  # reveal: int
WITHHELD  # reveal: Any
sqrt(2)  # reveal: float

prices.discount = 0.5
prices.rounded(1.5)
tag = "a"  # reveal: bytes
shop.parts.bolts.checksum(tag)
