import hashlib, struct


def frame(size):
    head = struct.pack(">H", size)
    if head == "\0\0":  # will-fail: they are never equal
        return None
    if head in ("\0\1", "\0\2"):  # will-fail: `in` never finds it
        return None
    if "\n" in head:  # will-fail: `in` raises TypeError
        return None
    if " " <= head[:1] < b"~":  # will-fail: `<=` raises TypeError
        return None
    return "HDR" + head  # will-fail: bytes (from `struct.pack` at example.py:5)


def signed(words):
    text = " ".join(words)
    text += hashlib.md5(b"key").digest()  # will-fail: `+` raises TypeError
    return "".join([struct.pack("B", 1), struct.pack("B", 2)])  # will-fail: `join` raises TypeError
