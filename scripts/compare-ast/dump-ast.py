"""Prints one line of JSON for each file named on standard input: its text and its ast. Runs on Python 2.7 and 3."""
import ast
import json
import sys
import warnings

WORD_NODES = (ast.operator, ast.unaryop, ast.boolop, ast.cmpop, ast.expr_context)
UNUSED_FIELDS = ("kind", "type_comment", "type_ignores", "simple")


def constant(value):
    if value is Ellipsis:
        return None
    if isinstance(value, complex):
        value = value.imag
    if isinstance(value, bytes):
        return value.decode("latin-1")
    if isinstance(value, float):
        return {"float": repr(value).replace("inf", "Infinity")}
    if isinstance(value, (type(u""), bool, type(None))):
        return value
    return {"int": ("%d" % value)}


def dump(node):
    if isinstance(node, list):
        return [dump(item) for item in node]
    if isinstance(node, WORD_NODES):
        return type(node).__name__
    if not isinstance(node, ast.AST):
        return node
    kind = type(node).__name__
    if kind in ("Constant", "Num", "Str"):
        return {"kind": "Constant", "value": constant(getattr(node, node._fields[0]))}
    fields = {name: dump(getattr(node, name, None)) for name in node._fields if name not in UNUSED_FIELDS}
    return dict(fields, kind=kind)


def decode(source):
    if sys.version_info[0] == 2:
        return source.decode("utf-8" if source.startswith(b"\xef\xbb\xbf") else "latin-1")
    import io
    import tokenize

    return source.decode(tokenize.detect_encoding(io.BytesIO(source).readline)[0].replace("-sig", ""))


def main():
    warnings.simplefilter("ignore")
    sys.setrecursionlimit(10000)
    for path in sys.stdin.read().splitlines():
        with open(path, "rb") as stream:
            source = stream.read()
        try:
            compile(source, path, "exec", dont_inherit=True)
        except (SyntaxError, ValueError, TypeError):
            print(json.dumps({"path": path}))
        else:
            print(json.dumps({"path": path, "text": decode(source), "tree": dump(ast.parse(source))}))


main()
