magic = b"GIF"
line = link.recv(4).decode()
size = table.size
half = size / 2


def cut(data, n):
    return data[n // 2:] + b"."
