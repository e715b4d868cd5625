from UserDict import UserDict


class Weights(list):
    pass


class Counts(dict):
    pass


class Prices(UserDict):
    def fill(self):
        self.data[1] = 2.5


Weights([1.5])[0]  # reveal: float
Counts({1: 2})[1]  # reveal: int
Prices()[1]  # reveal: float
