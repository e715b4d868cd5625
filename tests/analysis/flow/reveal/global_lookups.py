# A function that is found through `globals()` gets the arguments of that call.
import os, zlib


def pack_name(name):
    return name + "!"  # reveal: bytes


def show_name(name):
    return name + "!"  # reveal: text


def same_type(first, second):
    assert type(first) is type(second)


globals()["pack_" + os.getcwd()](os.urandom(2))
show_name("a")
other = "b"  # reveal: bytes
same_type(zlib.compress(""), other)
