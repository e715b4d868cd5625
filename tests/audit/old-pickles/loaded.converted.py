import pickle

state = pickle.load(source)  # check: UnicodeDecodeError
state = pickle.load(source, encoding="latin-1")
