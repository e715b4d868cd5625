from __future__ import division, unicode_literals

1 / 2  # reveal: float
1 // 2  # reveal: int
name = "a"  # reveal: unicode
data = b"a"  # reveal: bytes
