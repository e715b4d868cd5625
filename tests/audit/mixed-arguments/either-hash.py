import hashlib


def digest(is_old):
    method = hashlib.md5 if is_old else hashlib.sha1
    return method("salt")  # will-fail: needs bytes
