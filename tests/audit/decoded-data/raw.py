import hashlib, pickle, struct


def as_text(value, encoding="utf-8"):
    return value.decode(encoding) if isinstance(value, bytes) else value  # may-fail: for what it is given at example.py:10


hashlib.md5(b"a").digest().decode()  # may-fail: data from `.digest()` at example.py:8 need not be text
str(pickle.dumps([1]), "ascii")  # may-fail: `pickle.dumps`
as_text(struct.pack(">H", 200))  # may-fail: `struct.pack`
