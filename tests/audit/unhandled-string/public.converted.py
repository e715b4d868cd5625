import io


def scan(source):
    if isinstance(source, bytes):  # may-fail: str fails this test
        source = io.BytesIO(source)
    return source.read(1)  # may-fail: str gets here
