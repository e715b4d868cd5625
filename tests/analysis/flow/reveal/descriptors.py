from werkzeug.utils import cached_property


class lazy(object):
    def __init__(self, function):
        self.function = function

    def __get__(self, instance, owner):
        return self.function(instance)


def readonly(function):
    return property(function)


def logged(function):
    return function


class Account(object):
    @property
    def balance(self):
        return 1.5

    @balance.setter
    def balance(self, amount):
        amount  # reveal: float

    @balance.deleter
    def balance(self):
        pass

    def get_number(self):
        return 1

    number = property(get_number)
    opaque = lazy(len)

    @cached_property
    def by_library(self):
        return 1j

    @lazy
    def by_class(self):
        return u""

    @readonly
    def by_function(self):
        return True

    @logged
    def still_a_method(self):
        return 1

    @staticmethod
    def rate(years):
        return years  # reveal: int

    @classmethod
    def create(cls, amount):
        cls  # reveal: type[descriptors.Account]
        amount  # reveal: float
        return cls()

    def old_static(value):
        return value  # reveal: complex

    old_static = staticmethod(old_static)

    def old_class(cls):
        return cls

    old_class = classmethod(old_class)

    def plain(self, value):
        return value  # reveal: int | float

    short = lambda self: self


account = Account()
account.balance = 2.5
account.balance  # reveal: float
account.number  # reveal: int
account.opaque  # reveal: Any
account.by_library  # reveal: complex
account.by_class  # reveal: unicode
account.by_function  # reveal: bool
account.still_a_method  # reveal: function
account.still_a_method()  # reveal: int
account.rate(1)
Account.rate(2)
Account.create(1.5)  # reveal: descriptors.Account
account.old_static(1j)
Account.old_class()  # reveal: type[descriptors.Account]
Account.plain(account, 1)
bound = account.plain
bound(1.5)
account.short()  # reveal: descriptors.Account
