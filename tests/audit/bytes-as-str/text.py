import sys


class Name:
    def __str__(self):
        if sys.version_info[0] < 3:
            return self.text.encode("utf-8")
        return self.text

    def __repr__(self):
        return self.encoder.encode(self.value)

    def __bytes__(self):
        return self.text.encode("utf-8")
