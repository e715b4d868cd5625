def main(path, mode):
    open("logo.png", "rb"), open("logo.png", mode), open("logo.png", "w"), open("notes.txt"), open(path)
    open("logo.png", encoding="latin-1").read()
    open("logo.png").close()
