# What takes the place of a standard stream carries what the imported modules write to it.
import sys
from StringIO import StringIO
import writer

captured = StringIO()  # reveal: file[bytes]
sys.stdout = captured
writer.dump()
typed = StringIO("a")  # reveal: file[text]
sys.stdin = typed
print sys.stdin.readline()
