class Name:
    def __str__(self):
        return self.text.encode("utf-8")  # will-fail: __str__ returns bytes

    def __repr__(self):
        return b"<Name>"  # will-fail: __repr__ returns bytes
