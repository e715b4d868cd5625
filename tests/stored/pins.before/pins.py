magic = "GIF"  # unwart: bytes
line = link.recv(4)  #unwart:text
size = table.size  # unwart: int
half = size / 2  # unwart: float


def cut(data, n):  # unwart: bytes[data], int[n]
    return data[n / 2:] + "."
