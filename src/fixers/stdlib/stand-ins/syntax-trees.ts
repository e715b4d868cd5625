// What gives a syntax tree the shape that it had in Python 2.
import { pasted } from "./pasted.js";

export const OLD_NODE = pasted(
  `
def old_node(name):
    """The class that Python 2 had for this node. All modules must share it, so it is kept in ast."""
    base, fields = {
        "Call": (ast.Call, "func args keywords starargs kwargs"), "Ellipsis": (ast.AST, ""),
        "Exec": (ast.stmt, "body globals locals"), "ExtSlice": (ast.AST, "dims"), "Index": (ast.AST, "value"),
        "Num": (ast.expr, "n"), "Param": (ast.expr_context, ""), "Print": (ast.stmt, "dest values nl"),
        "Raise": (ast.Raise, "type inst tback"), "Repr": (ast.expr, "value"), "Str": (ast.expr, "s"),
        "TryExcept": (ast.stmt, "body handlers orelse"), "TryFinally": (ast.stmt, "body finalbody"),
        "With": (ast.With, "context_expr optional_vars body"),
    }[name]
    if "Old" + name not in vars(ast):
        members = {"_fields": tuple(fields.split()), "__module__": "ast", "__qualname__": "Old" + name}
        members["_field_types"] = dict.fromkeys(fields.split(), ast.AST | None)
        setattr(ast, "Old" + name, type(name, (base,), members))
    return getattr(ast, "Old" + name)`,
  "ast",
);

export const OLD_TREE = pasted(
  `
def old_tree(node):
    """The syntax tree in the shape that Python 2 gave it. It cannot be compiled."""
    if not isinstance(node, ast.AST):
        return [old_tree(item) for item in node] if isinstance(node, list) else node
    for field, value in ast.iter_fields(node):
        setattr(node, field, old_tree(value))

    def made(name, *fields):
        return ast.copy_location(getattr(ast, name)(*fields) if name == "Name" else old_node(name)(*fields), node)

    def index(key):
        return key if isinstance(key, (ast.Slice, old_node("Ellipsis"))) else made("Index", key)

    if isinstance(node, ast.Constant):
        if node.value is None or isinstance(node.value, bool):
            return made("Name", repr(node.value), ast.Load())
        if node.value is ...:
            return made("Ellipsis")
        return made("Str" if isinstance(node.value, (str, bytes)) else "Num", node.value)
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub) and isinstance(node.operand, old_node("Num")):
        return made("Num", -node.operand.n)
    if isinstance(node, ast.arg):
        return made("Name", node.arg, old_node("Param")())
    if isinstance(node, ast.Call):
        star = node.args.pop().value if node.args and isinstance(node.args[-1], ast.Starred) else None
        stars = node.keywords.pop().value if node.keywords and node.keywords[-1].arg is None else None
        return made("Call", node.func, node.args, node.keywords, star, stars)
    if isinstance(node, ast.Raise):
        return made("Raise", node.exc, None, None)
    if isinstance(node, ast.Try):
        body = [made("TryExcept", node.body, node.handlers, node.orelse)] if node.handlers else node.body
        return made("TryFinally", body, node.finalbody) if node.finalbody else body[0]
    if isinstance(node, ast.With):
        body = node.body
        for item in reversed(node.items):
            body = [made("With", item.context_expr, item.optional_vars, body)]
        return body[0]
    if isinstance(node, ast.arguments):
        node.vararg, node.kwarg = node.vararg and node.vararg.id, node.kwarg and node.kwarg.id
    elif isinstance(node, ast.ExceptHandler) and node.name:
        node.name = made("Name", node.name, ast.Store())
    elif isinstance(node, ast.Subscript):
        keys = node.slice.elts if isinstance(node.slice, ast.Tuple) else []
        is_extended = any(isinstance(key, (ast.Slice, old_node("Ellipsis"))) for key in keys)
        node.slice = made("ExtSlice", [index(key) for key in keys]) if is_extended else index(node.slice)
    return node`,
  "ast",
  [OLD_NODE],
);
