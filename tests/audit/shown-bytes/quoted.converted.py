def complain(item, data=b""):
    return "no %r in %r" % (item.encode("utf-8"), data)  # check: `%r` shows this with a b
