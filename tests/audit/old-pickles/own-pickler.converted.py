from pickle import Pickler, load


class Sender(Pickler): ...


state = load(source)
