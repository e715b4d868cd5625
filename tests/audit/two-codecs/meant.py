import struct

struct.pack(">H", 200).decode("latin-1").encode("iso-8859-1")
open("old.txt", "rb").read().decode("cp1252").encode("utf-8")
"caf\xc3\xa9".encode("latin-1").decode("utf-8")
