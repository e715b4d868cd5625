import os


def main(integer_types):
    data = os.urandom(4)
    ord(data[0:1]), data[0] == 0, data[0] in b"\r\n", data[0] + 1, bytes([data[0]]) + b"a"
    first = data[0] if isinstance(data[0], integer_types) else ord(data[0])
    return first, [ord(each) for each in "text"], [part.lower() for part in data.split()]
