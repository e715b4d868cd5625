def is_root(label):
    return label == ""  # may-fail: they are never equal


is_root("www"), is_root("www".encode("idna"))
"a" + b"b"  # will-fail: `+` raises
