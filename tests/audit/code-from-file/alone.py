exec(open("macro.txt").read())
