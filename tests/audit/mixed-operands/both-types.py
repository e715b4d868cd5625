def is_root(label):
    return label == ""


is_root("www"), is_root("www".encode("idna"))
