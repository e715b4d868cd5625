import subprocess

message = "print this page"
exec("print('xrange(3)')")
eval("unichr(1)", {"unichr": chr})
eval("%s + 1" % "long")
subprocess.call(["python2", "-c", "print 1"])
try:
    eval("1L")
except SyntaxError:
    pass


def evaluate(source):
    source = source.replace("\\", "\\\\")
    return eval(source)


evaluate("'\\NUL'")
