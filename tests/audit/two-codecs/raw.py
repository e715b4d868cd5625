import struct

held = struct.pack(">H", 200).decode("latin-1")
sent = ("HDR" + held).encode()  # may-fail: decoded as latin-1 at example.py:3, and is encoded as utf-8
