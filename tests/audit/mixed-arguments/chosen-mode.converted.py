def save(path, newline):
    if newline:
        mode = "wb"
    else:
        mode = "w"
    open(path, mode).write("line")  # may-fail: is written to a file that takes bytes


class Reader:
    def __size(self, data):
        return data.split(b":")  # will-fail: text (from a literal at example.py:14)


Reader()._Reader__size("a:b")
