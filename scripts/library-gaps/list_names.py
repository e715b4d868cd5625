"""Prints, as JSON, the public names of each module of the library of the Python that runs it (2.7)."""
import inspect
import json
import os
import pkgutil
import sys
import types
import warnings

# Programs and test suites, which do things when imported, and what was not installed with Python.
SKIPPED = set("antigravity this idlelib test tests __main__ __phello__ user site-packages ensurepip pydoc_data".split())
# The builtins have fixers of their own.
SKIPPED.add("__builtin__")


def modules_under(folders, prefix=""):
    for _, name, is_package in pkgutil.iter_modules(folders):
        if name in SKIPPED or (name.startswith("_") and (prefix or name != "_winreg")):
            continue
        yield prefix + name
        if is_package and name != "encodings":
            for inner in modules_under([os.path.join(folder, name) for folder in folders], prefix + name + "."):
                yield inner


def is_borrowed(module, value):
    """Whether the module only imported it for its own use."""
    if isinstance(value, types.ModuleType):
        return True
    home = getattr(value, "__module__", None)
    if not isinstance(home, str) or not (inspect.isclass(value) or inspect.isroutine(value)):
        return False
    return hasattr(module, "__file__") and not home.startswith("_") and home not in (module.__name__, "strop")


def public_names(module):
    listed = set(getattr(module, "__all__", ()))
    for name, value in sorted(vars(module).items()):
        if name in listed or not (name.startswith("_") or is_borrowed(module, value)):
            yield name, value, name in listed or not listed


def describe(module):
    names = {}
    for name, value, is_exported in public_names(module):
        own = inspect.isclass(value) and is_exported and value.__module__ != "__builtin__"
        members = [each for each in vars(value) if each[0] != "_" and callable(getattr(value, each, None))] if own else []
        names[name] = {"exported": is_exported, "methods": sorted(members)}
    return names


def main():
    warnings.simplefilter("ignore")
    library = os.path.dirname(os.__file__)
    folders = [each for each in sys.path if each.startswith(library) and "site-packages" not in each]
    found = {}
    builtin = [name for name in sys.builtin_module_names if not name.startswith("_")]
    for name in sorted(set(modules_under(folders)) | set(builtin) | set(["os.path"])):
        try:
            __import__(name)
        except Exception:
            found[name] = {}
        else:
            found[name] = describe(sys.modules[name])
    json.dump(found, sys.stdout, sort_keys=True)


main()
