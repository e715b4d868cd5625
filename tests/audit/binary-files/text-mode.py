import os

LOGO = os.path.join("art", "logo.PNG")

open(LOGO).read()  # may-fail: a .PNG file is no text


def load(name):
    with open(name + ".zip", "r") as archive:  # may-fail: Open it with "rb"
        return archive.read()
