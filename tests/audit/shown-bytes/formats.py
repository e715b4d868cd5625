import subprocess

out = subprocess.check_output(["date"])
print(out)  # will-fail: `print` shows bytes (from `subprocess.check_output` at example.py:3) as b'...'
a = "at %s, %d" % (out, 1)  # will-fail: `%s` shows
b = "at %(when)s" % {"when": out}  # will-fail: `%s` shows
c = "at {}".format(out)  # will-fail: `format` shows
d = f"at {out}"  # will-fail: the f-string shows
e = str(out)  # will-fail: `str()` shows
f = b"%s" % "text"  # will-fail: the `%s` of bytes raises TypeError
raise ValueError("bad: %s" % out)  # check: `%s` shows
