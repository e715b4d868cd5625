from shared import *

try:
    profile
except NameError:
    pass


def show(value: Later):
    abstract
    return log(_("text"), level, WIDTH, __file__)
