def half(n):
    return n / 2


def ratio(a, b):
    return a / b


print half(7), reduce(max, [1, 2])
