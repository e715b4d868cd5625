import struct, sys


def dump():
    sys.stdout.write(struct.pack("i", 1))
    sys.stdout.write(struct.pack("i", 2))
