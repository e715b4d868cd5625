"""Reads a JSON list of dotted names, and prints those that the Python that runs it does not have."""
import importlib
import json
import sys
import warnings


def exists(dotted):
    first, *rest = dotted.split(".")
    try:
        value, path = importlib.import_module(first), first
        for part in rest:
            path += "." + part
            value = getattr(value, part) if hasattr(value, part) else importlib.import_module(path)
    except Exception:
        return False
    return True


warnings.simplefilter("ignore")
sys.path[:] = [each for each in sys.path[1:] if "site-packages" not in each]
json.dump([name for name in json.load(sys.stdin) if not exists(name)], sys.stdout)
