def close(files):
    map(lambda each: each.close(), files)  # will-fail: never called
    if not filter(None, files):  # may-fail: true even if it is empty
        return None
    left = filter(None, files)  # may-fail: needs a list
    return left or []  # may-fail: true even if it is empty
