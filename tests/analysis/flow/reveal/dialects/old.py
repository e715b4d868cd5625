# What a ported module gives is bytes or text already.
import ported

ported.half(1)  # reveal: float
ported.name()  # reveal: unicode
suffix = "b"  # reveal: bytes
ported.data() + suffix
