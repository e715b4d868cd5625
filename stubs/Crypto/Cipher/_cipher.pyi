from _unwart import RawBytes
from typing import Any

class Cipher:
    block_size: int
    IV: RawBytes
    def encrypt(self, plaintext: bytes) -> RawBytes: ...
    def decrypt(self, ciphertext: bytes, *options: Any) -> bytes: ...

block_size: int

def new(key: bytes, mode: int = ..., IV: bytes = ..., *args: Any, iv: bytes = ..., nonce: bytes = ..., **more: Any) -> Cipher: ...
