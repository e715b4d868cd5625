import pickle

pickle.dump(state, target)
state = pickle.load(source)
