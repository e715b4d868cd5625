# A function that only hands a string back does not make its callers agree.
import os, zlib


def head(string, size):
    if not string:
        return string
    return string[:size].strip()


def padded(string):
    return string + " "


name = head(os.getcwd(), 8)  # reveal: text
os.listdir(name)
magic = head(os.urandom(8), 4)  # reveal: bytes
zlib.crc32(magic)

os.listdir(padded(os.getcwd()))
zlib.crc32(padded(os.getcwd()))  # reveal: encode padded(os.getcwd()) as utf-8
