import codecs


class Packer:
    def encode(self, form):
        return form


def convert(data):
    codecs.encode(data, "hex"), data.decode("utf-8"), data.encode(), Packer().encode("base64")
    try:
        return data.encode("hex")
    except (AttributeError, LookupError):
        return data.hex()
