class Tag:
    def __eq__(self, other):  # will-fail: takes `__hash__` away from Tag
        return True


class Label(Tag):
    pass


counts = {}
counts[Tag()] = 1  # will-fail: Tag has `__eq__` but no `__hash__`
print(set([Label()]))  # will-fail: Tag has `__eq__` but no `__hash__`
print((1, Tag()) in {(1, 2)})  # will-fail: cannot be hashed here
print({}.get(bytearray(2)))  # will-fail: Put `bytes()` around it
print({[1]: 2})  # will-fail: a list cannot be hashed
print({1: 2}[:1])  # will-fail: a dict cannot be sliced
