import operator


class Atlas:
    def __getitem__(self, land): ...


atlas = Atlas()
try:
    atlas["Peru"] = atlas["Chile"]  # will-fail: without __setitem__
except AttributeError:
    pass
case.assertRaises(AttributeError, operator.delitem, atlas, "Peru")  # will-fail: without __delitem__
