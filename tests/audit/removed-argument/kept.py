import json


class Table:
    def sort(self, cmp=None):
        return cmp


class Wide(Table):
    def sort(self, cmp=None):
        return super().sort(cmp=cmp)


def order(matrix, cursor, rows):
    matrix.sort(0)
    Table().sort(cmp=max)
    return cursor.sort("name"), sorted(rows, key=len), json.dumps(rows, indent=1), open("U", "r")
