import store

print(store.names()[0])  # will-fail: `keys()` at store.py:2
