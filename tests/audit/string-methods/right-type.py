def as_text(value):
    return value.decode() if isinstance(value, bytes) else value


class Codec:
    def decode(self, data):
        return data


as_text("a"), as_text(b"a").encode(), Codec().decode("a"), bytes("a", "ascii"), str(b"a", "ascii"), bytes(3)
