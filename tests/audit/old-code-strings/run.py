import os
import subprocess
import sys

exec("print total")  # will-fail: a print statement
eval("%s.has_key(1)" % name)  # may-fail: the method has_key
subprocess.call([sys.executable, "-c", "import cPickle"])  # may-fail: the module cPickle
os.system("python -c 'print 1'")  # may-fail: a print statement

TEMPLATE = "def NAME(self, other): return self.NAME(other)"


def operation(name):
    exec(TEMPLATE.replace("NAME", name))


operation("__div__")  # may-fail: Write __truediv__

MODE = "0644"  # will-fail: an octal literal
eval(MODE)
eval(MODE)
