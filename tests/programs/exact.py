import json, sys

def loud(value):
    print "[%s]" % value,
    return value

class Proxy:
    def __init__(self, target):
        self.target = target
    def __getattr__(self, name):
        return getattr(self.target, name)

class Broken(object):
    @property
    def size(self):
        raise ValueError

print "a", loud(1), "b\n", "c",
sys.stdout.write("d\n")
print 0.1 * 3, 1e16, 1e11, 1e12, 100.0, "%s" % (1 / 3.0), round(2.675, 2), round(0.125, 2)
print [n / 2 for n in json.loads("[7, 7.0]")], sorted(json.loads('[2, null, [1], 1.5]'))
print len(Proxy([1, 2])), list(Proxy("ab")), bool(Proxy([])), hasattr(Broken(), "size")
print "last",
print "left",
print ("right")
