import datetime
from decimal import Decimal
from fractions import Fraction

n = len([])
n / 2  # reveal: int
n / 2.0  # reveal: float
n // 2.0  # reveal: float
n % 2  # reveal: int
n * 1j  # reveal: complex
True + True  # reveal: int
-n  # reveal: int
~n  # reveal: int
-(n * 0.5)  # reveal: float
n ** 2  # reveal: int
n ** -1  # reveal: float
n << 2  # reveal: int
"-" * n  # reveal: text
"a" + u"b"  # reveal: unicode
"%d" % n  # reveal: text
u"%d" % n  # reveal: unicode
`n`  # reveal: text
n += 0.5  # reveal: float

Decimal("1") / 3  # reveal: decimal.Decimal
1 + Fraction(1, 2)  # reveal: fractions.Fraction
today = datetime.date(2000, 1, 1)
today - today  # reveal: datetime.timedelta
today + datetime.timedelta(1)  # reveal: datetime.date


def with_the_unknown(a, b, c, d):
    a / b  # reveal: Any
    a * 0.5  # reveal: float
    -a  # reveal: Any
    c & 255  # reveal: int
    ~d  # reveal: int


def known_by_use(index, bound, step, shift):
    [1.5][index]
    range(bound + step)
    1 << shift
    index  # reveal: int
    bound  # reveal: int
    step  # reveal: int
    shift  # reveal: int


def power(exponent):
    return 2 ** exponent  # reveal: int | float


power(2)
power(-2)


def power_of_ten(places, holder):
    pow(10, places, 7)  # reveal: int
    if places >= 0:
        10 ** places  # reveal: int
    else:
        10 ** places  # reveal: int | float
    0 if places < 0 else 10 ** places  # reveal: int
    if holder.places > 0:
        10 ** holder.places  # reveal: int
        10 ** places  # reveal: int | float
    if places < 0:
        return
    10 ** places  # reveal: int


class Precision(object):
    places = -2


power_of_ten(-2, Precision())
