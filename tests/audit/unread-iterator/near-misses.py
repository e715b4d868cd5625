def show(table, words):
    sizes = map(len, words) if words else None
    if sizes and table.keys() and range(3) and any(map(len, words)):
        return words or map(len, table)
