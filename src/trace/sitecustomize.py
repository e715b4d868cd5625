"""The part of `unwart trace` that runs inside Python 2.

It runs instrumented copies of the traced files under their own names, and counts the kinds of
values. Each new kind is logged at once, so that a crash loses only counts. No value is logged.
"""
import os
import sys

HOME = os.path.dirname(os.path.abspath(__file__))


def install():
    import __builtin__
    import _ast
    import atexit
    import imp
    import operator
    import re
    from thread import get_ident

    with open(os.path.join(HOME, "manifest")) as lines:
        manifest = dict((path.decode("hex"), number) for number, path in map(str.split, lines))
    kinds = {type(None): "none", long: "int", frozenset: "set"}
    kinds.update((kind, kind.__name__) for kind in (bool, int, float, complex, str, unicode, bytearray, list, tuple, dict, set))
    has_no_text = re.compile(r"[\x00-\x08\x0e-\x1a\xc0\xc1\xf5-\xff]|(?:^|[\x00-\x7f])[\x80-\xbf]|[\xc2-\xf4][\x00-\x7f]").search
    counts, lefts, settled, first_process = {}, {}, set(), os.getpid()
    type_of, kind_of, log_path = type, kinds.get, os.path.join(HOME, "log")
    open_log, write_log, close_log, append = os.open, os.write, os.close, os.O_WRONLY | os.O_APPEND | os.O_CREAT

    def log(text):
        try:
            descriptor = open_log(log_path, append, 384)
            write_log(descriptor, text)
            close_log(descriptor)
        except EnvironmentError:
            pass

    def first_sight(key):
        counts[key] = 0
        log("1 %s\n" % " ".join(map(str, key)))

    def note(site, seen):
        """Parameters and results are so many that they are not counted."""
        kind = kind_of(type_of(seen), "instance")
        key = site, "bytes" if kind == "str" and has_no_text(seen, 0, 64) else kind
        if key not in counts:
            first_sight(key)
        # A later str may yet be no text.
        if key[1] != "str":
            settled.add((site, type_of(seen)))

    def value(site, seen):
        if (site, type_of(seen)) not in settled:
            note(site, seen)
        return seen

    def parameters(site, *values):
        for seen in values:
            if (site, type_of(seen)) not in settled:
                note(site, seen)
            site += 1

    def pair(site, first, second):
        key = site, kind_of(type_of(first), "instance"), kind_of(type_of(second), "instance")
        if key in counts:
            counts[key] += 1
        else:
            first_sight(key)
        return first, second

    def left(site, seen):
        # A stack, since the right operand may run this very operator again.
        lefts.setdefault((site, get_ident()), []).append(type_of(seen))
        return seen

    def right(site, seen):
        waiting = lefts.get((site, get_ident()))
        if waiting:
            key = site, kind_of(waiting.pop(), "instance"), kind_of(type_of(seen), "instance")
            if key in counts:
                counts[key] += 1
            else:
                first_sight(key)
        return seen

    def items(site, seen):
        if type_of(seen) is list and len(seen) > 1:
            present = sorted(set(kind_of(kind, "instance") for kind in set(map(type_of, seen))))
            for key in [(site, present[0], kind) for kind in present[1:] or present]:
                if key in counts:
                    counts[key] += 1
                else:
                    first_sight(key)
        return seen

    def owner(site, real):
        """Stands for the object in `a.b /= c` and `a[b] /= c`, which is read only once."""
        class Owner(object):
            __getattribute__ = lambda self, name: left(site, getattr(real, name))
            __setattr__ = lambda self, name, new: setattr(real, name, new)
            __getitem__ = lambda self, key: left(site, real[key])

            def __setitem__(self, key, new):
                real[key] = new
        return Owner()

    class Default(object):
        def __init__(self, site, real):
            self.real = real

    def unwrap(site, given):
        is_default = type_of(given) is Default
        key = site, "defaulted" if is_default else "passed"
        if key not in counts:
            first_sight(key)
        return given.real if is_default else given

    hooks = dict((hook.__name__.lower(), hook) for hook in (value, parameters, pair, left, right, items, owner, Default, unwrap))
    hooks.update(div=operator.truediv if sys.flags.division_new else operator.div, lt=operator.lt, gt=operator.gt, le=operator.le, ge=operator.ge)
    for name, hook in hooks.items():
        setattr(__builtin__, "__unwart_%s__" % name, hook)

    @atexit.register
    def log_counts():
        # A forked child holds its parent's counts too.
        if os.getpid() == first_process:
            log("".join("%d %s\n" % (count, " ".join(map(str, key))) for key, count in counts.items() if count))

    def nodes_below(root):
        pending = [root]
        while pending:
            node = pending.pop()
            yield node
            for field in node._fields:
                child = getattr(node, field, None)
                pending.extend(each for each in (child if isinstance(child, list) else [child]) if isinstance(each, _ast.AST))

    def parsed_at(node, source):
        statements = compile(source, "", "exec", _ast.PyCF_ONLY_AST).body
        for statement in statements:
            for each in nodes_below(statement):
                each.lineno = node.lineno
        return statements

    def unwrap_defaults(node):
        defaults = zip(node.args.args[::-1], node.args.defaults[::-1])
        for arg, default in defaults:
            if getattr(getattr(default, "func", 0), "id", 0) != "__unwart_default__":
                continue
            call = "__unwart_unwrap__(%d, %s)" % (default.args[0].n, arg.id)
            if isinstance(node, _ast.Lambda):
                # A list comprehension can rebind the name without a frame of its own.
                body = parsed_at(node, "[0 for %s in [%s]][0]" % (arg.id, call))[0].value
                body.value.elt, node.body = node.body, body
            else:
                first = node.body[0]
                place = int(isinstance(first, _ast.Expr) and isinstance(first.value, _ast.Str))
                node.body[place:place] = parsed_at(node, "%s = %s" % (arg.id, call))

    def instrumented(path):
        number = manifest.get(os.path.realpath(path))
        if number is None:
            return None
        with open(os.path.join(HOME, number + ".source"), "U") as source:
            code = source.read() + "\n"
        try:
            # Going through the syntax tree is slow, and only defaults need it.
            if "__unwart_default__" in code:
                code = compile(code, path, "exec", _ast.PyCF_ONLY_AST, True)
                for node in list(nodes_below(code)):
                    if isinstance(node, (_ast.FunctionDef, _ast.Lambda)):
                        unwrap_defaults(node)
            return compile(code, path, "exec", 0, True)
        except (SyntaxError, MemoryError):
            # Python reads the file itself then, and gives its own error if there is one.
            return None

    class Loader(object):
        def __init__(self, code, folder):
            self.code, self.folder = code, folder

        def load_module(self, name):
            is_new = name not in sys.modules
            module = sys.modules.setdefault(name, imp.new_module(name))
            module.__file__ = self.code.co_filename
            module.__builtins__ = vars(__builtin__)
            if self.folder:
                module.__path__ = [self.folder]
            try:
                eval(self.code, vars(module))
            except BaseException:
                if is_new:
                    sys.modules.pop(name, None)
                raise
            return sys.modules[name]

    class Finder(object):
        def find_module(self, name, folders=None):
            # For -m, the interpreter itself imports, from no frame at all.
            caller = sys._getframe().f_back
            if caller and caller.f_globals.get("__name__") == "pkgutil":
                return None
            try:
                opened, path, (_, _, sort) = imp.find_module(name.rpartition(".")[2], folders)
            except (ImportError, RuntimeError):
                return None
            if opened:
                opened.close()
            folder = path if sort == imp.PKG_DIRECTORY else None
            code = instrumented(os.path.join(path, "__init__.py") if folder else path)
            return code and Loader(code, folder)

    def catch_main(frame, event, argument):
        """A script is not imported, so it is run here, just as its own code is about to start."""
        if frame.f_globals.get("__name__") != "__main__" or frame.f_code.co_name != "<module>":
            return
        sys.settrace(None)
        code = instrumented(frame.f_code.co_filename)
        if not code:
            return
        try:
            sys.call_tracing(eval, (code, frame.f_globals))
        except SystemExit:
            raise
        except:
            kind, error, traceback = sys.exc_info()
            sys.excepthook(kind, error, traceback.tb_next)
            sys.exit(1)
        sys.exit()

    sys.meta_path.append(Finder())
    sys.settrace(catch_main)
    log("started\n")


def run_hidden_sitecustomize():
    """This file stands in front of any that the user has."""
    sys.path[:] = [folder for folder in sys.path if os.path.abspath(folder) != HOME]
    own = sys.modules.pop("sitecustomize")
    # Python 2 clears the globals of a module that nothing holds.
    sys._unwart_tracer = own
    try:
        __import__("sitecustomize")
    except ImportError:
        sys.modules["sitecustomize"] = own


if sys.version_info[:2] == (2, 7):
    install()
run_hidden_sitecustomize()
