# A name that is computed from a prefix may be that of any method that begins so.
class Visitor(object):
    def visit(self, kind):
        return getattr(self, "visit_" + kind)(1.5)  # reveal: int | float

    def visit_one(self, node):
        return 1

    def visit_same(self, node):
        return node

    def other(self, node):
        return None
