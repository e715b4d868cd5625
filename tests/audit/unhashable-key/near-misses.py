class Tag:
    def __eq__(self, other):
        return True


class Label(Tag):
    def __hash__(self):
        return 1


class Plain:
    pass


print({Label(), Plain(), Tag, frozenset([1])}, Tag() in [1], {id(Tag()): 1})
