def load(source):
    if isinstance(source, str):  # may-fail: bytes fails this test
        return source
    return source.read()  # may-fail: bytes gets here


load(b"data")


class Reader:
    def __init__(self, stream):
        if isinstance(stream, str):  # may-fail: has no .read at example.py:20
            self.text = stream
        elif isinstance(stream, str):
            self.raw = stream
        else:
            self.stream = stream

    def fill(self):
        return self.stream.read(1024)  # may-fail: past the test
