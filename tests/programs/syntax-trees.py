# A reader of syntax trees, written for the nodes of Python 2.
import ast
import copy


class Sketch(object):
    def show(self, node):
        if isinstance(node, list):
            return "[%s]" % " ".join(map(self.show, node))
        if not isinstance(node, ast.AST):
            return str(node)
        return getattr(self, "visit_" + type(node).__name__, self.other)(node)

    def other(self, node):
        known = "args vararg kwarg body handlers finalbody context_expr name type value slice dims id ctx".split()
        parts = [self.show(getattr(node, field)) for field in known if field in node._fields]
        return "%s(%s)" % (type(node).__name__, ", ".join(parts))

    def visit_Num(self, node):
        return "number %s" % node.n

    def visit_Call(self, node):
        return "call %s" % self.show([node.args, node.starargs, node.kwargs])


for source in [
    "f(-1, None, *rest, **options)",
    "lambda a, *b: a[1]",
    "grid[1:2, ...]",
    "with a, b: raise c",
    "try: pass\nexcept E as e: pass\nfinally: pass",
]:
    print Sketch().show(copy.deepcopy(ast.parse(source)).body)

literal = compile("'text'", "literal", "eval", ast.PyCF_ONLY_AST).body
print isinstance(literal, (ast.Num, ast.Str)), literal.s, literal.lineno, ast.Str("made").s
