import os


def main():
    data = os.urandom(4)
    ord(data[0])  # will-fail: `ord` raises TypeError
    if data[0] == b"\0":  # will-fail: no string ever equals it
        return
    if data[-1] in ("\r", "\n"):  # will-fail: `in` never finds it
        return
    if data[-1] in "\r\n":  # will-fail: `in` raises TypeError
        return
    kept = []
    for each in data:
        each.lower()  # will-fail: `.lower()` raises AttributeError
        print("\\" + each)  # will-fail: `+` raises TypeError
        if each >= "\x80":  # will-fail: `>=` raises TypeError
            kept.append(each)
    return b"".join(kept)  # will-fail: `join` raises TypeError
