def prune(table):
    for key, value in table.items():  # may-fail: example.py:4 may add to or remove
        if not value:
            del table[key]
    for key in table.keys():  # may-fail: RuntimeError
        table[key.lower()] = 1


seen = {1, 2}
for number in seen:  # may-fail: RuntimeError
    seen.discard(number)


class Cache:
    def __init__(self):
        self.entries = {}

    def keys(self):
        return self.entries.keys()

    def __delitem__(self, key):
        del self.entries[key]

    def clear(self):
        for key in self.keys():  # may-fail: RuntimeError
            del self[key]

    def forget(self, key):
        self.entries.pop(key)

    def expire(self):
        for key in self.entries.keys():  # may-fail: RuntimeError
            self.forget(key)


class Knob:
    def attach(self, owner, name):
        setattr(owner, name + "_label", name)


def prepare(owner):
    for name, member in owner.__dict__.items():  # may-fail: RuntimeError
        member.attach(owner, name)
    for name in vars(owner):  # may-fail: RuntimeError
        setattr(owner, name.upper(), 1)
