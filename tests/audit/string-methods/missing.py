import os

"caf\xc3\xa9".decode("utf-8")  # will-fail: text (from a literal at example.py:3) has no `.decode()`
os.urandom(2).encode("utf-8")  # will-fail: has no `.encode()`
b"{}".format(1)  # will-fail: has no `.format()`
str("text", "utf-8")  # will-fail: It needs no decoding
bytes("text")  # will-fail: Write .encode()
