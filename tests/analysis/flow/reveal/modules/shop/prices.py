TAX = 0.2
_SECRET = 1
discount = None


def rounded(amount):
    amount  # reveal: float
    discount  # reveal: float | None
