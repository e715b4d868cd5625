class Model(metaclass=Registry):
    pass


def is_model(cls, other):
    return isinstance(cls, type(Model)) or isinstance(cls, type(other))
