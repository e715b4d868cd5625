def spell(count=3):
    return bytes(count)  # may-fail: gives that many zeros


bytes(bytearray(3)), bytes([3])
