# Values whose types are declared by calls, and strings that pass through tuples and files.
import argparse, array, base64, collections, operator, optparse, StringIO
from string import *
from types import *

Point = collections.namedtuple("Point", "column height")
Size = collections.namedtuple("Size", ["width"])
column, height = Point(3, height=3.0)
print column / 2, height / 2, Point(5, 1.0).column / 2, Size(7).width / 2
for letter, times in collections.Counter("aaa").most_common():
    print letter, times / 2

old = optparse.OptionParser()
old.add_option("-n", "--line-count", type="int", default=7)
options, rest = old.parse_args([])
new = argparse.ArgumentParser()
new.add_argument("--size", type=int, default="9")
new.add_argument("--ratio", type=float, default=1.0)
arguments = new.parse_args([])
print options.line_count / 2, arguments.size / 2, arguments.ratio / 2


def credentials(header):
    return tuple(base64.decodestring(header).split(":", 1))


print "%s/%s" % credentials("bWU6cHc="), upper("a"), type(1) is IntType, [] > 0

image = StringIO.StringIO()
image.write("P5\n")
image.write(array.array("B", [200, 10]).tostring())
reread = StringIO.StringIO(image.getvalue())
print reread.readline().strip(), map(ord, reread.read())


def is_ascii(text):
    try:
        str(text)
    except UnicodeEncodeError:
        return False
    return True


class Task:
    def __init__(self, due=None):
        self.due = due


print is_ascii(u"\xe9"), [task.due for task in sorted([Task(2), Task()], key=operator.attrgetter("due"))]
