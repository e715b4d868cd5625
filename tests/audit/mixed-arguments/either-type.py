import hashlib, os, re, sys


def main(path, mode, unknown):
    os.path.exists(b"/tmp"), os.listdir(b"."), open(b"name")
    hashlib.md5(unknown), hashlib.md5(unknown.strip()), hashlib.md5(unknown.read())
    open(path, mode).write(b"data")
    sys.stdout.buffer.write(b"data")
    re.match(b"a", b"abc"), re.match("a", "abc")
    try:
        return {"PATH": 1}[b"PATH"]
    except KeyError:
        return None
