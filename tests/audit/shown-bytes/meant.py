import subprocess

out = subprocess.check_output(["date"])
print(out.decode(), repr(out), "%r" % out, "{!r}".format(out), f"{out!r} {out=}", str(out, "ascii"), len(out))
line = b"%s %d" % (out, 1)
print(subprocess.check_output(["date"], universal_newlines=True))
print(subprocess.check_output(["date"], text=True), subprocess.check_output(["date"], encoding="ascii"))
raise ValueError("bad: %s" % out)
