import base64, binascii, hashlib, struct

digest = hashlib.md5(b"a").digest()
digest.decode("latin-1"), digest.decode("utf-8", "replace"), base64.b64encode(digest).decode()
binascii.unhexlify("6869").decode(), base64.b64decode("aGk=").decode(), struct.unpack("2s", b"hi")[0].decode()
try:
    digest.decode()
except ValueError:
    pass
