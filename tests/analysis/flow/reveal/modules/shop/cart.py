# Python 2 looks in the package first.
import prices


class Cart(object):
    def total(self):
        return prices.TAX
