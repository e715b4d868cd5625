"""Runs each program of a JSON list, on Python 2 or 3, and prints a list of what each did, step by step.

A step has what it `printed`, the `state` after it, the `lines` that it ran, and any `error` that ended the program in it.
"""
import json
import os
import shutil
import sys
import tempfile
import types

TEXT = type(u"")
LISTS = (list, type(range(0)), type({}.keys()), type({}.values()), type({}.items()))
LAZY = (map, filter, zip) if sys.version_info[0] > 2 else ()


def described(value):
    """A value as JSON, in terms that both Pythons share. A string lists the bytes that it may stand for."""
    if isinstance(value, bytes):
        return {"spellings": [value.decode("latin-1")]}
    if isinstance(value, TEXT):
        encoded = value.encode("utf-8", "replace").decode("latin-1")
        return {"spellings": [value] if bytes is str else [value, encoded]}
    if isinstance(value, LAZY):
        # To look inside would use it up.
        return {"isLazy": True}
    if isinstance(value, LISTS):
        return ["list"] + [described(item) for item in value]
    if isinstance(value, tuple):
        return ["tuple"] + [described(item) for item in value]
    if isinstance(value, dict):
        return ["dict"] + [described(item) for item in sorted(value.items())]
    if value is None or isinstance(value, (int, type(2 ** 64), float)):
        return repr(value).rstrip("L")
    return [value.__class__.__name__, described(getattr(value, "__dict__", None))]


def contents(path):
    with open(path, "rb") as file:
        return file.read().decode("latin-1")


class Recorder(object):
    def __init__(self, watched, output):
        self.watched = watched
        self.output = output
        self.lines = set()
        self.steps = []

    def trace(self, frame, event, argument):
        if frame.f_code.co_filename != "program":
            return None
        self.lines.add(frame.f_lineno)
        return self.trace

    def step(self):
        variables = sys._getframe(1).f_locals
        state = dict((name, described(variables[name])) for name in self.watched if name in variables)
        state.update(("the file " + name, contents(name)) for name in os.listdir("."))
        self.record(state=state)

    def record(self, **outcome):
        sys.stdout.flush()
        printed = os.read(self.output, 1 << 24).decode("latin-1")
        self.steps.append(dict(outcome, printed=printed, lines=sorted(self.lines)))
        self.lines = set()


def renew_stdout():
    """The last program may have left a space pending, or a helper of its own on the file."""
    if bytes is str:
        sys.stdout.softspace = 0
    else:
        sys.stdout = sys.__stdout__ = open(1, "w", encoding="utf-8", closefd=False)


def steps_of(program, scratch, output):
    os.chdir(tempfile.mkdtemp(dir=scratch))
    recorder = Recorder(program["watched"], output)
    sys.modules["probe"] = types.ModuleType("probe")
    sys.modules["probe"].step = recorder.step
    renew_stdout()
    source = program["source"].encode("utf-8")
    sys.settrace(recorder.trace)
    try:
        eval(compile(source, "program", "exec"), {"__name__": "__main__"})
    except Exception as error:
        recorder.record(error={"type": type(error).__name__, "message": described_error(error)})
    sys.settrace(None)
    return recorder.steps


def described_error(error):
    return repr(error) if bytes is str else str(error)


def main():
    programs = json.load(sys.stdin)
    scratch = tempfile.mkdtemp()
    path = os.path.join(scratch, "output")
    # The programs print to a real standard output, with an encoding and a buffer. Only what is behind it changes.
    answer = os.fdopen(os.dup(1), "w")
    os.dup2(os.open(path, os.O_WRONLY | os.O_CREAT), 1)
    output = os.open(path, os.O_RDONLY)
    try:
        with answer:
            json.dump([steps_of(program, scratch, output) for program in programs], answer)
    finally:
        os.chdir(os.path.dirname(scratch))
        shutil.rmtree(scratch)


main()
