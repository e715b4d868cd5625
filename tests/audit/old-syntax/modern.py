import sys


def count():
    global total
    total = 1
    print("done", file=sys.stderr)
    return map(print, [total])


try:
    count()
except (KeyError, IndexError) as error:
    print(error)
