import zlib
from ..prices import TAX

LENGTH = 2.5
TAX  # reveal: float


def checksum(data):
    return zlib.crc32(data)
