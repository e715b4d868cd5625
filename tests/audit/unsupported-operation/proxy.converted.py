class Proxy:
    def __getattr__(self, name):
        return getattr([], name)


print(len(Proxy()))  # will-fail: `__getattr__` does not serve
Proxy()[0] = 1  # will-fail: has no `__setitem__`
