globals().update(RED=1)
print(RED)
