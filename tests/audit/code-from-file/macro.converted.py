def run(code):
    exec(code)  # may-fail: read from a file


run(open("macro.txt").read())
exec(open("version.py").read())
