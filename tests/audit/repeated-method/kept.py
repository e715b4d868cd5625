class Name:
    def items(self):
        return self.pairs

    old_items = items

    def items(self):
        return list(self.old_items())

    def __bool__(self):
        return True

    def __bool__(self):
        return True
