def tidy(table, owner):
    for key in list(table.keys()):
        del table[key]
    for key, value in table.items():
        table[key] = value + 1
    for key in table.keys():
        if not key:
            del table[key]
            break
    for key in table.keys():
        if key:
            return table.pop(key)
    for name, value in vars(owner).items():
        setattr(owner, name, value)
        print(owner, name)


class Shelf:
    def keys(self):
        return sorted(self.things)

    def clear(self):
        for key in self.keys():
            del self[key]
