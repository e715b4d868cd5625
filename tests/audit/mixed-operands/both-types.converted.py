def is_root(label):
    return label == ""  # may-fail: bytes (from `.encode()` at example.py:5)


is_root("www"), is_root("www".encode("idna"))
