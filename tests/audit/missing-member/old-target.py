import types

kind = types.NoneType  # may-fail: type(None)
