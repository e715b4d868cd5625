class Atlas: ...
class Pages(dict): ...


try:
    Pages()["Peru"] = 1
except AttributeError:
    pass
try:
    len(Atlas())
except AttributeError:
    pass
except TypeError:
    pass
