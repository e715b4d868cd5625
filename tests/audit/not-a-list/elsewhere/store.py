def names():
    return {"ann": 3}.keys()
